package org.quiddity.verdict;

import java.util.List;
import java.util.Optional;
import org.quiddity.claim.Entry;

/**
 * The outcome of checking one entry of a claim file.
 *
 * @param status how the verdict stands to what the entry expects
 * @param problem why the entry is not ok, in a sentence; empty if it is
 * @param explanation how the verdict was reached, line by line
 */
public record Result(
    Entry entry,
    Verdict verdict,
    List<Condition> conditions,
    Status status,
    Optional<String> problem,
    List<String> explanation,
    long millis) {

  public Result {
    conditions = List.copyOf(conditions);
    explanation = List.copyOf(explanation);
  }

  public boolean ok() {
    return status == Status.PASSED || status == Status.EXPECTED;
  }

  public enum Status {
    /** Proved, tested or listed as unchecked. */
    PASSED,
    /** A known erratum, gap or limit that came out as its {@code expect} says. */
    EXPECTED,
    /** Exit status 1. */
    FAILED,
    /** Exit status 2: the claim is at fault, as when its ranges hold no case. */
    INVALID,
    /** Exit status 3: Quiddity is at fault, as when the prover and the evaluator disagree. */
    FAULT
  }
}
