package org.quiddity.exact;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jscience.mathematics.number.LargeInteger;
import org.jspecify.annotations.Nullable;

/**
 * A rational number in lowest terms. JScience's {@code Rational} takes a full gcd after every
 * operation, even on integers and powers; this cancels only what can cancel (Knuth, TAOCP 4.5.1).
 */
final class Fraction implements Scalar, Comparable<Fraction> {
  /** Integers of at most this many bits, most of all that occur, are also kept as a long. */
  private static final int WORD_BITS = 62;

  private static final int LARGEST_SHARED = 512;
  private static final List<Fraction> SHARED =
      LongStream.rangeClosed(-LARGEST_SHARED, LARGEST_SHARED)
          .mapToObj(value -> whole(Integers.of(value)))
          .toList();

  static final Fraction ZERO = of(0);
  static final Fraction ONE = of(1);
  static final Fraction TWO = of(2);

  private final LargeInteger numerator;
  private final LargeInteger denominator;
  private final int bits;
  private final boolean integer;
  private final boolean isWord;
  private final long word;

  private Fraction(LargeInteger numerator, LargeInteger denominator) {
    this.numerator = numerator;
    this.denominator = numerator.isZero() ? LargeInteger.ONE : denominator;
    this.bits = Math.max(numerator.abs().bitLength(), this.denominator.bitLength());
    this.integer = Integers.isOne(this.denominator);
    this.isWord = integer && bits <= WORD_BITS;
    this.word = numerator.longValue();
  }

  static Fraction of(long value) {
    return value >= -LARGEST_SHARED && value <= LARGEST_SHARED
        ? SHARED.get((int) value + LARGEST_SHARED)
        : whole(Integers.of(value));
  }

  static Fraction of(long numerator, long denominator) {
    return of(numerator).over(of(denominator));
  }

  static Fraction of(BigInteger value) {
    return value.bitLength() <= WORD_BITS ? of(value.longValue()) : whole(Integers.of(value));
  }

  static Fraction of(BigDecimal value) {
    if (value.scale() <= 0) {
      return of(value.toBigInteger());
    }
    return of(value.unscaledValue()).over(of(BigInteger.TEN.pow(value.scale())));
  }

  private static Fraction whole(LargeInteger value) {
    return new Fraction(value, LargeInteger.ONE);
  }

  BigInteger numerator() {
    return isWord ? BigInteger.valueOf(word) : Integers.toBigInteger(numerator);
  }

  BigInteger denominator() {
    return Integers.toBigInteger(denominator);
  }

  boolean isInteger() {
    return integer;
  }

  boolean isEven() {
    return isInteger() && numerator.isEven();
  }

  /** Exact below 2^62; above, wrong with probability below 2^-100. */
  boolean isPrime() {
    if (!integer || signum() <= 0) {
      return false;
    }
    return isWord ? LongMath.isPrime(word) : numerator().isProbablePrime(100);
  }

  Fraction plus(Fraction other) {
    if (isWord && other.isWord) {
      return of(word + other.word);
    } else if (integer && other.integer) {
      return whole(numerator.plus(other.numerator));
    }
    LargeInteger common = Integers.gcd(denominator, other.denominator);
    LargeInteger own = Integers.quotient(denominator, common);
    LargeInteger others = Integers.quotient(other.denominator, common);
    LargeInteger sum = numerator.times(others).plus(other.numerator.times(own));
    LargeInteger cancelled = Integers.gcd(sum, common);
    return new Fraction(
        Integers.quotient(sum, cancelled),
        own.times(Integers.quotient(other.denominator, cancelled)));
  }

