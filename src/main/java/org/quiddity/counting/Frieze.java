package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;

/** A tuple, repeated without end, and the frieze pattern that grows from it. */
public record Frieze(Ring ring, List<BigInteger> quiddity) {
  private static final int MAX_LENGTH = 1000;
  private static final double MAX_BITS = 1e8;

  /** The tuple must be elements of the ring, at least one. */
  public Frieze {
    quiddity = List.copyOf(quiddity);
    int length = Lengths.of(quiddity.size()).last();
    quiddity.forEach(entry -> Matrix.scalar(entry).requireOver(ring));
    if (length > MAX_LENGTH || (double) length * length * ring.size().bitLength() > MAX_BITS) {
      throw new LimitExceeded("1,000 entries in a row of a frieze, or 10^8 bits in all its rows");
    }
  }

  /** The product eta(c1)...eta(cn). */
  public Matrix product() {
    Matrix product = Matrix.IDENTITY;
    for (BigInteger entry : quiddity) {
      product = product.timesEta(ring, entry);
    }
    return product;
  }

  /** Whether the product is a scalar e, which makes this an e-quiddity cycle (Definition 3.1). */
  public boolean closes() {
    Matrix product = product();
    return product.equals(Matrix.scalar(product.a()));
  }

  /**
   * One period of the rows 0..n: zeros, ones, the tuple, and so on. Entry i of row k + 1 is the
   * continuant of the k entries from c_i on. For an e-quiddity cycle the last rows are -e and 0.
   */
  public List<List<BigInteger>> rows() {
    int length = quiddity.size();
    List<List<BigInteger>> rows = new ArrayList<>();
    rows.add(Collections.nCopies(length, ZERO));
    rows.add(Collections.nCopies(length, ONE));
    for (int k = 2; k <= length; k++) {
      Checkpoint.pass();
      List<BigInteger> row = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        BigInteger term = ring.multiply(quiddity.get((i + k - 2) % length), rows.get(k - 1).get(i));
        row.add(ring.subtract(term, rows.get(k - 2).get(i)));
      }
      rows.add(List.copyOf(row));
    }
    return List.copyOf(rows);
  }
}
