package org.quiddity.benchmark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.quiddity.counting.Counts;
import org.quiddity.counting.Method;
import org.quiddity.counting.Refusal;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;

/**
 * Warm times of the counting methods, beside a plain walk over SL2, whose answers they must give.
 */
final class CountingBenchmark {
  private record Job(int modulus, int length) {}

  private static final Job TARGET = new Job(64, 12);
  private static final List<Job> JOBS =
      List.of(new Job(8, 8), new Job(27, 12), TARGET, new Job(81, 12));
  private static final List<Method> METHODS =
      List.of(Method.ENUMERATE, Method.TRANSFER, Method.RECURSION, Method.FORMULA, Method.AUTO);

  private CountingBenchmark() {}

  static List<Table> run(Table targets) {
    List<String> headings = new ArrayList<>(List.of("Ring", "Length", "Plain walk"));
    METHODS.forEach(method -> headings.add("`" + method + "`"));
    Table table = new Table("Counting cycles with product -1, in milliseconds", headings);
    for (Job job : JOBS) {
      Timing.Run<Long> plain = Timing.run(() -> plainWalk(job.modulus, job.length));
      List<String> row =
          new ArrayList<>(
              List.of("Z/" + job.modulus, "" + job.length, Table.figure(plain.millis())));
      for (Method method : METHODS) {
        Timing timing = time(job, method, plain.answer());
        row.add(timing.toString());
        if (job.equals(TARGET) && method == Method.TRANSFER) {
          OptionalDouble peer = OptionalDouble.of(plain.millis());
          targets.target("`transfer` to the plain walk, over Z/64", timing.millis(), peer, 0.05);
        }
      }
      table.row(row);
    }
    return List.of(table);
  }

  private static Timing time(Job job, Method method, long expected) {
    try {
      Timing.Run<BigInteger> run =
          Timing.run(
              () -> {
                Ring ring = Rings.integersMod(job.modulus);
                return Counts.count(ring, job.length, Matrix.scalar(ring.image(-1)), method);
              });
      return run.answer().equals(BigInteger.valueOf(expected))
          ? Timing.of(run.millis())
          : Timing.WRONG;
    } catch (Refusal e) {
      return Timing.missing("refused");
    }
  }

  /**
   * Keeps a count for each matrix of SL2(Z/n), for a prime power n, and multiplies each by every
   * eta(x). The counts are longs, which is enough here and favours this walk. Of the first column
   * (a, c) one entry is a unit, so the entry in the same row of the second column settles the
   * other.
   */
  private static long plainWalk(int n, int length) {
    int[] inverses = new int[n];
    for (int a = 1; a < n; a++) {
      for (int b = 1; b < n; b++) {
        inverses[a] = a * b % n == 1 ? b : inverses[a];
      }
    }
    long[] counts = new long[n * n * n];
    counts[n * n] = 1;
    for (int step = 0; step < length; step++) {
      long[] next = new long[counts.length];
      for (int state = 0; state < counts.length; state++) {
        if (counts[state] == 0) {
          continue;
        }
        int a = state / n / n;
        int c = state / n % n;
        boolean topIsUnit = inverses[a] != 0;
        int top = topIsUnit ? state % n : (a * (state % n) + n - 1) * inverses[c] % n;
        int bottom = topIsUnit ? (1 + top * c) * inverses[a] % n : state % n;
        int minusA = (n - a) % n;
        int minusC = (n - c) % n;
        for (int x = 0; x < n; x++) {
          next[(top * n + bottom) * n + (inverses[top] != 0 ? minusA : minusC)] += counts[state];
          top = top + a < n ? top + a : top + a - n;
          bottom = bottom + c < n ? bottom + c : bottom + c - n;
        }
      }
      counts = next;
    }
    return counts[(n - 1) * n * n];
  }
}