  @Override
  public Scalar plus(Scalar other) {
    return other instanceof Fraction fraction ? plus(fraction) : other.plus(this);
  }

  Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  Fraction times(Fraction other) {
    if (isWord && other.isWord && bits + other.bits <= WORD_BITS) {
      return of(word * other.word);
    } else if (integer && other.integer) {
      return whole(numerator.times(other.numerator));
    }
    LargeInteger down = Integers.gcd(numerator, other.denominator);
    LargeInteger up = Integers.gcd(other.numerator, denominator);
    return new Fraction(
        Integers.quotient(numerator, down).times(Integers.quotient(other.numerator, up)),
        Integers.quotient(denominator, up).times(Integers.quotient(other.denominator, down)));
  }

  @Override
  public Scalar times(Scalar other) {
    return other instanceof Fraction fraction ? times(fraction) : other.times(this);
  }

  Fraction over(Fraction other) {
    return times(other.inverse());
  }

  /** The exponent must not be negative. */
  Fraction pow(int exponent) {
    return new Fraction(power(numerator, exponent), power(denominator, exponent));
  }

  private static LargeInteger power(LargeInteger base, int exponent) {
    if (exponent == 0 || Integers.isOne(base)) {
      return LargeInteger.ONE;
    } else if (Integers.isPowerOfTwo(base)) {
      return LargeInteger.ONE.shiftLeft(base.getLowestSetBit() * exponent);
    }
    LargeInteger half = power(base, exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
  }

  @Override
  public Fraction negate() {
    return isWord ? of(-word) : new Fraction(numerator.opposite(), denominator);
  }

  @Override
  public Fraction inverse() {
    if (isZero()) {
      throw new Undefined("division by zero");
    }
    return new Fraction(signum() < 0 ? denominator.opposite() : denominator, numerator.abs());
  }

  Fraction abs() {
    return signum() < 0 ? negate() : this;
  }

  Fraction floor() {
    if (isInteger()) {
      return this;
    }
    Fraction truncated = whole(Integers.quotient(numerator, denominator));
    return signum() < 0 ? truncated.minus(ONE) : truncated;
  }

  Fraction ceiling() {
    return negate().floor().negate();
  }

  /** Both must be integers, and the modulus positive. */
  Fraction mod(Fraction modulus) {
    if (isWord && modulus.isWord) {
      return of(Math.floorMod(word, modulus.word));
    }
    LargeInteger times = Integers.quotient(numerator, modulus.numerator);
    Fraction remainder = whole(numerator.minus(times.times(modulus.numerator)));
    return remainder.signum() < 0 ? remainder.plus(modulus) : remainder;
  }

  /** Both must be integers. */
  Fraction gcd(Fraction other) {
    return whole(Integers.gcd(numerator, other.numerator));
  }

  /** The non-negative rational square root, if there is one. */
  Optional<Fraction> squareRoot() {
    if (signum() < 0) {
      return Optional.empty();
    }
    Fraction root = of(numerator().sqrt()).over(of(denominator().sqrt()));
    return root.times(root).equals(this) ? Optional.of(root) : Optional.empty();
  }

  @Override
  public boolean isZero() {
    return numerator.isZero();
  }

  @Override
  public int signum() {
    return isZero() ? 0 : numerator.isNegative() ? -1 : 1;
  }

  /** The length of the longer of numerator and denominator. */
  @Override
  public long bits() {
    return bits;
  }

  @Override
  public int compareTo(Fraction other) {
    if (isWord && other.isWord) {
      return Long.compare(word, other.word);
    } else if (integer && other.integer) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.times(other.denominator).compareTo(other.numerator.times(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Fraction fraction) || word != fraction.word) {
      return false;
    }
    return (isWord && fraction.isWord)
        || (numerator.equals(fraction.numerator) && denominator.equals(fraction.denominator));
  }

  @Override
  public int hashCode() {
    // Mixed well, since lists of small numbers are the keys of the memo.
    long mixed = (word + 1_000_003 * denominator.longValue() + bits) * 0x9E3779B97F4A7C15L;
    return Long.hashCode(mixed ^ (mixed >>> 29));
  }

  /** By way of {@link BigInteger}, as JScience's own printing takes quadratic time. */
  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
