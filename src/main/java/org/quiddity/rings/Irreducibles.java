package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static org.quiddity.rings.Polynomials.X;
import static org.quiddity.rings.Polynomials.degree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Finds irreducible polynomials over a finite field. The random choices are seeded. */
final class Irreducibles {
  /** A monic irreducible polynomial and its highest power that divides another. */
  record Factor(List<BigInteger> irreducible, List<BigInteger> power) {}

  private final Ring field;
  private final Polynomials polynomials;
  private final Random random = new Random(1);

  Irreducibles(Ring field) {
    this.field = field;
    this.polynomials = new Polynomials(field);
  }

  /**
   * The first monic irreducible of a degree over a prime field: by largest coefficient, then by the
   * coefficients from the top. Going by the coefficients alone could take p steps, since every x^d
   * + c may be reducible.
   */
  List<BigInteger> first(int degree) {
    for (int radix = 2; ; radix++) {
      BigInteger base = BigInteger.valueOf(radix);
      BigInteger start = base.pow(degree);
      BigInteger end = start.shiftLeft(1);
      for (BigInteger code = start; code.compareTo(end) < 0; code = code.add(ONE)) {
        List<BigInteger> candidate = new ArrayList<>();
        for (BigInteger rest = code; rest.signum() > 0; rest = rest.divide(base)) {
          candidate.add(rest.mod(base));
        }
        if (candidate.contains(base.subtract(ONE)) && isIrreducible(candidate)) {
          return List.copyOf(candidate);
        }
      }
    }
  }

  /** Ben-Or's test: x^(q^d) - x is the product of the irreducibles whose degree divides d. */
  private boolean isIrreducible(List<BigInteger> f) {
    List<BigInteger> frobenius = X;
    for (int d = 1; 2 * d <= degree(f); d++) {
      frobenius = polynomials.powerMod(frobenius, field.size(), f);
      if (degree(polynomials.gcd(f, polynomials.subtract(frobenius, X))) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Factors a monic polynomial, lowest degrees first. */
  List<Factor> factor(List<BigInteger> f) {
    List<Factor> factors = new ArrayList<>();
    List<BigInteger> rest = f;
    List<BigInteger> frobenius = X;
    for (int d = 1; 2 * d <= degree(rest); d++) {
      frobenius = polynomials.powerMod(frobenius, field.size(), rest);
      List<BigInteger> ofDegree = polynomials.gcd(rest, polynomials.subtract(frobenius, X));
      for (List<BigInteger> irreducible : separate(ofDegree, d)) {
        List<BigInteger> power = List.of(ONE);
        while (polynomials.mod(rest, irreducible).isEmpty()) {
          rest = polynomials.divide(rest, irreducible).quotient();
          power = polynomials.multiply(power, irreducible);
        }
        factors.add(new Factor(irreducible, power));
      }
    }
    if (degree(rest) > 0) {
      factors.add(new Factor(rest, rest));
    }
    return factors;
  }

  /** Cantor and Zassenhaus's splitting of a product of distinct irreducibles of degree d. */
  private List<List<BigInteger>> separate(List<BigInteger> product, int d) {
    if (degree(product) <= d) {
      return degree(product) == 0 ? List.of() : List.of(product);
    }
    List<BigInteger> part = product;
    while (degree(part) == 0 || degree(part) == degree(product)) {
      part = polynomials.gcd(product, zeroInHalfTheFactors(product, d));
    }
    List<List<BigInteger>> irreducibles = new ArrayList<>(separate(part, d));
    irreducibles.addAll(separate(polynomials.divide(product, part).quotient(), d));
    return irreducibles;
  }

  private List<BigInteger> zeroInHalfTheFactors(List<BigInteger> product, int d) {
    List<BigInteger> coefficients = Polynomials.zeros(degree(product));
    coefficients.replaceAll(
        zero -> new BigInteger(field.size().bitLength() + 8, random).mod(field.size()));
    List<BigInteger> element = Polynomials.trimmed(coefficients);
    BigInteger order = field.size().pow(d);
    if (order.testBit(0)) {
      List<BigInteger> sign = polynomials.powerMod(element, order.shiftRight(1), product);
      return polynomials.subtract(sign, List.of(ONE));
    }
    // The trace to GF(2), where subtracting is adding.
    List<BigInteger> trace = List.of();
    for (int i = 1; i < order.bitLength(); i++) {
      trace = polynomials.subtract(trace, element);
      element = polynomials.powerMod(element, BigInteger.TWO, product);
    }
    return trace;
  }
}
