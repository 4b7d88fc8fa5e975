package org.quiddity.rings;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** GR(p^r, d), which is (Z/p^r)[a]/(f) for an f irreducible modulo p, and GF(p^d) when r = 1. */
final class GaloisRing extends PolynomialQuotient {
  private final BigInteger prime;
  private volatile @Nullable List<BigInteger> modulus;

  GaloisRing(BigInteger prime, BigInteger characteristic, int degree) {
    super(
        prime.equals(characteristic)
            ? "GF(" + prime.pow(degree) + ")"
            : "GR(" + characteristic + "," + degree + ")",
        new IntegersMod(characteristic, List.of(prime)),
        "a",
        degree);
    this.prime = prime;
  }

  /** Found on first use: the closed formulas need only the size of the ring. */
  @Override
  List<BigInteger> modulus() {
    List<BigInteger> found = modulus;
    if (found == null) {
      found = new Irreducibles(new IntegersMod(prime, List.of(prime))).first(rank);
      modulus = found;
    }
    return found;
  }

  /** The maximal ideal is the multiples of p. */
  @Override
  BigInteger nonUnit(BigInteger index) {
    List<BigInteger> coordinates = digits(index, base.idealSize());
    coordinates.replaceAll(prime::multiply);
    return fromCoordinates(coordinates);
  }

  @Override
  List<LocalFactor> split() {
    return List.of(new LocalFactor(this, prime.pow(rank), UnaryOperator.identity()));
  }
}
