package org.quiddity.verdict;

import java.util.List;
import org.quiddity.prover.Proof;

/** What is known of a claim. A false claim is never proved, and a true one never refuted. */
public sealed interface Verdict {

  /** The word for this verdict in text and JSON. */
  String label();

  /** Holds for all allowed values: a proof of each step, confirmed by exact evaluation. */
  record Proved(List<Proof> proofs) implements Verdict {
    public Proved {
      if (proofs.isEmpty()) {
        throw new IllegalArgumentException("a proved claim needs a proof");
      }
      proofs = List.copyOf(proofs);
    }

    @Override
    public String label() {
      return "proved";
    }
  }

  /** Holds in every case of its {@code for} ranges. */
  record Tested(long cases) implements Verdict {
    @Override
    public String label() {
      return "tested";
    }
  }

  /** False, with one failure for each step found false. */
  record Refuted(List<Failure> failures) implements Verdict {
    public Refuted {
      failures = List.copyOf(failures);
    }

    @Override
    public String label() {
      return "refuted";
    }
  }

  record Undecided(String reason) implements Verdict {
    @Override
    public String label() {
      return "undecided";
    }
  }

  /** Listed as {@code unchecked}: no computation covers it. */
  record Unchecked(String reason) implements Verdict {
    @Override
    public String label() {
      return "unchecked";
    }
  }
}
