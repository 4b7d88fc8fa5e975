package org.quiddity.exact;

/**
 * The irrational number {@code rational + coefficient * sqrt(radicand)}. It lets a hypothesis such
 * as {@code x^2 = x + 1} be met. A positive radicand has its positive root.
 */
record Surd(Fraction rational, Fraction coefficient, Fraction radicand) implements Scalar {
  private static final int LARGEST_SQUARE_REMOVED = 100;

  /** A square root, which is rational if it can be. */
  static Scalar rootOf(Fraction square) {
    Fraction root = square.squareRoot().orElse(null);
    if (root != null) {
      return root;
    }
    Fraction coefficient = Fraction.of(square.denominator()).inverse();
    Fraction radicand = square.over(coefficient.times(coefficient));
    for (long factor = 2; factor <= LARGEST_SQUARE_REMOVED; factor++) {
      Fraction factorSquared = Fraction.of(factor * factor);
      while (radicand.over(factorSquared).isInteger()) {
        radicand = radicand.over(factorSquared);
        coefficient = coefficient.times(Fraction.of(factor));
      }
    }
    return new Surd(Fraction.ZERO, coefficient, radicand);
  }

  boolean isReal() {
    return radicand.signum() > 0;
  }

  @Override
  public Scalar plus(Scalar other) {
    if (other instanceof Fraction fraction) {
      return with(rational.plus(fraction), coefficient);
    } else if (other instanceof Surd surd) {
      requireSameField(surd);
      return with(rational.plus(surd.rational), coefficient.plus(surd.coefficient));
    }
    return other.plus(this);
  }

  @Override
  public Scalar times(Scalar other) {
    if (other instanceof Fraction fraction) {
      return with(rational.times(fraction), coefficient.times(fraction));
    } else if (other instanceof Surd surd) {
      requireSameField(surd);
      return with(
          rational.times(surd.rational).plus(coefficient.times(surd.coefficient).times(radicand)),
          rational.times(surd.coefficient).plus(coefficient.times(surd.rational)));
    }
    return other.times(this);
  }

  @Override
  public Scalar negate() {
    return with(rational.negate(), coefficient.negate());
  }

  @Override
  public Scalar inverse() {
    return with(rational.over(norm()), coefficient.negate().over(norm()));
  }

  @Override
  public boolean isZero() {
    return false;
  }

  @Override
  public int signum() {
    if (!isReal()) {
      throw new Undefined("the sign of a number that is not real");
    }
    return norm().signum() > 0 ? rational.signum() : coefficient.signum();
  }

  @Override
  public long bits() {
    return Math.max(rational.bits(), coefficient.bits()) + radicand.bits();
  }

  @Override
  public String toString() {
    String root = "sqrt(" + radicand + ")";
    String term = coefficient.abs().equals(Fraction.ONE) ? root : coefficient.abs() + "*" + root;
    if (rational.isZero()) {
      return coefficient.signum() < 0 ? "-" + term : term;
    }
    return rational + (coefficient.signum() < 0 ? " - " : " + ") + term;
  }

  private Fraction norm() {
    return rational.times(rational).minus(coefficient.times(coefficient).times(radicand));
  }

  private Scalar with(Fraction newRational, Fraction newCoefficient) {
    return newCoefficient.isZero() ? newRational : new Surd(newRational, newCoefficient, radicand);
  }

  private void requireSameField(Surd other) {
    if (!radicand.equals(other.radicand)) {
      throw new Undefined("two different square roots");
    }
  }
}
