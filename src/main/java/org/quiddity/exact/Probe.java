package org.quiddity.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quiddity.claim.Claim;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/** Cheap questions about a guessed step, which may well be undefined, huge or senseless. */
public final class Probe {
  private final Evaluator evaluator;

  public Probe(Claim claim) {
    this.evaluator = new Evaluator(claim);
  }

  /** Whether the point is allowed, and both sides are defined and equal there. */
  public boolean agrees(Claim.Step step, Point point) {
    Predicate hypotheses = new Predicate.All(evaluator.claim().hypotheses());
    return ask(() ->
            evaluator.sides(step, point, Allowance.CHEAP).equal()
                && evaluator.holds(hypotheses, point, Allowance.CHEAP))
        .orElse(false);
  }

  /** Rational values of a further variable for which the sides may agree at the point. */
  public List<Expr> solve(Claim.Step step, Point point, String unknown) {
    Point open = point.with(unknown, Symbolic.unknown(unknown));
    return ask(
            () -> {
              Constraints constraints = new Constraints();
              Symbolic.differences(
                      evaluator.evaluate(step.left(), open, Allowance.CHEAP),
                      evaluator.evaluate(step.right(), open, Allowance.CHEAP))
                  .forEach(difference -> constraints.addZero(difference.numerator()));
              return constraints.solutions(unknown).map(Roots::rational).orElse(List.of());
            })
        .orElse(List.of())
        .stream()
        .map(Point::expression)
        .toList();
  }

  private static <T> Optional<T> ask(Supplier<T> question) {
    try {
      return Attempt.of(question);
    } catch (Mismatch e) {
      return Optional.empty();
    }
  }
}
