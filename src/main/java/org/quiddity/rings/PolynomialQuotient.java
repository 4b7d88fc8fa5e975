package org.quiddity.rings;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** B[x]/(f) for a monic f. */
abstract sealed class PolynomialQuotient extends Algebra permits GaloisRing, FieldQuotient {
  final String variable;

  PolynomialQuotient(String name, Ring base, String variable, int degree) {
    super(name, base, degree);
    this.variable = variable;
  }

  /** The polynomial f. */
  abstract List<BigInteger> modulus();

  /** The class of a polynomial over the base. */
  final BigInteger reduce(List<BigInteger> polynomial) {
    return fromCoordinates(new Polynomials(base).mod(polynomial, modulus()));
  }

  @Override
  final BigInteger expandProduct(BigInteger a, BigInteger b) {
    return reduce(new Polynomials(base).multiply(coordinates(a), coordinates(b)));
  }

  @Override
  final String monomial(int position) {
    return Polynomials.power(variable, position);
  }

  @Override
  final Map<String, BigInteger> generators() {
    Map<String, BigInteger> generators = new TreeMap<>(base.generators());
    generators.put(variable, rank > 1 ? base.size() : reduce(Polynomials.X));
    return generators;
  }
}
