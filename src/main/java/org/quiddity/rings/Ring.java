package org.quiddity.rings;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/**
 * A finite commutative ring. Immutable and thread-safe; rings with the same name are equal.
 *
 * <pre>{@code
 * Ring ring = Rings.parse("GF(3)[x]/(x^2)");
 * BigInteger unit = ring.element("1 + x");
 * ring.format(ring.inverse(unit).orElseThrow()); // "2*x+1"
 * }</pre>
 *
 * <p>An element is its number in 0..size-1, whose digits in base {@link #characteristic} are its
 * coordinates. So 0 is zero, 1 is one, and in Z/N the number is the least residue. The operations
 * must not be given any other number.
 */
public abstract sealed class Ring permits IntegersMod, Algebra {
  /** The most binary digits in the number of elements. */
  static final int MAX_SIZE_BITS = 20_000;

  private final String name;
  private final BigInteger size;
  private final BigInteger characteristic;
  private volatile @Nullable List<LocalFactor> localFactors;

  Ring(String name, BigInteger size, BigInteger characteristic) {
    requireSizeBits(size.bitLength());
    this.name = name;
    this.size = size;
    this.characteristic = characteristic;
  }

  static void requireSizeBits(long bits) {
    if (bits > MAX_SIZE_BITS) {
      throw new LimitExceeded("20,000 bits in the size of a ring");
    }
  }

  public final BigInteger size() {
    return size;
  }

  public final BigInteger characteristic() {
    return characteristic;
  }

  /** Whether this is Z/N, which the prime fields are. */
  public final boolean isIntegersMod() {
    return size.equals(characteristic);
  }

  /** The image of an integer. */
  public final BigInteger image(BigInteger integer) {
    return integer.mod(characteristic);
  }

  public final BigInteger image(long integer) {
    return image(BigInteger.valueOf(integer));
  }

  public abstract BigInteger add(BigInteger a, BigInteger b);

  public abstract BigInteger negate(BigInteger a);

  public abstract BigInteger multiply(BigInteger a, BigInteger b);

  /** Roughly the nanoseconds that {@link #multiply} takes, for estimates of work. */
  public abstract double multiplicationCost();

  public final BigInteger subtract(BigInteger a, BigInteger b) {
    return add(a, negate(b));
  }

  /** The exponent must not be negative. 0^0 is 1. */
  public final BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new IllegalArgumentException("negative exponent " + exponent);
    }
    BigInteger result = ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Checkpoint.pass();
      result = multiply(result, result);
      if (exponent.testBit(bit)) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  /** Empty unless the element is a unit. */
  public abstract Optional<BigInteger> inverse(BigInteger a);

  /**
   * Every x with factor * x = product, lazily and in increasing order. Outside Z/N, a factor that
   * is a non-zero non-unit takes a search of the whole ring.
   */
  public abstract Stream<BigInteger> quotients(BigInteger product, BigInteger factor);

  /** Lazily, in increasing order. */
  public final Stream<BigInteger> elements() {
    return Stream.iterate(BigInteger.ZERO, x -> x.compareTo(size) < 0, ONE::add);
  }

  public final boolean isUnit(BigInteger a) {
    return inverse(a).isPresent();
  }

  /** The element as a polynomial in the ring's generators, which {@link #element} reads back. */
  public abstract String format(BigInteger a);

  /**
   * Reads an element such as "-1" or "1 + 2x".
   *
   * @throws RingException if the text is no element of this ring
   */
  public final BigInteger element(String text) {
    Cursor cursor = new Cursor(text, "an element of " + this, "");
    BigInteger element = PolynomialParser.element(this, cursor);
    cursor.expectEnd();
    return element;
  }

  /** Reads elements separated by commas, in brackets or not, such as "1,2,2,1,3". */
  public final List<BigInteger> tuple(String text) {
    Cursor cursor =
        new Cursor(text, "a tuple over " + this, ". Separate the entries by commas: 1,2,2,1,3");
    String bracket = cursor.isBracketed() ? cursor.open("([") : "";
    List<BigInteger> entries = new ArrayList<>();
    do {
      entries.add(PolynomialParser.element(this, cursor));
    } while (cursor.accept(","));
    cursor.close(bracket);
    cursor.expectEnd();
    return List.copyOf(entries);
  }

  /** The elements that have names, such as the x of GF(3)[x]/(x^2). */
  abstract Map<String, BigInteger> generators();

  /**
   * The local rings whose product this ring is, by the Chinese remainder theorem.
   *
   * @throws LimitExceeded if the characteristic is too hard to factor
   */
  public final List<LocalFactor> localFactors() {
    List<LocalFactor> factors = localFactors;
    if (factors == null) {
      factors = List.copyOf(split());
      localFactors = factors;
    }
    return factors;
  }

  abstract List<LocalFactor> split();

  public final boolean isLocal() {
    return localFactors().size() == 1;
  }

  public final boolean isField() {
    return isLocal() && idealSize().equals(ONE);
  }

  /** The field R/I, as GF(q). Throws {@link RingException} if the ring is not local. */
  public final Ring residueField() {
    return Rings.galoisField(asLocal().residueSize());
  }

  /** The size of the maximal ideal I. Throws {@link RingException} if the ring is not local. */
  public final BigInteger idealSize() {
    return asLocal().idealSize();
  }

  /** The elements of the maximal ideal, for an index in 0..|I|-1. The first is 0. */
  public final BigInteger idealElement(BigInteger index) {
    if (index.signum() < 0 || index.compareTo(idealSize()) >= 0) {
      throw new RingException("the maximal ideal of " + this + " has no element number " + index);
    }
    return nonUnit(index);
  }

  /** As {@link #idealElement}, in a ring known to be local and for an index known to be valid. */
  abstract BigInteger nonUnit(BigInteger index);

  /** The ring as its own only factor. Throws {@link RingException} if it is not local. */
  public final LocalFactor asLocal() {
    if (!isLocal()) {
      throw new RingException(this + " is not a local ring: it has several maximal ideals");
    }
    return localFactors().get(0);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Ring ring && name.equals(ring.name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  /** The standard name, which {@link Rings#parse} reads back. */
  @Override
  public final String toString() {
    return name;
  }
}
