package org.quiddity.exact;

import java.math.BigInteger;

/** Orders numbers as a reader likes them in a witness: 0, 1, 2, -1, 3, -2, 1/2, 4, ... */
final class Simplicity {
  private static final BigInteger IRRATIONAL = BigInteger.ONE.shiftLeft(256);

  private Simplicity() {}

  /** Smaller is simpler. */
  static BigInteger of(Value value) {
    if (!(value instanceof Fraction fraction)) {
      return IRRATIONAL;
    }
    BigInteger height = fraction.numerator().abs().add(fraction.denominator().shiftLeft(1));
    BigInteger penalty =
        BigInteger.valueOf((fraction.signum() < 0 ? 5 : 0) + (fraction.isInteger() ? 0 : 2));
    return height.shiftLeft(2).add(penalty);
  }
}
