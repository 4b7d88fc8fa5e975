package org.quiddity.prover.algebra;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The statement that a sum of products of polynomials with integer coefficients is zero.
 *
 * @param cleared the denominator that was multiplied through
 */
public record Identity(Terms sum, Product cleared) {

  /** Clears the denominators of a scalar and drops the factors that all its terms share. */
  public static Identity of(Terms scalar) {
    Product common = scalar.common().withCoefficient(BigFraction.ONE);
    BigInteger scale =
        scalar.products().stream()
            .map(term -> term.coefficient().getDenominator())
            .reduce(BigInteger.ONE, Numbers::lcm);
    Product multiplier = common.pow(-1).withCoefficient(new BigFraction(scale));
    return new Identity(scalar.timesEach(multiplier), multiplier.numerator());
  }

  public boolean holds() {
    return Symja.isZero(sum.products(), List.copyOf(sum.atoms()));
  }

  /** Loads Symja, unless that has been done. */
  public static void prepare() {
    Symja.load();
  }
}
