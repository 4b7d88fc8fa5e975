package org.quiddity.exact;

import java.util.Optional;
import java.util.function.Predicate;

/** Makes a counterexample simpler, one variable at a time. */
final class Shrinker {
  private static final int SIMPLE_CHOICES = 8;
  private static final int ROUNDS = 2;
  private static final int MAX_BISECTIONS = 200;

  private final Region region;
  private final Predicate<Point> refutes;

  Shrinker(Region region, Predicate<Point> refutes) {
    this.region = region;
    this.refutes = refutes;
  }

  Point shrink(Point witness) {
    Point point = witness;
    for (int round = 0; round < ROUNDS; round++) {
      for (String variable : region.variables()) {
        point = shrink(point, variable);
      }
    }
    return point;
  }

  private Point shrink(Point witness, String variable) {
    Choices choices = new Choices(region, witness.without(variable), variable, false);
    Value current = witness.get(variable);
    for (int rank = 0; rank < SIMPLE_CHOICES; rank++) {
      Optional<Point> simpler =
          choices
              .get(rank)
              .filter(
                  each -> Simplicity.of(each.get(variable)).compareTo(Simplicity.of(current)) < 0);
      if (simpler.isEmpty()) {
        return witness;
      } else if (refutes.test(simpler.get())) {
        return simpler.get();
      }
    }
    Value simplest = choices.get(0).orElseThrow().get(variable);
    return simplest instanceof Fraction from && current instanceof Fraction to
        ? bisect(witness, variable, from, to)
        : witness;
  }

  /** Looks among the integers for the place where the failures begin. */
  private Point bisect(Point witness, String variable, Fraction from, Fraction to) {
    Point best = witness;
    Fraction holds = from;
    Fraction fails = to;
    for (int step = 0; step < MAX_BISECTIONS; step++) {
      Fraction middle = holds.plus(fails).over(Fraction.TWO).floor();
      if (middle.equals(holds) || middle.equals(fails)) {
        break;
      }
      Point point = witness.with(variable, middle);
      if (region.allows(point, variable) && refutes.test(point)) {
        best = point;
        fails = middle;
      } else {
        holds = middle;
      }
    }
    return best;
  }
}
