package org.quiddity.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.soundness.Suite.proverAcceptsWithin;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.exact.Evaluator;
import org.quiddity.exact.Evidence;
import org.quiddity.exact.Point;
import org.quiddity.exact.WitnessSearch;
import org.quiddity.limits.DeepStack;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/**
 * Sets the prover and the evaluator against each other on generated claims. For a long run, set
 * {@code -Dquiddity.fuzz.cases} and {@code -Dquiddity.fuzz.seed}; it then prints its tallies.
 */
class GeneratedClaimsTest {
  private static final int DEFAULT_CASES = 2_080;
  private static final int CASES = Integer.getInteger("quiddity.fuzz.cases", DEFAULT_CASES);
  private static final long SEED = Long.getLong("quiddity.fuzz.seed", 1);
  private static final int BATCH = 40;

  /** A few false claims in 100,000 would keep the prover busy for minutes. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Checker CHECKER = new Checker(new Checker.Options(PATIENCE, false));

  /** The whole checker, with its audit of divisors, sees one case in so many. */
  private static final int CHECKER_EVERY = 11;

  /** Of eight cases in turn, three are true, one is false and four are near misses. */
  private enum Truth {
    TRUE,
    FALSE,
    NEAR_MISS;

    static Truth of(int index) {
      return index % 8 < 3 ? TRUE : index % 8 == 3 ? FALSE : NEAR_MISS;
    }
  }

  @BeforeAll
  static void loadTheProverOffTheClock() {
    CHECKER.check(ClaimFiles.equation("(x + 1)^2 = x^2 + 2*x + 1", List.of()));
  }

  @TestFactory
  Stream<DynamicTest> noAnswerIsWrong() {
    return Identities.KINDS.stream()
        .map(
            kind ->
                DynamicTest.dynamicTest(kind.getKey(), () -> run(kind.getKey(), kind.getValue())));
  }

  private static void run(String kind, Function<Dice, Sample> generator) {
    int count = -Math.floorDiv(-CASES, Identities.KINDS.size());
    Map<String, Integer> tally = new TreeMap<>();
    inBatches(count, index -> examine(generator, index))
        .forEach(outcome -> tally.merge(outcome, 1, Integer::sum));
    if (CASES != DEFAULT_CASES) {
      System.out.println(kind + ": " + tally);
    }
    // Else engines that found nothing at all would pass.
    assertThat(tally.getOrDefault("TRUE proved", 0))
        .as("%s", tally)
        .isGreaterThanOrEqualTo(3 * tally.getOrDefault("TRUE undecided", 0));
    assertThat(tally.getOrDefault("NEAR_MISS refuted", 0))
        .as("%s", tally)
        .isGreaterThanOrEqualTo(3 * tally.getOrDefault("NEAR_MISS undecided", 0));
  }

  private static List<String> inBatches(int count, IntFunction<String> work) {
    return IntStream.rangeClosed(0, count / BATCH)
        .parallel()
        .mapToObj(batch -> IntStream.range(batch * BATCH, Math.min(count, (batch + 1) * BATCH)))
        .flatMap(indices -> DeepStack.call(() -> indices.mapToObj(work).toList()).stream())
        .toList();
  }

  private static String examine(Function<Dice, Sample> generator, int index) {
    Dice dice = new Dice(SEED, index);
    Truth truth = Truth.of(index);
    Sample identity = generator.apply(dice);
    Sample sample =
        switch (truth) {
          case TRUE -> identity;
          case FALSE -> NearMisses.shifted(identity, dice);
          case NEAR_MISS -> NearMisses.of(identity, dice);
        };
    try {
      Claim claim = ClaimFiles.parse(sample.text(), "generated.qd").claims().get(0);
      String answer = answer(claim, truth, dice);
      if (index % CHECKER_EVERY == 0) {
        assertCheckerAgrees(claim, answer);
      }
      return truth + " " + answer;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("seed %d, %s: %s%n%s".formatted(SEED, truth, e, sample.text()), e);
    }
  }

  /** Each engine answers by itself, so that neither can hide a mistake of the other. */
  private static String answer(Claim claim, Truth truth, Dice dice) {
    boolean proof = proverAcceptsWithin(PATIENCE, claim);
    WitnessSearch search = new WitnessSearch(new Evaluator(claim), Point.EMPTY);
    Evidence evidence = search.quick(claim.steps().get(0));
    if (!proof) {
      search.thorough(evidence, List.of());
    }
    if (proof || truth == Truth.TRUE) {
      assertThat(evidence.counterexample()).as("a witness").isEmpty();
    }
    if (truth == Truth.FALSE) {
      assertThat(evidence.agreements()).as("points at which a false claim holds").isEmpty();
    } else if (proof && truth == Truth.NEAR_MISS) {
      assertThat(Grid.counterexample(claim, dice)).as("a witness against a proof").isEmpty();
    }
    if (evidence.counterexample().isPresent()) {
      return "refuted";
    }
    return proof && evidence.obstacle().isEmpty() ? "proved" : "undecided";
  }

  private static void assertCheckerAgrees(Claim claim, String answer) {
    Result result = CHECKER.check(claim);
    assertThat(result.status()).as("%s", result).isIn(Result.Status.PASSED, Result.Status.FAILED);
    if (!answer.equals("undecided") && !(result.verdict() instanceof Verdict.Undecided)) {
      assertThat(result.verdict().label()).isEqualTo(answer);
    }
  }
}
