package org.quiddity.rings;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.LimitExceeded;

/** A ring that is a free module over a base ring, on a basis of monomials that starts with 1. */
abstract sealed class Algebra extends Ring permits PolynomialQuotient, MonomialQuotient {
  /** The most coordinates that an element has over the integers. */
  static final int MAX_DIMENSION = 256;

  final Ring base;
  final int rank;
  private volatile @Nullable List<BigInteger> nonUnits;

  Algebra(String name, Ring base, int rank) {
    super(name, sizeOf(base, rank), base.characteristic());
    this.base = base;
    this.rank = rank;
  }

  private static BigInteger sizeOf(Ring base, int rank) {
    requireDimension((long) rank * Primes.valuation(base.characteristic(), base.size()));
    requireSizeBits((long) rank * (base.size().bitLength() - 1));
    return base.size().pow(rank);
  }

  static void requireDimension(long dimension) {
    if (dimension > MAX_DIMENSION) {
      throw new LimitExceeded(MAX_DIMENSION + " for the degree or dimension of a ring");
    }
  }

  /** How the base is written before its variables. */
  static String baseName(Ring base) {
    return base.isIntegersMod() && base.isField() ? "GF(" + base.size() + ")" : base.toString();
  }

  /** The basis element at a position above 0, as text. */
  abstract String monomial(int position);

  final List<BigInteger> coordinates(BigInteger element) {
    List<BigInteger> coordinates = new ArrayList<>(rank);
    BigInteger rest = element;
    for (int i = 0; i < rank; i++) {
      BigInteger[] division = rest.divideAndRemainder(base.size());
      coordinates.add(division[1]);
      rest = division[0];
    }
    return coordinates;
  }

  /** Missing coordinates are zero. */
  final BigInteger fromCoordinates(List<BigInteger> coordinates) {
    BigInteger element = ZERO;
    for (int i = coordinates.size() - 1; i >= 0; i--) {
      element = element.multiply(base.size()).add(coordinates.get(i));
    }
    return element;
  }

  @Override
  public final BigInteger add(BigInteger a, BigInteger b) {
    List<BigInteger> sum = coordinates(a);
    List<BigInteger> other = coordinates(b);
    for (int i = 0; i < rank; i++) {
      sum.set(i, base.add(sum.get(i), other.get(i)));
    }
    return fromCoordinates(sum);
  }

  @Override
  public final BigInteger negate(BigInteger a) {
    List<BigInteger> coordinates = coordinates(a);
    coordinates.replaceAll(base::negate);
    return fromCoordinates(coordinates);
  }

  @Override
  public final String format(BigInteger a) {
    return Polynomials.format(base, coordinates(a), this::monomial);
  }

  @Override
  final BigInteger nonUnit(BigInteger index) {
    if (index.signum() == 0) {
      return ZERO;
    }
    List<BigInteger> ideal = nonUnits;
    if (ideal == null) {
      SmallRing small = SmallRing.of(this);
      ideal =
          IntStream.range(0, small.size())
              .filter(a -> !small.isUnit(a))
              .mapToObj(BigInteger::valueOf)
              .toList();
      nonUnits = ideal;
    }
    return ideal.get(index.intValueExact());
  }
}
