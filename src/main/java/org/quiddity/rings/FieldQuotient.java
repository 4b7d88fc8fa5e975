package org.quiddity.rings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** GF(q)[x]/(f), which has one local factor for each irreducible factor of f. */
final class FieldQuotient extends PolynomialQuotient {
  private final List<BigInteger> modulus;

  FieldQuotient(Ring field, String variable, List<BigInteger> monic) {
    super(name(field, variable, monic), field, variable, Polynomials.degree(monic));
    this.modulus = monic;
  }

  private static String name(Ring field, String variable, List<BigInteger> monic) {
    String relation = Polynomials.format(field, monic, i -> Polynomials.power(variable, i));
    return baseName(field) + "[" + variable + "]/(" + relation + ")";
  }

  @Override
  List<BigInteger> modulus() {
    return modulus;
  }

  @Override
  List<LocalFactor> split() {
    List<LocalFactor> factors = new ArrayList<>();
    for (Irreducibles.Factor factor : new Irreducibles(base).factor(modulus)) {
      FieldQuotient local =
          factor.power().equals(modulus) ? this : new FieldQuotient(base, variable, factor.power());
      BigInteger residueSize = base.size().pow(Polynomials.degree(factor.irreducible()));
      factors.add(new LocalFactor(local, residueSize, a -> local.reduce(coordinates(a))));
    }
    return factors;
  }
}
