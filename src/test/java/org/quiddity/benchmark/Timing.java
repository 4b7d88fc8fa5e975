package org.quiddity.benchmark;

import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A time for a right answer, or what came instead. */
record Timing(OptionalDouble millis, String remark) {
  /** A run longer than this is not repeated. The peers' scripts follow the same rule. */
  static final int LONG_RUN_MILLIS = 1000;

  /** After a shorter first run, the time is the mean of further runs that last this long. */
  static final int BATCH_MILLIS = 300;

  static final Timing WRONG = missing("**wrong**");

  /** What some work gave, and how long it takes. */
  record Run<T>(T answer, double millis) {}

  static Timing of(double millis) {
    return new Timing(OptionalDouble.of(millis), "");
  }

  static Timing missing(String why) {
    return new Timing(OptionalDouble.empty(), why);
  }

  static <T> Run<T> run(Supplier<T> work) {
    long start = System.nanoTime();
    T answer = work.get();
    double first = millisSince(start);
    return new Run<>(answer, first > LONG_RUN_MILLIS ? first : repeat(work, BATCH_MILLIS));
  }

  /** The mean time of as many runs as fill the duration. */
  static double repeat(Supplier<?> work, int millis) {
    long start = System.nanoTime();
    int runs = 0;
    do {
      var unused = work.get();
      runs++;
    } while (millisSince(start) < millis);
    return millisSince(start) / runs;
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  @Override
  public String toString() {
    return millis.isPresent() ? Table.figure(millis.getAsDouble()) : remark;
  }
}
