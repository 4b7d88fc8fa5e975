package org.quiddity.prover.facts;

import org.hipparchus.fraction.BigFraction;

/** A lower bound, which the quantity exceeds if it is strict. */
public record Bound(BigFraction value, boolean strict) implements Comparable<Bound> {

  Signs signs() {
    if (value.signum() < 0) {
      return Signs.ANY;
    }
    return value.signum() > 0 || strict ? Signs.POSITIVE : Signs.NON_NEGATIVE;
  }

  /** The bound that says more is the greater. */
  @Override
  public int compareTo(Bound other) {
    int order = value.compareTo(other.value);
    return order != 0 ? order : Boolean.compare(strict, other.strict);
  }
}
