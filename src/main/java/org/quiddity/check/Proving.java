package org.quiddity.check;

import java.util.List;
import java.util.Map;
import org.quiddity.claim.Claim;
import org.quiddity.prover.Divisor;
import org.quiddity.prover.Outcome;
import org.quiddity.syntax.Expr;

/** What the checker asks of the prover. Tests put a lying or a hanging one in its place. */
interface Proving {

  /** Says that proofs will be needed soon. */
  default void prepare() {}

  /** Waits for whatever is loaded once for all claims. */
  default void awaitReady() {}

  Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed);

  List<Divisor> unguardedDivisors(Claim claim, Map<String, Expr> fixed);
}
