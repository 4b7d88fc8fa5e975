package org.quiddity.prover.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;

/** The prover's arithmetic on constants. */
public final class Numbers {
  private static final int LARGEST_TRIAL_DIVISOR = 1 << 16;

  private Numbers() {}

  public static BigFraction exactly(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? new BigFraction(decimal.toBigIntegerExact())
        : new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  public static BigInteger floor(BigFraction number) {
    BigInteger numerator = number.getNumerator();
    return numerator
        .subtract(numerator.mod(number.getDenominator()))
        .divide(number.getDenominator());
  }

  public static BigInteger ceiling(BigFraction number) {
    return floor(number.negate()).negate();
  }

  static BigInteger lcm(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.divide(a.gcd(b)).multiply(b);
  }

  static BigFraction pow(BigFraction base, int exponent) {
    if (base.abs().equals(BigFraction.ONE)) {
      return exponent % 2 == 0 ? BigFraction.ONE : base;
    }
    int magnitude = Math.abs(exponent);
    Sizes.checkNumber((Sizes.bits(base) - 2) * magnitude);
    BigInteger numerator = base.getNumerator().pow(magnitude);
    BigInteger denominator = base.getDenominator().pow(magnitude);
    return exponent < 0
        ? new BigFraction(denominator, numerator)
        : new BigFraction(numerator, denominator);
  }

  /** How often the base, at least 2, divides the number, which is not 0. */
  public static int valuation(BigInteger base, BigInteger number) {
    Checkpoint.pass();
    if (number.mod(base).signum() != 0) {
      return 0;
    }
    int even = 2 * valuation(base.multiply(base), number);
    return number.divide(base.pow(even)).mod(base).signum() == 0 ? even + 1 : even;
  }

  public static int valuation(BigInteger base, BigFraction number) {
    return valuation(base, number.getNumerator()) - valuation(base, number.getDenominator());
  }

  /** The factors of |number| in rising order: primes, but for a last one of 33 bits or more. */
  public static Map<BigInteger, Integer> factors(BigInteger number) {
    Map<BigInteger, Integer> factors = new LinkedHashMap<>();
    BigInteger rest = number.abs();
    for (long trial = 2; trial <= LARGEST_TRIAL_DIVISOR; trial += trial == 2 ? 1 : 2) {
      if (rest.compareTo(BigInteger.valueOf(trial * trial)) < 0) {
        break;
      }
      BigInteger prime = BigInteger.valueOf(trial);
      int times = valuation(prime, rest);
      if (times > 0) {
        factors.put(prime, times);
        rest = rest.divide(prime.pow(times));
      }
    }
    if (rest.compareTo(BigInteger.ONE) > 0) {
      factors.put(rest, 1);
    }
    return factors;
  }

  /** True only of a number that is certainly no prime. */
  public static boolean isNotPrime(BigInteger number) {
    return number.signum() <= 0 || (number.bitLength() < 2048 && !number.isProbablePrime(64));
  }
}
