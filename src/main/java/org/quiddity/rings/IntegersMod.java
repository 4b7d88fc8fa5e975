package org.quiddity.rings;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Z/N. */
final class IntegersMod extends Ring {
  private final List<BigInteger> knownDivisors;

  /** Takes numbers made of the primes of the modulus, all of them: they spare us factoring it. */
  IntegersMod(BigInteger modulus, List<BigInteger> knownDivisors) {
    super("Z/" + modulus, modulus, modulus);
    this.knownDivisors = List.copyOf(knownDivisors);
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return sum.compareTo(size()) < 0 ? sum : sum.subtract(size());
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return a.signum() == 0 ? a : size().subtract(a);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b).mod(size());
  }

  @Override
  public double multiplicationCost() {
    return 50 + Math.pow(size().bitLength() / 32.0, 2);
  }

  @Override
  public Optional<BigInteger> inverse(BigInteger a) {
    return a.gcd(size()).equals(ONE) ? Optional.of(a.modInverse(size())) : Optional.empty();
  }

  @Override
  public Stream<BigInteger> quotients(BigInteger product, BigInteger factor) {
    BigInteger gcd = factor.gcd(size());
    if (product.mod(gcd).signum() != 0) {
      return Stream.empty();
    }
    BigInteger step = size().divide(gcd);
    BigInteger least = product.divide(gcd).multiply(factor.divide(gcd).modInverse(step)).mod(step);
    return Stream.iterate(least, x -> x.compareTo(size()) < 0, step::add);
  }

  @Override
  public String format(BigInteger a) {
    return a.toString();
  }

  @Override
  Map<String, BigInteger> generators() {
    return Map.of();
  }

  @Override
  List<LocalFactor> split() {
    List<LocalFactor> factors = new ArrayList<>();
    for (BigInteger prime : Primes.dividing(knownDivisors)) {
      BigInteger power = prime.pow(Primes.valuation(prime, size()));
      Ring factor = power.equals(size()) ? this : new IntegersMod(power, List.of(prime));
      factors.add(new LocalFactor(factor, prime, factor::image));
    }
    return factors;
  }

  @Override
  BigInteger nonUnit(BigInteger index) {
    return index.multiply(localFactors().get(0).residueSize());
  }
}
