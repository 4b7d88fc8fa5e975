package org.quiddity.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.quiddity.claim.Claim;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Expr;

/** The cases of a claim's {@code for} ranges, filtered by the hypotheses that they decide. */
public final class Ranges {
  /** Counted before the hypotheses filter them. */
  private static final long MAX_CASES = 10_000_000;

  private final Evaluator evaluator;
  private final List<Claim.Range> ranges;
  private final List<Hypothesis> hypotheses;
  private final Visitor visitor;
  private long planned = 1;

  /** Receives the cases in order, the first range outermost. */
  public interface Visitor {
    void visit(Point point);

    /** At these values a range or a hypothesis is undefined, so that cases may be missing. */
    void undefined(Point point, String what, Undefined cause);
  }

  private Ranges(Evaluator evaluator, Visitor visitor) {
    this.evaluator = evaluator;
    this.ranges = evaluator.claim().ranges();
    this.hypotheses = Hypothesis.split(evaluator.claim().hypotheses(), evaluator.dependencies());
    this.visitor = visitor;
  }

  public static void walk(Evaluator evaluator, Visitor visitor) {
    new Ranges(evaluator, visitor).descend(0, Point.EMPTY, Optional.empty());
  }

  /**
   * A false hypothesis excludes a case even if another is undefined there, as {@code doubt} says.
   */
  private void descend(int level, Point point, Optional<Undefined> inherited) {
    Optional<Undefined> doubt = inherited;
    for (Hypothesis hypothesis : hypotheses) {
      boolean newlyDecided =
          point.hasAll(hypothesis.variables())
              && (level == 0 || hypothesis.variables().contains(ranges.get(level - 1).variable()));
      try {
        if (newlyDecided && !evaluator.holds(hypothesis.predicate(), point)) {
          return;
        }
      } catch (Undefined e) {
        doubt = doubt.or(() -> Optional.of(e));
      }
    }
    if (level < ranges.size()) {
      Optional<Undefined> passedOn = doubt;
      Claim.Range range = ranges.get(level);
      forEachValue(
          range, point, value -> descend(level + 1, point.with(range.variable(), value), passedOn));
    } else if (doubt.isPresent()) {
      visitor.undefined(point, "a hypothesis", doubt.get());
    } else {
      visitor.visit(point);
    }
  }

  private void forEachValue(Claim.Range range, Point point, Consumer<Value> action) {
    if (range instanceof Claim.Range.Listed listed) {
      plan(Fraction.of(listed.values().size()));
      listed.values().stream()
          .flatMap(expr -> valueOf(expr, range, point).stream())
          .distinct()
          .toList()
          .forEach(action);
      return;
    }
    Claim.Range.Interval interval = (Claim.Range.Interval) range;
    Optional<Fraction> low = end(interval.low(), range, point);
    Optional<Fraction> high = end(interval.high(), range, point);
    if (low.isPresent() && high.isPresent() && low.get().compareTo(high.get()) <= 0) {
      plan(high.get().minus(low.get()).plus(Fraction.ONE));
      for (Fraction at = low.get(); at.compareTo(high.get()) <= 0; at = at.plus(Fraction.ONE)) {
        action.accept(at);
      }
    }
  }

  private Optional<Value> valueOf(Expr expr, Claim.Range range, Point point) {
    try {
      return Optional.of(evaluator.evaluate(expr, point));
    } catch (Undefined e) {
      visitor.undefined(point, "the range of " + range.variable(), e);
      return Optional.empty();
    }
  }

  private Optional<Fraction> end(Expr expr, Claim.Range range, Point point) {
    try {
      return valueOf(expr, range, point).map(value -> Arithmetic.integer(value, "an end"));
    } catch (Undefined e) {
      visitor.undefined(point, "the range of " + range.variable(), e);
      return Optional.empty();
    }
  }

  /** One case is about to split into this many. */
  private void plan(Fraction count) {
    if (count.compareTo(Fraction.of(MAX_CASES - planned + 1)) > 0) {
      throw new LimitExceeded("10,000,000 cases in a claim");
    }
    planned += count.numerator().longValueExact() - 1;
  }
}
