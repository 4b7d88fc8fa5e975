package org.quiddity.exact;

/** An element of a commutative ring. A {@link Fraction} mixes with every other kind. */
sealed interface Scalar extends Value permits Fraction, Surd, Algebraic, Element, Dual, Symbolic {

  Scalar plus(Scalar other);

  Scalar times(Scalar other);

  Scalar negate();

  /** Throws {@link Undefined} unless this is a unit. */
  Scalar inverse();

  boolean isZero();

  default boolean isUnit() {
    return !isZero();
  }

  /** Throws {@link Undefined} unless this is a real number. */
  int signum();

  default Scalar minus(Scalar other) {
    return plus(other.negate());
  }

  @Override
  default String kind() {
    return "a number";
  }
}
