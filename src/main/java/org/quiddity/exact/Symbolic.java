package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * A rational function of variables that have no value yet. Evaluating a hypothesis on these gives
 * the polynomial to solve; whatever would need an actual number is {@link Undefined}.
 */
record Symbolic(Polynomial numerator, Polynomial denominator) implements Scalar {

  static Symbolic unknown(String variable) {
    return new Symbolic(Polynomial.power(variable, 1), Polynomial.ONE);
  }

  static Symbolic of(Scalar scalar) {
    if (scalar instanceof Symbolic symbolic) {
      return symbolic;
    } else if (scalar instanceof Fraction
        || scalar instanceof Surd
        || scalar instanceof Algebraic) {
      return new Symbolic(Polynomial.constant(scalar), Polynomial.ONE);
    }
    throw notYetKnown();
  }

  /** Left minus right, entry by entry; nothing if their shapes differ. */
  static List<Symbolic> differences(Value left, Value right) {
    List<Symbolic> entries = new ArrayList<>();
    if (left instanceof Scalar a && right instanceof Scalar b) {
      entries.add(of(a.minus(b)));
    } else if (left instanceof Matrix a && right instanceof Matrix b && a.hasShapeOf(b)) {
      for (int row = 0; row < a.height(); row++) {
        for (int column = 0; column < a.width(); column++) {
          entries.add(of(a.get(row, column).minus(b.get(row, column))));
        }
      }
    }
    return entries;
  }

  boolean isPolynomial() {
    return denominator.equals(Polynomial.ONE);
  }

  @Override
  public Scalar plus(Scalar scalar) {
    Symbolic other = of(scalar);
    if (denominator.equals(other.denominator)) {
      return new Symbolic(numerator.plus(other.numerator), denominator);
    }
    return new Symbolic(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  @Override
  public Scalar times(Scalar scalar) {
    Symbolic other = of(scalar);
    return new Symbolic(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  @Override
  public Scalar negate() {
    return new Symbolic(numerator.negate(), denominator);
  }

  @Override
  public Scalar inverse() {
    return numerator.variables().isEmpty()
        ? new Symbolic(denominator.scaledBy(numerator.constantTerm().inverse()), Polynomial.ONE)
        : new Symbolic(denominator, numerator);
  }

  @Override
  public boolean isZero() {
    throw notYetKnown();
  }

  @Override
  public int signum() {
    throw notYetKnown();
  }

  @Override
  public long bits() {
    return numerator.bits() + denominator.bits();
  }

  private static Undefined notYetKnown() {
    return new Undefined("a variable that has no value yet");
  }
}
