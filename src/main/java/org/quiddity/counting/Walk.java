package org.quiddity.counting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.quiddity.limits.Checkpoint;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.SmallRing;

/**
 * The transfer method over a local ring R, for tuples with entries in an ideal S, which is R or its
 * maximal ideal. It uses no result of the paper.
 *
 * <p>A product of n factors is congruent to eta(0)^n modulo S. Let M be a matrix of determinant 1
 * in that class, with columns u and v. Taking off a last factor eta(c) leaves the columns -v and u
 * + cv. As c runs through S, u + cv runs through all w in its class with det(w, v) = 1, whatever u
 * was. So from n = 1 on, the count for M is a function g(n, v) of its second column, and g(n, v) is
 * the sum of g(n - 1, w) along that line: |S|^2 states, and |S| additions for each.
 */
final class Walk {
  /** The most elements in S. */
  private static final int MAX_ENTRIES = 1024;

  /** Counts are held in digits so short that a sum of MAX_ENTRIES of them fits in a long. */
  private static final int DIGIT_BITS = 52;

  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

  /** Where the entries of a tuple lie. */
  enum Entries {
    RING,
    MAXIMAL_IDEAL
  }

  private final SmallRing ring;
  private final boolean wholeRing;

  /** The elements of S. */
  private final int[] ideal;

  /** For the cosets S, 1 + S and -1 + S, their elements in increasing order. */
  private final int[][] cosets;

  /** The place of an element within its coset. A column (b, d) is the state at both places. */
  private final int[] places;

  Walk(Ring localRing, Entries entries) {
    ring = SmallRing.of(localRing);
    wholeRing = entries == Entries.RING;
    ideal = IntStream.range(0, ring.size()).filter(this::inIdeal).toArray();
    cosets = new int[][] {ideal, coset(1), coset(ring.negate(1))};
    places = new int[ring.size()];
    for (int[] coset : cosets) {
      for (int place = 0; place < coset.length; place++) {
        places[coset[place]] = place;
      }
    }
  }

  private boolean inIdeal(int element) {
    return wholeRing || !ring.isUnit(element);
  }

  private int[] coset(int representative) {
    return Arrays.stream(ideal).map(s -> ring.add(representative, s)).sorted().toArray();
  }

  /** The coset of the top right entry of eta(0)^n, which is 0, -1, 0, 1 for n = 0, 1, 2, 3. */
  private int[] topRightCoset(int length) {
    return length % 2 == 0 ? cosets[0] : length % 4 == 1 ? cosets[2] : cosets[1];
  }

  private int[] bottomRightCoset(int length) {
    return topRightCoset(length + 3);
  }

  private int state(int b, int d) {
    return places[b] * ideal.length + places[d];
  }

  /** The counts for the empty tuple. */
  Layer start() {
    return new Layer(0, new long[0][]);
  }

  /** The counts for every target at one length. Immutable. */
  final class Layer {
    private final int length;

    /** By digit, the lowest first, and then by state. */
    private final long[][] digits;

    private Layer(int length, long[][] digits) {
      this.length = length;
      this.digits = digits;
    }

    int length() {
      return length;
    }

    /** The memory that this layer holds, with the ring's tables, which it keeps alive. */
    long bytes() {
      long tables = ring.bytes() + (long) Integer.BYTES * ring.size();
      return tables + digits.length * ((long) Long.BYTES * ideal.length * ideal.length + 24);
    }

    BigInteger count(Matrix target) {
      return count(
          target.a().intValue(),
          target.b().intValue(),
          target.c().intValue(),
          target.d().intValue());
    }

