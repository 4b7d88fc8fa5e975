package org.quiddity.prover.facts;

import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;

/** The fact {@code form >= 0}, or {@code form > 0} if strict. */
public record Inequality(Polynomial form, boolean strict) {

  /** Scaled to a standard form, and rounded if it is about integers: 2n > 1 becomes n - 1 >= 0. */
  static Inequality of(Polynomial form, boolean strict) {
    Polynomial varying = form.withoutConstant();
    if (varying.isZero()) {
      return new Inequality(form, strict);
    }
    BigFraction scale = varying.content().reciprocal();
    Polynomial scaled = varying.times(scale);
    BigFraction constant = form.constantTerm().multiply(scale);
    if (!scaled.isInteger()) {
      return new Inequality(form.times(scale), strict);
    }
    Polynomial rounded = scaled.plus(Polynomial.of(Numbers.floor(constant)));
    return new Inequality(strict && constant.isInteger() ? rounded.plus(-1) : rounded, false);
  }

  public Signs signs() {
    return strict ? Signs.POSITIVE : Signs.NON_NEGATIVE;
  }

  boolean isFalse() {
    return form.isConstant() && !signs().meets(Signs.of(form.constantTerm().signum()));
  }
}
