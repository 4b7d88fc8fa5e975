package org.quiddity.latex.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Predicate;

/** Hypotheses such as {@code n >= m - 1}, with their numbers gathered and weaker ones dropped. */
final class LowerBounds {
  private record Pair(Expr above, Optional<Expr> below) {}

  /** An expression as a base plus a small integer. */
  private record Shifted(Optional<Expr> base, long shift) {
    static Shifted of(Expr expr) {
      if (expr instanceof Expr.Literal n && n.value().scale() == 0 && n.value().precision() < 10) {
        return new Shifted(Optional.empty(), n.value().longValue());
      } else if (expr instanceof Expr.Binary sum
          && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)
          && of(sum.right()).base().isEmpty()) {
        long shift = of(sum.right()).shift();
        return new Shifted(
            Optional.of(sum.left()), sum.operator() == Operator.ADD ? shift : -shift);
      }
      return new Shifted(Optional.of(expr), 0);
    }
  }

  private final Map<Pair, Long> gaps = new LinkedHashMap<>();

  /** That {@code high >= low + offset}, where {@code high} is not a number. */
  void require(Expr high, Expr low, int offset) {
    Shifted above = Shifted.of(high);
    Shifted below = Shifted.of(low);
    if (!above.base().equals(below.base())) {
      gaps.merge(
          new Pair(above.base().orElseThrow(), below.base()),
          below.shift() + offset - above.shift(),
          Math::max);
    }
  }

  List<Predicate> predicates() {
    return gaps.entrySet().stream().map(gap -> atLeast(gap.getKey(), gap.getValue())).toList();
  }

  private static Predicate atLeast(Pair pair, long gap) {
    Expr size = Expr.integer(Math.abs(gap));
    Expr bound =
        pair.below()
            .map(base -> gap == 0 ? base : gap > 0 ? base.plus(size) : base.minus(size))
            .orElse(Expr.integer(gap));
    return new Predicate.Compare(Predicate.Relation.AT_LEAST, pair.above(), bound);
  }
}
