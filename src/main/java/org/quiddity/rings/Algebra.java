package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.LimitExceeded;

/** A ring that is a free module over a base ring, on a basis of monomials that starts with 1. */
abstract sealed class Algebra extends Ring permits PolynomialQuotient, MonomialQuotient {
  /** The most coordinates that an element has over the integers. */
  static final int MAX_DIMENSION = 256;

  /** Up to this size, arithmetic is looked up in tables that are made on first use. */
  private static final BigInteger MAX_TABULATED = BigInteger.valueOf(1024);

  final Ring base;
  final int rank;
  private volatile @Nullable SmallRing tables;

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
    return digits(element, base.size());
  }

  /** As many digits as the rank, the lowest first. */
  final List<BigInteger> digits(BigInteger number, BigInteger radix) {
    List<BigInteger> digits = new ArrayList<>(rank);
    BigInteger rest = number;
    for (int i = 0; i < rank; i++) {
      BigInteger[] division = rest.divideAndRemainder(radix);
      digits.add(division[1]);
      rest = division[0];
    }
    return digits;
  }

  /** Missing coordinates are zero. */
  final BigInteger fromCoordinates(List<BigInteger> coordinates) {
    BigInteger element = ZERO;
    for (int i = coordinates.size() - 1; i >= 0; i--) {
      element = element.multiply(base.size()).add(coordinates.get(i));
    }
    return element;
  }

  /** The product, worked out from the coordinates. */
  abstract BigInteger expandProduct(BigInteger a, BigInteger b);

  /** Requires a ring that {@link SmallRing#fits}. */
  final SmallRing tables() {
    SmallRing known = tables;
    if (known == null) {
      known = SmallRing.tabulate(this);
      tables = isTabulated() ? known : null;
    }
    return known;
  }

  private boolean isTabulated() {
    return size().compareTo(MAX_TABULATED) <= 0;
  }

  private boolean inBase(BigInteger a) {
    return a.compareTo(base.size()) < 0;
  }

  @Override
  public final BigInteger multiply(BigInteger a, BigInteger b) {
    if (inBase(a) && inBase(b)) {
      return base.multiply(a, b);
    }
    return isTabulated()
        ? BigInteger.valueOf(tables().multiply(a.intValue(), b.intValue()))
        : expandProduct(a, b);
  }

  @Override
  public final double multiplicationCost() {
    return isTabulated() ? 50 : 200.0 * rank + base.multiplicationCost() * rank * rank / 2;
  }

  @Override
  public final BigInteger add(BigInteger a, BigInteger b) {
    if (inBase(a) && inBase(b)) {
      return base.add(a, b);
    }
    if (isTabulated()) {
      return BigInteger.valueOf(tables().add(a.intValue(), b.intValue()));
    }
    List<BigInteger> sum = coordinates(a);
    List<BigInteger> other = coordinates(b);
    for (int i = 0; i < rank; i++) {
      sum.set(i, base.add(sum.get(i), other.get(i)));
    }
    return fromCoordinates(sum);
  }

  @Override
  public final BigInteger negate(BigInteger a) {
    if (inBase(a)) {
      return base.negate(a);
    }
    if (isTabulated()) {
      return BigInteger.valueOf(tables().negate(a.intValue()));
    }
    List<BigInteger> coordinates = coordinates(a);
    coordinates.replaceAll(base::negate);
    return fromCoordinates(coordinates);
  }

  @Override
  public final String format(BigInteger a) {
    return Polynomials.format(base, coordinates(a), this::monomial);
  }

  @Override
  public final Optional<BigInteger> inverse(BigInteger a) {
    if (inBase(a)) {
      return base.inverse(a);
    }
    if (isTabulated()) {
      int inverse = tables().inverse(a.intValue());
      return inverse < 0 ? Optional.empty() : Optional.of(BigInteger.valueOf(inverse));
    }
    // Lagrange's theorem in the group of units.
    BigInteger units = ONE;
    for (LocalFactor factor : localFactors()) {
      units = units.multiply(factor.ring().size().subtract(factor.idealSize()));
    }
    BigInteger candidate = power(a, units.subtract(ONE));
    return multiply(a, candidate).equals(ONE) ? Optional.of(candidate) : Optional.empty();
  }

  @Override
  public final Stream<BigInteger> quotients(BigInteger product, BigInteger factor) {
    if (factor.signum() == 0) {
      return product.signum() == 0 ? elements() : Stream.empty();
    }
    return inverse(factor)
        .map(inverse -> Stream.of(multiply(product, inverse)))
        .orElseGet(() -> elements().filter(x -> multiply(factor, x).equals(product)));
  }
}
