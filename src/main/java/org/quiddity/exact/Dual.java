package org.quiddity.exact;

/**
 * {@code value + slope * e} with e^2 = 0, so that f(x + e) = f(x) + f'(x) e: derivatives without
 * the rules of differentiation that the prover uses.
 *
 * @param level tells nested derivatives apart; both parts have only lower levels
 */
record Dual(int level, Scalar value, Scalar slope) implements Scalar {

  /** The coefficient of this level's e. */
  static Scalar slopeOf(Scalar scalar, int level) {
    return scalar instanceof Dual dual && dual.level == level ? dual.slope : Fraction.ZERO;
  }

  @Override
  public Scalar plus(Scalar other) {
    if (other instanceof Dual dual && dual.level >= level) {
      return dual.level > level
          ? dual.plus(this)
          : new Dual(level, value.plus(dual.value), slope.plus(dual.slope));
    }
    return new Dual(level, value.plus(other), slope);
  }

  @Override
  public Scalar times(Scalar other) {
    if (other instanceof Dual dual && dual.level >= level) {
      return dual.level > level
          ? dual.times(this)
          : new Dual(
              level,
              value.times(dual.value),
              value.times(dual.slope).plus(slope.times(dual.value)));
    }
    return new Dual(level, value.times(other), slope.times(other));
  }

  @Override
  public Scalar negate() {
    return new Dual(level, value.negate(), slope.negate());
  }

  @Override
  public Scalar inverse() {
    Scalar inverse = value.inverse();
    return new Dual(level, inverse, slope.times(inverse).times(inverse).negate());
  }

  /** Undefined at a zero, where a branch may change and the function need not be smooth. */
  @Override
  public boolean isZero() {
    if (value.isZero()) {
      throw new Undefined("a derivative at the border of a branch");
    }
    return false;
  }

  @Override
  public int signum() {
    return isZero() ? 0 : value.signum();
  }

  @Override
  public long bits() {
    return value.bits() + slope.bits();
  }
}
