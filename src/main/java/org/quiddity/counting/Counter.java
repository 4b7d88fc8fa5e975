package org.quiddity.counting;

import java.math.BigInteger;

/** One method at work on one ring and one target of determinant 1. Making one does no work. */
interface Counter {
  Cost cost(Lengths lengths);

  /** The cost must be feasible, and a length must not be less than the one asked for before. */
  BigInteger count(int length);
}
