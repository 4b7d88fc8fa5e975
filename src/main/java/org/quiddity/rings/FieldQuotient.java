package org.quiddity.rings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** GF(q)[x]/(f), which has one local factor for each irreducible factor of f. */
final class FieldQuotient extends PolynomialQuotient {
  private final List<BigInteger> modulus;
  private volatile @Nullable List<Irreducibles.Factor> irreducibles;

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

  private List<Irreducibles.Factor> irreducibles() {
    List<Irreducibles.Factor> found = irreducibles;
    if (found == null) {
      found = new Irreducibles(base).factor(modulus);
      irreducibles = found;
    }
    return found;
  }

  /** The maximal ideal is the multiples of the one irreducible factor of f. */
  @Override
  BigInteger nonUnit(BigInteger index) {
    List<BigInteger> irreducible = irreducibles().get(0).irreducible();
    return reduce(new Polynomials(base).multiply(coordinates(index), irreducible));
  }

  @Override
  List<LocalFactor> split() {
    List<LocalFactor> factors = new ArrayList<>();
    for (Irreducibles.Factor factor : irreducibles()) {
      FieldQuotient local =
          factor.power().equals(modulus) ? this : new FieldQuotient(base, variable, factor.power());
      BigInteger residueSize = base.size().pow(Polynomials.degree(factor.irreducible()));
      factors.add(new LocalFactor(local, residueSize, a -> local.reduce(coordinates(a))));
    }
    return factors;
  }
}
