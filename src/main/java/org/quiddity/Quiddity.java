package org.quiddity;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quiddity.check.Checker;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Entry;
import org.quiddity.counting.Counts;
import org.quiddity.counting.Method;
import org.quiddity.report.TextReport;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;
import org.quiddity.verdict.Result;

/**
 * Checks claims and counts quiddity cycles.
 *
 * <pre>{@code
 * Quiddity quiddity = Quiddity.standard();
 * quiddity.prove("sum(k, 1, n, k) = n(n + 1)/2", "n >= 0").verdict().label(); // "proved"
 * for (Result result : quiddity.check(Path.of("identities"))) {
 *   System.out.println(Quiddity.describe(result));
 * }
 * Quiddity.countCycles("Z/5", 5); // 26
 * }</pre>
 *
 * <p>A false claim is a {@link Result} that is not ok. Malformed input throws {@link
 * org.quiddity.syntax.InputException} before anything is checked. An instance is immutable and may
 * be shared between threads.
 *
 * @param timeout for each claim, after which it is undecided; must be positive
 * @param strict whether a claim fails for a condition that it does not expect
 */
public record Quiddity(Duration timeout, boolean strict) {

  public Quiddity {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
  }

  /** The settings of {@code quiddity check} without options. */
  public static Quiddity standard() {
    return new Quiddity(Checker.Options.DEFAULT.timeout(), Checker.Options.DEFAULT.strict());
  }

  public Quiddity withTimeout(Duration timeout) {
    return new Quiddity(timeout, strict);
  }

  public Quiddity withStrict(boolean strict) {
    return new Quiddity(timeout, strict);
  }

  /** Checks claim files and folders of them, on all cores. The results are in reading order. */
  public List<Result> check(Path path, Path... more) {
    return checkAll(
        Corpus.load(Stream.concat(Stream.of(path), Arrays.stream(more)).toList()).entries());
  }

  /** Checks the text of a claim file, whose {@code use} is relative to the working directory. */
  public List<Result> checkText(String text) {
    return checkAll(Corpus.parse(text, "text.qd").entries());
  }

  /** Checks one equation. Names in exponents and bounds are integers, the rest {@code var}. */
  public Result prove(String equation, String... hypotheses) {
    return checkAll(List.of(ClaimFiles.equation(equation, List.of(hypotheses)))).get(0);
  }

  /** The result as {@code quiddity check} prints it. */
  public static String describe(Result result) {
    return TextReport.PLAIN.describe(result);
  }

  /** The number of quiddity cycles: {@link #countCycles(String, int, String)} for the target -1. */
  public static BigInteger countCycles(String ring, int length) {
    return countCycles(ring, length, "-1");
  }

  /**
   * The number of tuples (c1, ..., cn) whose matrices [[c, -1], [1, 0]] multiply to the target.
   *
   * @param ring such as {@code "Z/360"}, {@code "GF(9)"} or {@code "GF(3)[x]/(x^2)"}
   * @param target {@code "-1"}, {@code "1"} or a matrix such as {@code "[[0,1],[-1,2]]"}
   * @throws IllegalArgumentException if an argument is malformed, or no method can do the count
   * @throws org.quiddity.limits.LimitExceeded if the ring or the count is past a limit of size
   */
  public static BigInteger countCycles(String ring, int length, String target) {
    Ring parsed = Rings.parse(ring);
    return Counts.count(parsed, length, Matrix.parse(parsed, target), Method.AUTO);
  }

  private List<Result> checkAll(List<? extends Entry> entries) {
    return new Checker(new Checker.Options(timeout, strict)).checkAll(entries, result -> {});
  }
}
