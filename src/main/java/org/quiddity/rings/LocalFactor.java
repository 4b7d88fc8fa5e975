package org.quiddity.rings;

import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * One of the local rings whose product is a given ring.
 *
 * @param residueSize the number of elements of the residue field
 * @param projection takes an element of the whole ring to its component in this factor
 */
public record LocalFactor(Ring ring, BigInteger residueSize, UnaryOperator<BigInteger> projection) {
  /** The number of elements of the maximal ideal. */
  public BigInteger idealSize() {
    return ring.size().divide(residueSize);
  }
}
