package org.quiddity.prover;

import java.util.List;
import java.util.Map;
import org.quiddity.syntax.Expr;

/** The prover's answer for one step. It never says that a step is false. */
public sealed interface Outcome permits Proof, Outcome.Unproved {

  /** What was done, a line for each kind of rewrite, for {@code quiddity explain}. */
  List<String> notes();

  /**
   * No proof was found.
   *
   * @param reason why, and what hypothesis might help
   * @param leads constant values for some of the claim's variables, from the case that failed; a
   *     counterexample is likeliest there, but they need not satisfy the hypotheses
   */
  record Unproved(String reason, List<Map<String, Expr>> leads, List<String> notes)
      implements Outcome {
    public Unproved {
      leads = List.copyOf(leads);
      notes = List.copyOf(notes);
    }
  }
}
