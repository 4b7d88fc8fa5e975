package org.quiddity.prover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quiddity.claim.Claim;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Identity;
import org.quiddity.prover.rewrite.Arithmetic;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Signal;
import org.quiddity.syntax.Expr;

/**
 * The prover's interface. For example, with {@code claim} read from a file:
 *
 * <pre>{@code
 * boolean proved = Prover.prove(claim, claim.steps().get(0), Map.of()) instanceof Proof;
 * }</pre>
 *
 * <p>A {@link Proof} must be confirmed by evaluation before it is reported, since the hypotheses
 * may allow no point. Calls are independent, may run in parallel, and must run on a deep stack.
 */
public final class Prover {
  private Prover() {}

  /**
   * Tries to prove one step, with {@code fixed} giving each {@code for} variable a constant.
   *
   * @throws LimitExceeded only when time runs out
   */
  public static Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed) {
    if (new RingTerms(claim).goesBeyondRings()) {
      String reason =
          "over rings, an element of the ring may not be compared, or given to a function that is no polynomial";
      return new Outcome.Unproved(reason, List.of(), List.of());
    }
    try {
      return prove(claim, step, fixed, Mode.GENERIC);
    } catch (Signal.NotGeneric branchesOnAVar) {
      return prove(claim, step, fixed, Mode.POINTWISE);
    }
  }

  private static Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed, Mode mode) {
    Workspace workspace = new Workspace(claim, fixed);
    Goal sidesAgree =
        (context, decision) ->
            Goal.allZero(
                Arithmetic.differences(context.value(step.left()), context.value(step.right())),
                decision);
    try {
      Optional<Obstacle> obstacle =
          new Search(workspace, sidesAgree, new Induction(workspace, step), mode)
              .run(Region.of(claim, fixed));
      List<String> notes = workspace.trace.lines();
      return obstacle.isEmpty()
          ? new Proof(notes)
          : new Outcome.Unproved(obstacle.get().reason(), obstacle.get().leads(workspace), notes);
    } catch (LimitExceeded limit) {
      Checkpoint.pass();
      return new Outcome.Unproved(
          "the proof is " + limit.getMessage(), List.of(), workspace.trace.lines());
    }
  }

  /**
   * The factors of the claim's divisors that its hypotheses are not shown to keep from zero.
   *
   * @throws LimitExceeded when time runs out, or the defs are too large to be searched
   */
  public static List<Divisor> unguardedDivisors(Claim claim, Map<String, Expr> fixed) {
    return new DivisorAudit(claim, fixed).unguarded();
  }

  /** Starts loading Symja in the background, so that it is ready for the first proof. */
  public static void warmUp() {
    DeepStack.newThread(Identity::prepare).start();
  }
}
