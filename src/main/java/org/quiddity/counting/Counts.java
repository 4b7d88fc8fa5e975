package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.LocalFactor;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;

/**
 * Counts the tuples (c1, ..., cn) over a ring with eta(c1)...eta(cn) equal to a target.
 *
 * <pre>{@code
 * Ring ring = Rings.parse("Z/12");
 * Counts.count(ring, 6, Matrix.parse(ring, "-1"), Method.AUTO); // 3360
 * }</pre>
 *
 * <p>Before any long work, a job that its method cannot do throws {@link Refusal}, and one that is
 * past a limit of all methods throws {@link LimitExceeded}.
 */
public final class Counts {
  private static final double MAX_COUNT_BITS = 2e7;

  /** Writing a number in decimal costs about this many multiplications of its size. */
  private static final double PRINTING = 4;

  private static final List<Method> EXPLICIT =
      List.of(Method.FORMULA, Method.RECURSION, Method.TRANSFER, Method.ENUMERATE);

  /** The number of solutions of one length. */
  public record Row(int length, BigInteger count) {}

  private final Ring ring;
  private final Lengths lengths;
  private final Matrix target;

  private Counts(Ring ring, Lengths lengths, Matrix target) {
    this.ring = ring;
    this.lengths = lengths;
    this.target = target;
  }

  public static BigInteger count(Ring ring, int length, Matrix target, Method method) {
    return table(ring, Lengths.of(length), target, method).next().count();
  }

  /** A row for each length in turn, worked out when it is asked for from the work before it. */
  public static Iterator<Row> table(Ring ring, Lengths lengths, Matrix target, Method method) {
    target.requireOver(ring);
    IntStream range = IntStream.rangeClosed(lengths.first(), lengths.last());
    if (!target.determinant(ring).equals(ONE)) {
      return range.mapToObj(length -> new Row(length, ZERO)).iterator();
    }
    List<Counter> counters = new Counts(ring, lengths, target).plan(method);
    return range.mapToObj(length -> new Row(length, product(counters, length))).iterator();
  }

  /** The Chinese remainder theorem. */
  private static BigInteger product(List<Counter> counters, int length) {
    Checkpoint.pass();
    if (counters.size() == 1) {
      return counters.get(0).count(length);
    }
    int half = counters.size() / 2;
    return product(counters.subList(0, half), length)
        .multiply(product(counters.subList(half, counters.size()), length));
  }

  private List<Counter> plan(Method method) {
    requirePrintable();
    List<Counter> counters = counters(method);
    Cost cost = cost(counters);
    if (cost.isFeasible()) {
      return counters;
    }
    if (method == Method.AUTO) {
      throw new Refusal("no method can do this count" + obstacles());
    }
    throw new Refusal(
        "the method "
            + method
            + " cannot do this count: "
            + cost.obstacle()
            + ". "
            + alternative());
  }

  private void requirePrintable() {
    // There are about |R|^(n-3) solutions.
    int shift = Math.max(0, ring.size().bitLength() - Long.SIZE);
    double bits = shift + Math.log(ring.size().shiftRight(shift).doubleValue()) / Math.log(2);
    if (bits * (lengths.last() - 3) > MAX_COUNT_BITS) {
      throw new LimitExceeded("20,000,000 bits in a count; ask for a shorter length");
    }
    if (!Cost.of(lengths.total(n -> PRINTING * Cost.multiplication(bits * n))).isFeasible()) {
      throw new LimitExceeded("6e+10 steps in writing out a table; ask for fewer lengths");
    }
  }

  private String alternative() {
    return Stream.concat(EXPLICIT.stream(), Stream.of(Method.AUTO))
        .filter(method -> cost(counters(method)).isFeasible())
        .min(Comparator.comparingDouble(method -> cost(counters(method)).steps()))
        .map(method -> "Use --method " + method + ", which can.")
        .orElse("No other method can do it either.");
  }

  private String obstacles() {
    StringBuilder text = new StringBuilder(":");
    for (Method method : EXPLICIT) {
      text.append("\n  ").append(method).append(": ").append(cost(counters(method)).obstacle());
    }
    return text.toString();
  }

  private Cost cost(List<Counter> counters) {
    return counters.stream().map(counter -> counter.cost(lengths)).reduce(Cost.NONE, Cost::plus);
  }

  /** Counters whose counts multiply to the one wanted. Enumeration takes the ring whole. */
  private List<Counter> counters(Method method) {
    if (method == Method.ENUMERATE) {
      return List.of(new Enumeration(ring, target));
    }
    List<Counter> counters = new ArrayList<>();
    for (LocalFactor factor : ring.localFactors()) {
      counters.add(counter(method, factor, target.map(factor.projection())));
    }
    return counters;
  }

  private Counter counter(Method method, LocalFactor factor, Matrix localTarget) {
    return switch (method) {
      case FORMULA -> new Formula(factor, localTarget);
      case RECURSION -> new Recursion(factor, localTarget);
      case TRANSFER -> new Transfer(factor.ring(), localTarget);
      case ENUMERATE -> new Enumeration(factor.ring(), localTarget);
      case AUTO ->
          EXPLICIT.stream()
              .map(explicit -> counter(explicit, factor, localTarget))
              .min(Comparator.comparingDouble(counter -> counter.cost(lengths).steps()))
              .orElseThrow();
    };
  }
}
