package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds where a comparison that cannot be solved, such as {@code 2^n > 10^100}, changes: by trying
 * powers of two and then bisecting.
 */
final class Ladder {
  private static final int HIGHEST_POWER = 64;
  private static final int MAX_BISECTIONS = 64;
  private static final List<Fraction> INTEGER_RUNGS = rungs(0);
  private static final List<Fraction> RUNGS = rungs(-HIGHEST_POWER);

  private Ladder() {}

  /** In increasing order. */
  static List<Fraction> rungs(boolean integral) {
    return integral ? INTEGER_RUNGS : RUNGS;
  }

  private static List<Fraction> rungs(int lowestPower) {
    List<Fraction> rungs = new ArrayList<>(List.of(Fraction.ZERO));
    for (int power = lowestPower; power <= HIGHEST_POWER; power++) {
      Fraction size = Fraction.TWO.pow(Math.abs(power));
      rungs.add(power < 0 ? size.inverse() : size);
      rungs.add(power < 0 ? size.inverse().negate() : size.negate());
    }
    return rungs.stream().sorted().toList();
  }

  /** Values on both sides of each change of sign found. */
  static List<Fraction> changes(Function<Fraction, Optional<Integer>> sign, boolean integral) {
    List<Fraction> rungs = rungs(integral);
    List<Optional<Integer>> signs = rungs.stream().map(sign).toList();
    List<Fraction> found = new ArrayList<>();
    for (int i = 1; i < rungs.size(); i++) {
      Optional<Integer> below = signs.get(i - 1);
      if (below.isEmpty() || signs.get(i).isEmpty() || below.equals(signs.get(i))) {
        continue;
      }
      Fraction low = rungs.get(i - 1);
      Fraction high = rungs.get(i);
      for (int step = 0; step < MAX_BISECTIONS; step++) {
        Fraction middle = low.plus(high).over(Fraction.TWO);
        if (integral && !middle.isInteger()) {
          break;
        } else if (sign.apply(middle).equals(below)) {
          low = middle;
        } else {
          high = middle;
        }
        found.add(middle);
      }
      found.addAll(List.of(low, high));
    }
    return found;
  }
}
