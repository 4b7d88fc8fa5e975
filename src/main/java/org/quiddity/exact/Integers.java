package org.quiddity.exact;

import java.math.BigInteger;
import javolution.context.ConcurrentContext;
import org.jscience.mathematics.number.LargeInteger;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/** The operations of JScience's {@link LargeInteger} that need care. */
final class Integers {
  /** A gcd takes quadratic time and cannot be interrupted; at this size, about half a second. */
  private static final int MAX_GCD_BITS = 250_000;

  private static final int EUCLID_STEPS_PAST_LIMIT = 4;
  private static final int WORD = 62;

  static {
    // Else large products are handed to Javolution's own threads, which an interrupt upsets.
    ConcurrentContext.setConcurrency(0);
  }

  private Integers() {}

  static LargeInteger of(long value) {
    return LargeInteger.valueOf(value);
  }

  static LargeInteger of(BigInteger value) {
    return LargeInteger.valueOf(value);
  }

  static BigInteger toBigInteger(LargeInteger value) {
    if (isWord(value)) {
      return BigInteger.valueOf(value.longValue());
    }
    byte[] bytes = new byte[value.bitLength() / Byte.SIZE + 2];
    return new BigInteger(bytes, 0, value.toByteArray(bytes, 0));
  }

  static boolean isOne(LargeInteger value) {
    return value.equals(1L);
  }

  /** JScience's own test ignores the sign. */
  static boolean isPowerOfTwo(LargeInteger value) {
    return value.isPositive() && value.getLowestSetBit() == value.bitLength() - 1;
  }

  /** The quotient, rounded toward zero. */
  static LargeInteger quotient(LargeInteger dividend, LargeInteger divisor) {
    if (isOne(divisor)) {
      return dividend;
    } else if (isWord(dividend) && isWord(divisor)) {
      return of(dividend.longValue() / divisor.longValue());
    } else if (isPowerOfTwo(divisor)) {
      LargeInteger size = dividend.abs().shiftRight(divisor.getLowestSetBit());
      return dividend.isNegative() ? size.opposite() : size;
    }
    return dividend.divide(divisor);
  }

  /** Never negative, unlike JScience's own gcd of 0 and a negative number. */
  static LargeInteger gcd(LargeInteger first, LargeInteger second) {
    if (isWord(first) && isWord(second)) {
      return of(gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
    } else if (first.isZero() || second.isZero()) {
      return first.plus(second).abs();
    }
    int twos = Math.min(first.getLowestSetBit(), second.getLowestSetBit());
    return gcdOfPositive(oddPart(first), oddPart(second)).shiftLeft(twos);
  }

  private static LargeInteger gcdOfPositive(LargeInteger first, LargeInteger second) {
    LargeInteger large = first.isLargerThan(second) ? first : second;
    LargeInteger small = first.isLargerThan(second) ? second : first;
    // Powers of one base, the usual huge operands, fall to a step or two of Euclid's algorithm.
    for (int steps = 0; small.bitLength() > MAX_GCD_BITS; steps++) {
      if (steps == EUCLID_STEPS_PAST_LIMIT) {
        throw new LimitExceeded("250,000 bits in both parts of a fraction that must be cancelled");
      }
      Checkpoint.pass();
      LargeInteger remainder = large.minus(quotient(large, small).times(small));
      large = small;
      small = remainder;
    }
    if (small.isZero()) {
      return large;
    }
    return isOne(small) ? small : large.gcd(small);
  }

  private static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  private static LargeInteger oddPart(LargeInteger value) {
    return value.abs().shiftRight(value.getLowestSetBit());
  }

  private static boolean isWord(LargeInteger value) {
    return value.bitLength() <= WORD;
  }
}
