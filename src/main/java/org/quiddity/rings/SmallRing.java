package org.quiddity.rings;

import java.math.BigInteger;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/** The arithmetic of a {@link Ring} in machine words, on the same numbers for its elements. */
public abstract sealed class SmallRing {
  private static final int MAX_MODULUS = 1 << 30;
  private static final int MAX_TABLE_SIZE = 2500;

  private final int size;

  private SmallRing(int size) {
    this.size = size;
  }

  public static boolean fits(Ring ring) {
    int limit = ring.isIntegersMod() ? MAX_MODULUS : MAX_TABLE_SIZE;
    return ring.size().compareTo(BigInteger.valueOf(limit)) <= 0;
  }

  /** Throws {@link LimitExceeded} unless the ring {@link #fits}. */
  public static SmallRing of(Ring ring) {
    if (!fits(ring)) {
      throw new LimitExceeded(
          (ring.isIntegersMod() ? "2^30" : "2,500") + " elements for listing those of " + ring);
    }
    return ring instanceof Algebra algebra
        ? algebra.tables()
        : new Residues(ring.size().intValue());
  }

  static SmallRing tabulate(Algebra ring) {
    return new Tables(ring);
  }

  public final int size() {
    return size;
  }

  public abstract int add(int a, int b);

  public abstract int negate(int a);

  public abstract int multiply(int a, int b);

  /** The inverse, or -1 if there is none. */
  public abstract int inverse(int a);

  public final int subtract(int a, int b) {
    return add(a, negate(b));
  }

  public final boolean isUnit(int a) {
    return inverse(a) >= 0;
  }

  /** The memory that this object holds, roughly. */
  public abstract long bytes();

  private static final class Residues extends SmallRing {
    Residues(int modulus) {
      super(modulus);
    }

    @Override
    public int add(int a, int b) {
      int sum = a + b;
      return sum < size() ? sum : sum - size();
    }

    @Override
    public int negate(int a) {
      return a == 0 ? 0 : size() - a;
    }

    @Override
    public int multiply(int a, int b) {
      return (int) ((long) a * b % size());
    }

    /** Euclid's algorithm, in which each remainder is its factor times a. */
    @Override
    public int inverse(int a) {
      int remainder = size();
      int factor = 0;
      int nextRemainder = a;
      int nextFactor = 1;
      while (nextRemainder != 0) {
        int quotient = remainder / nextRemainder;
        int newRemainder = remainder - quotient * nextRemainder;
        int newFactor = factor - quotient * nextFactor;
        remainder = nextRemainder;
        factor = nextFactor;
        nextRemainder = newRemainder;
        nextFactor = newFactor;
      }
      return remainder == 1 ? Math.floorMod(factor, size()) : -1;
    }

    @Override
    public long bytes() {
      return 0;
    }
  }

  private static final class Tables extends SmallRing {
    private final char[][] sums;
    private final char[][] products;
    private final int[] negatives;
    private final int[] inverses;

    /** Asks the ring only for products of basis elements; the distributive law gives the rest. */
    Tables(Algebra ring) {
      super(ring.size().intValue());
      int size = size();
      int radix = ring.characteristic().intValue();
      sums = new char[size][size];
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          sums[a][b] = (char) ((a + b) % radix + radix * sums[a / radix][b / radix]);
        }
      }
      products = new char[size][size];
      for (int a = 1, topOfA = 1; a < size; a++) {
        Checkpoint.pass();
        topOfA = a == topOfA * radix ? a : topOfA;
        for (int b = 1, topOfB = 1; b < size; b++) {
          topOfB = b == topOfB * radix ? b : topOfB;
          if (a != topOfA) {
            products[a][b] = sums[products[topOfA][b]][products[a - topOfA][b]];
          } else if (b != topOfB) {
            products[a][b] = sums[products[a][topOfB]][products[a][b - topOfB]];
          } else {
            products[a][b] =
                (char) ring.expandProduct(BigInteger.valueOf(a), BigInteger.valueOf(b)).intValue();
          }
        }
      }
      negatives = solve(sums, 0);
      inverses = solve(products, 1);
    }

    /** For each row, the column that holds the value, or -1. */
    private static int[] solve(char[][] table, int value) {
      int[] columns = new int[table.length];
      for (int row = 0; row < table.length; row++) {
        int column = table.length - 1;
        while (column >= 0 && table[row][column] != value) {
          column--;
        }
        columns[row] = column;
      }
      return columns;
    }

    @Override
    public int add(int a, int b) {
      return sums[a][b];
    }

    @Override
    public int negate(int a) {
      return negatives[a];
    }

    @Override
    public int multiply(int a, int b) {
      return products[a][b];
    }

    @Override
    public int inverse(int a) {
      return inverses[a];
    }

    @Override
    public long bytes() {
      return 2L * Character.BYTES * size() * size();
    }
  }
}
