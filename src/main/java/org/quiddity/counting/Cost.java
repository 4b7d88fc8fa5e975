package org.quiddity.counting;

import java.util.Locale;

/**
 * An estimate of a job's work, made before it starts, in steps of about a nanosecond. It picks the
 * method and refuses what is too large, in the same way on every machine.
 *
 * @param obstacle why the job cannot be done; empty if it can
 */
record Cost(double steps, String obstacle) {
  static final Cost NONE = of(0);

  private static final double MAX_STEPS = 6e10;

  static Cost of(double steps) {
    if (steps <= MAX_STEPS) {
      return new Cost(steps, "");
    }
    String amount =
        steps < 1e100 ? String.format(Locale.ROOT, "about %.1e", steps) : "more than 1e+100";
    return new Cost(steps, "it would take " + amount + " steps, and the limit is 6e+10");
  }

  static Cost impossible(String obstacle) {
    return new Cost(Double.POSITIVE_INFINITY, obstacle);
  }

  /** The steps in multiplying two numbers of this many bits by Toom-Cook. */
  static double multiplication(double bits) {
    return 50 + 20 * Math.pow(bits / Long.SIZE, 1.465);
  }

  boolean isFeasible() {
    return obstacle.isEmpty();
  }

  Cost plus(Cost other) {
    if (Double.isInfinite(steps)) {
      return this;
    }
    return Double.isInfinite(other.steps) ? other : of(steps + other.steps);
  }
}
