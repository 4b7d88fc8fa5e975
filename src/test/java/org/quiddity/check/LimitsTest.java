package org.quiddity.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.check.Claims.CHECKER;
import static org.quiddity.check.Claims.check;
import static org.quiddity.check.Claims.entries;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Result.Status;
import org.quiddity.verdict.Verdict;

class LimitsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show 9^9^9^9 = 1                                           | 4,000,000 bits in a number
          var x; show x + 9^9^9^9 = x                                | 4,000,000 bits in a number
          int n; assume n > 9^9^9; show n = 0                        | 4,000,000 bits in a number
          show factorial(10^9) = 1                                   | 10,000,000 terms
          for n in 1..2; show sum(j, 1, 10^15, 1/j) = n              | n = 1 is past the limit of 10,000,000 terms
          def f(n) = f(n + 1); show f(0) = 1                         | 20,000 nested calls
          int k; def f(n) = f(n) + f(n); show f(k) = 1               | 20,000 nested calls
          for n in 1..10^12; show n = n                              | 10,000,000 cases
          for n in 1..10^4, k in 1..10^8; show n = n                 | 10,000,000 cases
          for n in {4}; show cycles("Z/1000003", n, 1) = 1           | past the limit
          """)
  void answersUndecidedAndNamesTheLimit(String statements, String limit) {
    Result result = check(statements);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(((Verdict.Undecided) result.verdict()).reason()).contains(limit);
  }

  @Test
  void refutesBeforeItExpands() {
    assertThat(check("var a, b, c, d; show (a + b + c + d)^100000 = a^100000").verdict())
        .isInstanceOf(Verdict.Refuted.class);
  }

  @Test
  void walksAVeryLongSum() {
    assertThat(check("var x; show x" + " + x".repeat(19_999) + " = 20000*x").verdict())
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void aTimeoutStopsAnEvaluation() {
    Checker hasty = new Checker(new Checker.Options(Duration.ofMillis(200), false));
    Result result = hasty.check(Claims.claim("for n in 1..10^6; show sum(j, 1, 10^6, 1) = 10^6"));
    assertThat(((Verdict.Undecided) result.verdict()).reason()).contains("0.2 s");
  }

  @Test
  void checksManyClaimsInOrder() {
    String text =
        IntStream.range(0, 2_000)
            .mapToObj(n -> "claim c%d; var x; show x + %d = %d + x".formatted(n, n, n - n % 2))
            .collect(joining(";"));
    List<Result> results = CHECKER.checkAll(entries(text, "many.qd"), result -> {});
    assertThat(results)
        .map(result -> result.verdict().label())
        .isEqualTo(
            IntStream.range(0, 2_000).mapToObj(n -> n % 2 == 0 ? "proved" : "refuted").toList());
  }
}
