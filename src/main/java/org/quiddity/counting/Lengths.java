package org.quiddity.counting;

import java.util.function.IntToDoubleFunction;

/** The lengths from first to last, both included. */
public record Lengths(int first, int last) {
  /** Throws {@link IllegalArgumentException} unless 1 <= first <= last. */
  public Lengths {
    if (first < 1) {
      throw new IllegalArgumentException("a length must be at least 1");
    }
    if (last < first) {
      throw new IllegalArgumentException(
          "the range " + first + ".." + last + " is empty: put the smaller length first");
    }
  }

  public static Lengths of(int length) {
    return new Lengths(length, length);
  }

  /** Roughly the sum over the lengths of a cost that grows like a small power. */
  double total(IntToDoubleFunction cost) {
    int middle = first + (last - first) / 2;
    double mean =
        (cost.applyAsDouble(first) + 4 * cost.applyAsDouble(middle) + cost.applyAsDouble(last)) / 6;
    return (last - first + 1.0) * mean;
  }
}
