package org.quiddity.exact;

import java.util.List;

/**
 * A polynomial, not constant, in the root that an {@link Extension} adjoins. It lets hypotheses
 * such as {@code x^3 = 2} be met, where a {@link Surd} will not do.
 */
record Algebraic(Extension extension, List<Scalar> coefficients) implements Scalar {

  @Override
  public Scalar plus(Scalar other) {
    return yieldsTo(other)
        ? other.plus(this)
        : extension.element(Extension.plus(coefficients, polynomial(other)));
  }

  @Override
  public Scalar times(Scalar other) {
    return yieldsTo(other)
        ? other.times(this)
        : extension.element(Extension.times(coefficients, polynomial(other)));
  }

  @Override
  public Scalar negate() {
    return new Algebraic(extension, Extension.negate(coefficients));
  }

  @Override
  public Scalar inverse() {
    return extension.inverse(coefficients);
  }

  /** What has an inverse is zero at no root. For anything else, inverting is undefined. */
  @Override
  public boolean isZero() {
    Scalar unused = inverse();
    return false;
  }

  @Override
  public int signum() {
    throw new Undefined("the sign of a root of an equation");
  }

  @Override
  public long bits() {
    return coefficients.stream().mapToLong(Scalar::bits).sum();
  }

  @Override
  public String toString() {
    String root = "a root of " + extension.format(extension.modulus());
    return coefficients.equals(List.of(Fraction.ZERO, Fraction.ONE))
        ? root
        : extension.format(coefficients);
  }

  private boolean yieldsTo(Scalar other) {
    return other instanceof Algebraic algebraic
        ? algebraic.extension.level() > extension.level()
        : !(other instanceof Fraction || other instanceof Surd);
  }

  private List<Scalar> polynomial(Scalar other) {
    if (other instanceof Algebraic algebraic && algebraic.extension.level() == extension.level()) {
      if (!algebraic.extension.equals(extension)) {
        throw new Undefined("roots of two different equations");
      }
      return algebraic.coefficients;
    }
    return List.of(other);
  }
}
