package org.quiddity.prover;

import java.util.List;
import java.util.Map;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;

/** The prover's interface. Calls are independent and may run in parallel on deep stacks. */
public final class Prover {
  private Prover() {}

  /** Tries to prove one step, with {@code fixed} giving each {@code for} variable a constant. */
  public static Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed) {
    return new Outcome.Unproved("no rewrite applies", List.of(), List.of());
  }

  /** The factors of the claim's divisors that its hypotheses are not shown to keep from zero. */
  public static List<Divisor> unguardedDivisors(Claim claim, Map<String, Expr> fixed) {
    return List.of();
  }

  /** Starts loading Symja in the background, so that it is ready for the first proof. */
  public static void warmUp() {}
}
