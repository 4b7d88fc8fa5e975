package org.quiddity.rings;

import java.math.BigInteger;
import java.util.List;
import org.quiddity.limits.LimitExceeded;

/**
 * Makes rings. Every method throws {@link RingException} when there is no such ring, and {@link
 * LimitExceeded} when it is too large.
 */
public final class Rings {
  private Rings() {}

  /** Reads a name such as Z/360, Z/2^10, F_9, GR(4,2) or GF(2)[x,y]/(x^2,x*y,y^2). */
  public static Ring parse(String name) {
    return RingParser.parse(name);
  }

  /** Z/N. */
  public static Ring integersMod(BigInteger modulus) {
    return integersMod(modulus, List.of(modulus));
  }

  /** Z/N. */
  public static Ring integersMod(long modulus) {
    return integersMod(BigInteger.valueOf(modulus));
  }

  static Ring integersMod(BigInteger modulus, List<BigInteger> knownDivisors) {
    if (modulus.compareTo(BigInteger.TWO) < 0) {
      throw new RingException("the N of Z/N must be at least 2");
    }
    Ring.requireSizeBits(modulus.bitLength());
    return new IntegersMod(modulus, knownDivisors);
  }

  /** GF(q), which for a prime q equals Z/q. */
  public static Ring galoisField(BigInteger size) {
    BigInteger prime = primeOf(size, "the size of a finite field");
    return galoisRing(prime, Primes.valuation(prime, size));
  }

  /** GR(p^r, d), which equals Z/p^r for d = 1 and GF(p^d) for r = 1. */
  public static Ring galoisRing(BigInteger characteristic, int degree) {
    BigInteger prime = primeOf(characteristic, "the p^r of GR(p^r,d)");
    if (degree < 1) {
      throw new RingException("the d of GR(p^r,d) must be at least 1");
    }
    Algebra.requireDimension(degree);
    Ring.requireSizeBits((characteristic.bitLength() - 1L) * degree);
    return degree == 1
        ? new IntegersMod(characteristic, List.of(prime))
        : new GaloisRing(prime, characteristic, degree);
  }

  private static BigInteger primeOf(BigInteger power, String role) {
    Ring.requireSizeBits(power.bitLength());
    return Primes.primeOfPower(power)
        .orElseThrow(() -> new RingException(role + " must be a power of a prime"));
  }
}
