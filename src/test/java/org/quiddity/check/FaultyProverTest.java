package org.quiddity.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.check.Claims.claim;
import static org.quiddity.check.Claims.entries;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.quiddity.claim.Claim;
import org.quiddity.limits.Checkpoint;
import org.quiddity.prover.Divisor;
import org.quiddity.prover.Outcome;
import org.quiddity.prover.Proof;
import org.quiddity.syntax.Expr;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Result.Status;
import org.quiddity.verdict.Verdict;

/** What the checker makes of a prover that lies, crashes or hangs. */
class FaultyProverTest {
  private static final String TRUE = "var x; show x = x";
  private static final Duration SHORT = Duration.ofSeconds(1);
  private static final Proof PROOF =
      ((Verdict.Proved) Claims.check(TRUE).verdict()).proofs().get(0);

  @Test
  void aProofOfAFalseStepIsAFault() {
    // False from 15 on, which the search before the prover does not reach.
    Result result =
        checker(claim -> PROOF)
            .check(
                claim(
                    "int n; assume n >= 0; show product(i, 0, 2, product(j, 0, 4, n - 5*i - j)) = 0"));
    assertThat(result.status()).isEqualTo(Status.FAULT);
    assertThat(result.verdict()).isInstanceOf(Verdict.Undecided.class);
    assertThat(result.problem().orElseThrow()).contains("disagree", "n = 15");
  }

  @Test
  void aProofAloneProvesNothing() {
    Checker credulous = checker(claim -> PROOF);
    for (String vacuous : List.of("var x; assume x < x; show x = 1", "var x; show x/0 = 1")) {
      assertThat(credulous.check(claim(vacuous)).verdict()).isInstanceOf(Verdict.Undecided.class);
    }
  }

  @Test
  void aCrashIsAFault() {
    Result result = throwing(new IllegalStateException("broken")).check(claim(TRUE));
    assertThat(result.status()).isEqualTo(Status.FAULT);
    assertThat(result.problem().orElseThrow()).contains("broken").doesNotContain("\n");
  }

  @Test
  void runningOutOfStackOrMemoryIsUndecided() {
    assertThat(reason(throwing(new StackOverflowError()).check(claim(TRUE)))).contains("stack");
    assertThat(reason(throwing(new OutOfMemoryError()).check(claim(TRUE)))).contains("of memory");
  }

  @Test
  void aClaimThatRanOutOfMemoryBesideOthersIsTriedAgainAlone() {
    AtomicInteger calls = new AtomicInteger();
    Checker checker =
        checker(
            claim -> {
              if (calls.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
              }
              return PROOF;
            });
    assertThat(checker.check(claim(TRUE)).verdict()).isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void aTimeoutStopsTheWorkAndSparesOtherClaimsAndFailuresFound() throws InterruptedException {
    CountDownLatch stopped = new CountDownLatch(2);
    Checker checker =
        checker(SHORT, claim -> claim.heading().id().equals("quick") ? PROOF : hang(stopped));

    List<Result> results =
        checker.checkAll(
            entries(
                "claim slow; %s; claim partly; %s = 1; claim quick; %s".formatted(TRUE, TRUE, TRUE),
                "test.qd"),
            result -> {});

    assertThat(results)
        .map(result -> result.verdict().label())
        .containsExactly("undecided", "refuted", "proved");
    assertThat(reason(results.get(0))).contains("1 s", "--timeout");
    assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void theClockStandsStillWhileTheProverLoads() {
    Deadline deadline = new Deadline(Duration.ofDays(1));
    deadline.excluding(
        () -> {
          long before = deadline.nanosLeft();
          LockSupport.parkNanos(1_000_000);
          assertThat(deadline.nanosLeft()).isEqualTo(before);
        });
  }

  private static Outcome hang(CountDownLatch stopped) {
    try {
      while (true) {
        LockSupport.park();
        Checkpoint.pass();
      }
    } finally {
      stopped.countDown();
    }
  }

  private static String reason(Result result) {
    return ((Verdict.Undecided) result.verdict()).reason();
  }

  private static Checker throwing(Throwable thrown) {
    return checker(
        claim -> {
          if (thrown instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) thrown;
        });
  }

  private static Checker checker(Function<Claim, Outcome> answer) {
    return checker(Checker.Options.DEFAULT.timeout(), answer);
  }

  private static Checker checker(Duration timeout, Function<Claim, Outcome> answer) {
    return new Checker(
        new Checker.Options(timeout, false),
        new Proving() {
          @Override
          public Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed) {
            return answer.apply(claim);
          }

          @Override
          public List<Divisor> unguardedDivisors(Claim claim, Map<String, Expr> fixed) {
            return List.of();
          }
        });
  }
}
