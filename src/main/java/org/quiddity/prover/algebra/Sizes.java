package org.quiddity.prover.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** The limits that keep numbers and polynomials within the heap. */
public final class Sizes {
  private static final int EXPONENT = 1_000_000_000;
  private static final long NUMBER_BITS = 1_000_000;
  private static final int TERMS = 200_000;
  private static final long POLYNOMIAL_BITS = 400_000_000;
  private static final long FACTORS = 1_000_000;
  private static final int NODES = 100_000;
  private static final double POWER_STEPS = 5e6;

  private Sizes() {}

  static int exponent(long exponent) {
    return exponent(BigInteger.valueOf(exponent));
  }

  public static int exponent(BigInteger exponent) {
    if (exponent.bitLength() > 31 || Math.abs(exponent.longValue()) > EXPONENT) {
      throw new LimitExceeded("1,000,000,000 for a constant exponent");
    }
    return exponent.intValue();
  }

  static long bits(BigFraction number) {
    return (long) number.getNumerator().abs().bitLength() + number.getDenominator().bitLength();
  }

  static void checkNumber(long bits) {
    if (bits > NUMBER_BITS) {
      throw new LimitExceeded("1,000,000 bits in a coefficient");
    }
  }

  /** Takes the bits of a term's coefficient and exponents together. */
  static void checkPolynomial(long terms, long bitsPerTerm) {
    if (terms > TERMS) {
      throw new LimitExceeded("200,000 terms in a polynomial");
    }
    if (terms * bitsPerTerm > POLYNOMIAL_BITS) {
      throw new LimitExceeded("50 MB for a polynomial");
    }
  }

  static void checkFactors(long factors) {
    if (factors > FACTORS) {
      throw new LimitExceeded("1,000,000 factors in a sum of products");
    }
  }

  /** Defs that each use their argument twice give a small tree that is vast when written out. */
  public static void checkWritten(Expr expr) {
    List<Expr> nodes = new ArrayList<>(List.of(expr));
    for (int at = 0; at < nodes.size(); at++) {
      nodes.addAll(Trees.children(nodes.get(at)));
      if (nodes.size() > NODES) {
        throw new LimitExceeded("100,000 symbols in an expression with its defs written out");
      }
    }
  }

  /** Refuses a hopeless power before any of it is expanded. */
  static void checkPower(Polynomial base, int exponent) {
    if (exponent < 3) {
      return;
    }
    double multisets = 1;
    for (int i = 1; i < base.size() && multisets < POWER_STEPS; i++) {
      multisets *= (double) (exponent + i) / i;
    }
    double box = 1;
    for (Atom atom : base.atoms()) {
      box *= (double) base.degree(atom) * exponent + 1;
    }
    // Multiplying by the base again and again, with the terms growing in as many dimensions.
    double dimensions = Math.min(base.size() - 1, base.atoms().size());
    if (Math.min(multisets, box) * base.size() * exponent / (dimensions + 1) > POWER_STEPS) {
      throw new LimitExceeded("5,000,000 multiplications to expand a power");
    }
  }
}