    private BigInteger count(int a, int b, int c, int d) {
      if (length == 0) {
        return a == 1 && b == 0 && c == 0 && d == 1 ? BigInteger.ONE : BigInteger.ZERO;
      }
      boolean reachable =
          ring.subtract(ring.multiply(a, d), ring.multiply(b, c)) == 1
              && inIdeal(length % 2 == 0 ? c : a)
              && Arrays.binarySearch(topRightCoset(length), b) >= 0
              && Arrays.binarySearch(bottomRightCoset(length), d) >= 0;
      BigInteger count = BigInteger.ZERO;
      for (int k = digits.length - 1; reachable && k >= 0; k--) {
        count = count.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[k][state(b, d)]));
      }
      return count;
    }

    /** The number of tuples with two more entries, any first one and this second one, in front. */
    BigInteger countAfterSecond(Matrix target, int second) {
      int a = target.a().intValue();
      int b = target.b().intValue();
      int c = target.c().intValue();
      int d = target.d().intValue();
      BigInteger total = BigInteger.ZERO;
      for (int first : ideal) {
        // The inverse of eta(x) turns the rows (r, s) into (s, xs - r).
        int e = ring.subtract(ring.multiply(first, c), a);
        int f = ring.subtract(ring.multiply(first, d), b);
        int g = ring.subtract(ring.multiply(second, e), c);
        int h = ring.subtract(ring.multiply(second, f), d);
        total = total.add(count(e, f, g, h));
      }
      return total;
    }

    Layer next() {
      long[][] sums = new long[digits.length + 1][ideal.length * ideal.length];
      if (length == 0) {
        sums[0][state(ring.negate(1), 0)] = 1;
        return new Layer(1, sums);
      }
      int[] tops = topRightCoset(length + 1);
      int[] bottoms = bottomRightCoset(length + 1);
      // In a local ring, d is a unit, or else b is.
      int[] unitBottoms = Arrays.stream(bottoms).filter(ring::isUnit).toArray();
      int[] unitTops = Arrays.stream(tops).filter(ring::isUnit).toArray();
      sumLines(sums, unitBottoms, ideal, false);
      if (unitBottoms.length < bottoms.length) {
        int[] nonUnits = Arrays.stream(ideal).filter(s -> !ring.isUnit(s)).toArray();
        sumLines(sums, unitTops, nonUnits, true);
      }
      boolean grew = Arrays.stream(sums[digits.length]).anyMatch(digit -> digit != 0);
      return new Layer(length + 1, grew ? sums : Arrays.copyOf(sums, digits.length));
    }

    /**
     * Fills in the states (slope * unit, unit), whose line is the points (slope * y + 1/unit, y).
     * Flipped, the states are (unit, slope * unit) and the points (y, slope * y - 1/unit).
     */
    private void sumLines(long[][] sums, int[] units, int[] slopes, boolean flipped) {
      int size = ideal.length;
      int heightStride = flipped ? 1 : size;
      int yStride = flipped ? size : 1;
      char[][] rises = new char[slopes.length][size];
      for (int i = 0; i < slopes.length; i++) {
        for (int y = 0; y < size; y++) {
          rises[i][y] = (char) places[ring.multiply(slopes[i], ideal[y])];
        }
      }
      int[] heights = new int[size];
      int[] line = new int[size];
      for (int unit : units) {
        Checkpoint.pass();
        int intercept = flipped ? ring.negate(ring.inverse(unit)) : ring.inverse(unit);
        for (int rise = 0; rise < size; rise++) {
          heights[rise] = places[ring.add(intercept, ideal[rise])] * heightStride;
        }
        for (int i = 0; i < slopes.length; i++) {
          char[] rise = rises[i];
          for (int y = 0; y < size; y++) {
            line[y] = heights[rise[y]] + y * yStride;
          }
          int other = ring.multiply(slopes[i], unit);
          sumLine(line, sums, flipped ? state(unit, other) : state(other, unit));
        }
      }
    }

    private void sumLine(int[] line, long[][] sums, int state) {
      long carry = 0;
      for (int k = 0; k < digits.length; k++) {
        long[] digit = digits[k];
        long sum = carry;
        for (int point : line) {
          sum += digit[point];
        }
        sums[k][state] = sum & DIGIT_MASK;
        carry = sum >>> DIGIT_BITS;
      }
      sums[digits.length][state] = carry;
    }
  }

  /** Roughly the work of reaching a length, for an S of this size, in the steps of {@link Cost}. */
  static Cost cost(BigInteger entries, int length) {
    double size = entries.doubleValue();
    if (size > MAX_ENTRIES) {
      return Cost.impossible("it takes at most 1,024 values for an entry in each local factor");
    }
    double digits = Math.ceil((double) length * entries.bitLength() / DIGIT_BITS);
    return Cost.of((size * size * (size + 8) + 200) * length * (2 + digits / 2));
  }
}
