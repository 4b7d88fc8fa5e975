package org.quiddity.soundness;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random pieces of formulas, as text. Every piece comes in brackets or needs none. */
final class Dice {
  private final Random random;

  /** Case {@code index} of a run is the same whichever thread makes it. */
  Dice(long seed, int index) {
    this.random = new Random(new SplittableRandom(seed * 1_000_003 + index).nextLong());
  }

  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  boolean toss() {
    return random.nextBoolean();
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  String integer(int low, int high) {
    return bracket(between(low, high));
  }

  String nonZero() {
    return bracket(between(1, 4) * (toss() ? 1 : -1));
  }

  /** A sum of up to three monomials with integer coefficients. */
  String polynomial(String... names) {
    return IntStream.range(0, between(1, 3))
        .mapToObj(term -> nonZero() + factors(names))
        .collect(joining(" + ", "(", ")"));
  }

  private String factors(String... names) {
    return IntStream.range(0, between(0, 2)).mapToObj(i -> "*" + pick(names)).collect(joining());
  }

  /** A divisor that is no constant, and so not zero everywhere. */
  String divisor(String... names) {
    return "(%s^%d + %s)".formatted(pick(names), between(1, 2), integer(-3, 3));
  }

  /** A base of a power, among them some that can be 1, -1 or 0. */
  String base() {
    return pick(
        "2", "3", "4", "6", "(-1)", "(-2)", "(1/2)", "(2/3)", "x", "(x + 1)", "(-x)", "p", "(x/p)");
  }

  private static String bracket(int value) {
    return value < 0 ? "(" + value + ")" : Integer.toString(value);
  }
}
