package org.quiddity.counting;

import java.math.BigInteger;
import org.quiddity.limits.Checkpoint;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.SmallRing;

/** Multiplies out every tuple, over any ring. The other methods are tested against this one. */
record Enumeration(Ring ring, Matrix target) implements Counter {
  private static final double STEPS_PER_TUPLE = 20;

  @Override
  public Cost cost(Lengths lengths) {
    double size = ring.size().doubleValue();
    double tuples = Math.pow(size, lengths.last()) * size / (size - 1);
    if (!SmallRing.fits(ring)) {
      return Cost.impossible("the ring has too many elements to list");
    }
    return Cost.of(Math.min(STEPS_PER_TUPLE * tuples, Double.MAX_VALUE));
  }

  @Override
  public BigInteger count(int length) {
    return BigInteger.valueOf(new Search(SmallRing.of(ring), target).count(length, 1, 0, 0, 1));
  }

  private static final class Search {
    private final SmallRing ring;
    private final int targetA;
    private final int targetB;
    private final int targetC;
    private final int targetD;

    Search(SmallRing ring, Matrix target) {
      this.ring = ring;
      targetA = target.a().intValue();
      targetB = target.b().intValue();
      targetC = target.c().intValue();
      targetD = target.d().intValue();
    }

    /** The ways to reach the target from the product [[a, b], [c, d]] with so many more factors. */
    long count(int factors, int a, int b, int c, int d) {
      if (factors == 0) {
        return a == targetA && b == targetB && c == targetC && d == targetD ? 1 : 0;
      }
      Checkpoint.pass();
      long count = 0;
      for (int x = 0; x < ring.size(); x++) {
        int top = ring.add(ring.multiply(a, x), b);
        int bottom = ring.add(ring.multiply(c, x), d);
        count += count(factors - 1, top, ring.negate(a), bottom, ring.negate(c));
      }
      return count;
    }
  }
}
