package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** The matrix [[a, b], [c, d]], whose entries are elements of a {@link Ring}. */
public record Matrix(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
  public static final Matrix IDENTITY = scalar(ONE);

  public static Matrix scalar(BigInteger element) {
    return new Matrix(element, ZERO, ZERO, element);
  }

  /**
   * Reads "[[a, b], [c, d]]", "[a, b; c, d]", or an element such as "-1" for a scalar matrix.
   *
   * @throws RingException if the text is none of these
   */
  public static Matrix parse(Ring ring, String text) {
    Cursor cursor =
        new Cursor(text, "a 2 by 2 matrix over " + ring, ". Write -1, 1 or [[0,1],[-1,2]]");
    String outer = cursor.open("[{");
    if (outer.isEmpty()) {
      BigInteger element = PolynomialParser.element(ring, cursor);
      cursor.expectEnd();
      return scalar(element);
    }
    BigInteger[] entries = new BigInteger[4];
    for (int row = 0; row < 2; row++) {
      String inner = cursor.open("[{");
      entries[2 * row] = PolynomialParser.element(ring, cursor);
      cursor.expect(",");
      entries[2 * row + 1] = PolynomialParser.element(ring, cursor);
      cursor.close(inner);
      if (row == 0 && !cursor.accept(";")) {
        cursor.expect(",");
      }
    }
    cursor.close(outer);
    cursor.expectEnd();
    return new Matrix(entries[0], entries[1], entries[2], entries[3]);
  }

  /** Throws {@link RingException} unless every entry is the number of an element of the ring. */
  public void requireOver(Ring ring) {
    for (BigInteger entry : List.of(a, b, c, d)) {
      if (entry.signum() < 0 || entry.compareTo(ring.size()) >= 0) {
        throw new RingException(
            ring + " has no element number " + entry + "; Ring.image turns an integer into one");
      }
    }
  }

  public Matrix map(UnaryOperator<BigInteger> onEntries) {
    return new Matrix(
        onEntries.apply(a), onEntries.apply(b), onEntries.apply(c), onEntries.apply(d));
  }

  public BigInteger determinant(Ring ring) {
    return ring.subtract(ring.multiply(a, d), ring.multiply(b, c));
  }

  /** This matrix times eta(x) = [[x, -1], [1, 0]] (Definition 2.1). */
  public Matrix timesEta(Ring ring, BigInteger x) {
    return new Matrix(
        ring.add(ring.multiply(a, x), b),
        ring.negate(a),
        ring.add(ring.multiply(c, x), d),
        ring.negate(c));
  }

  /** The inverse of eta(x) times this matrix: what is left of a product that starts with x. */
  public Matrix afterEta(Ring ring, BigInteger x) {
    return new Matrix(
        c, d, ring.subtract(ring.multiply(x, c), a), ring.subtract(ring.multiply(x, d), b));
  }

  /** Text that {@link #parse} reads back. */
  public String format(Ring ring) {
    return "[[%s,%s],[%s,%s]]"
        .formatted(ring.format(a), ring.format(b), ring.format(c), ring.format(d));
  }
}
