package org.quiddity.soundness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quiddity.claim.Claim;
import org.quiddity.exact.Evaluator;
import org.quiddity.exact.Point;
import org.quiddity.exact.Undefined;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/** Looks for a counterexample among small values, with none of the witness search's cleverness. */
final class Grid {
  private static final int POINTS = 150;
  private static final List<Integer> PRIMES = List.of(2, 2, 3, 5);

  private Grid() {}

  static Optional<Point> counterexample(Claim claim, Dice dice) {
    Evaluator evaluator = new Evaluator(claim);
    return DeepStack.call(
        () -> {
          for (int tries = 0; tries < POINTS; tries++) {
            Point point = Point.EMPTY;
            for (Map.Entry<String, Claim.Domain> variable : claim.variables().entrySet()) {
              Expr value = value(variable.getValue(), dice);
              point = point.with(variable.getKey(), evaluator.evaluate(value, Point.EMPTY));
            }
            if (refutes(claim, evaluator, point)) {
              return Optional.of(point);
            }
          }
          return Optional.empty();
        });
  }

  private static Expr value(Claim.Domain domain, Dice dice) {
    return switch (domain) {
      case PRIME -> Expr.integer(dice.pick(PRIMES));
      case INTEGER -> Expr.integer(dice.between(-4, 6));
      case FIELD -> Expr.integer(dice.between(-3, 3)).over(Expr.integer(dice.between(1, 2)));
    };
  }

  private static boolean refutes(Claim claim, Evaluator evaluator, Point point) {
    try {
      return evaluator.holds(new Predicate.All(claim.hypotheses()), point)
          && !evaluator.sides(claim.steps().get(0), point).equal();
    } catch (Undefined | LimitExceeded noValue) {
      return false;
    }
  }
}
