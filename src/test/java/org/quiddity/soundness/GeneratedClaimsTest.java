package org.quiddity.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.soundness.Suite.CHECKER;
import static org.quiddity.soundness.Suite.proverAccepts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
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

  @TestFactory
  Stream<DynamicTest> noVerdictIsWrong() {
    return Identities.KINDS.stream()
        .map(
            kind ->
                DynamicTest.dynamicTest(kind.getKey(), () -> run(kind.getKey(), kind.getValue())));
  }

  private static void run(String kind, Function<Dice, Sample> generator) {
    int count = -Math.floorDiv(-CASES, Identities.KINDS.size());
    Map<String, Integer> tally = new ConcurrentSkipListMap<>();
    List<String> wrong = Collections.synchronizedList(new ArrayList<>());
    IntStream.range(0, count)
        .parallel()
        .forEach(index -> examine(generator, new Dice(SEED, index), index % 8, tally, wrong));
    if (CASES != DEFAULT_CASES) {
      System.out.println(kind + ": " + tally);
    }
    assertThat(wrong).as("seed %d", SEED).isEmpty();
    // Else a checker that answered "undecided" to everything would pass.
    assertThat(tally.getOrDefault("true, proved", 0))
        .as("%s", tally)
        .isGreaterThanOrEqualTo(3 * tally.getOrDefault("true, undecided", 0));
    assertThat(tally.getOrDefault("near miss, refuted", 0))
        .as("%s", tally)
        .isGreaterThanOrEqualTo(3 * tally.getOrDefault("near miss, undecided", 0));
  }

  /** Of eight cases, three are true, one is false and four are near misses. */
  private static void examine(
      Function<Dice, Sample> generator,
      Dice dice,
      int turn,
      Map<String, Integer> tally,
      List<String> wrong) {
    Sample identity = generator.apply(dice);
    Truth truth = turn < 3 ? Truth.TRUE : turn == 3 ? Truth.FALSE : Truth.UNKNOWN;
    Sample sample =
        switch (truth) {
          case TRUE -> identity;
          case FALSE -> NearMisses.shifted(identity, dice);
          case UNKNOWN -> NearMisses.of(identity, dice);
        };
    Claim claim = ClaimFiles.parse(sample.text(), "generated.qd").claims().get(0);
    Result result = CHECKER.check(claim);
    tally.merge(truth.label + ", " + result.verdict().label(), 1, Integer::sum);
    mistake(claim, truth, result, dice)
        .ifPresent(mistake -> wrong.add("\n# " + mistake + "\n" + sample.text()));
  }

  private static Optional<String> mistake(Claim claim, Truth truth, Result result, Dice dice) {
    Verdict verdict = result.verdict();
    boolean holds = verdict instanceof Verdict.Proved || verdict instanceof Verdict.Tested;
    if (result.status() == Result.Status.FAULT || result.status() == Result.Status.INVALID) {
      return result.problem();
    } else if (verdict instanceof Verdict.Refuted && truth == Truth.TRUE) {
      return Optional.of("true, but " + verdict);
    } else if (verdict instanceof Verdict.Refuted && proverAccepts(claim)) {
      return Optional.of("accepted by the prover, but " + verdict);
    } else if (holds && truth == Truth.FALSE) {
      return Optional.of("false, but " + verdict.label());
    } else if (holds && truth == Truth.UNKNOWN) {
      return Grid.counterexample(claim, dice).map(point -> "proved, but false at " + point);
    }
    return Optional.empty();
  }

  private enum Truth {
    TRUE("true"),
    FALSE("false"),
    UNKNOWN("near miss");

    private final String label;

    Truth(String label) {
      this.label = label;
    }
  }
}
