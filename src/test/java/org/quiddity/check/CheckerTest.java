package org.quiddity.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.check.Claims.CHECKER;
import static org.quiddity.check.Claims.check;
import static org.quiddity.check.Claims.claim;
import static org.quiddity.check.Claims.entries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.claim.Entry;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Result.Status;
import org.quiddity.verdict.Verdict;

class CheckerTest {
  private static final Checker STRICT =
      new Checker(new Checker.Options(Checker.Options.DEFAULT.timeout(), true));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x; show x + x = 2*x                                      | proved    | PASSED   | PASSED
          var x; show x + x = x                                        | refuted   | FAILED   | FAILED
          var x; show x + x = x; expect refuted                        | refuted   | EXPECTED | EXPECTED
          var x; show x + x = 2*x; expect refuted                      | proved    | FAILED   | FAILED
          var x; show x/x = 1                                          | proved    | PASSED   | FAILED
          var x; assume x != 0; show x/x = 1                           | proved    | PASSED   | PASSED
          var x; show x/x = 1; expect gap                              | proved    | EXPECTED | EXPECTED
          var x; show x = x; expect gap                                | proved    | FAILED   | FAILED
          var x; show x/x = 2; expect gap                              | refuted   | FAILED   | FAILED
          var x; show x/x = 2; expect refuted                          | refuted   | EXPECTED | EXPECTED
          var x; assume x > x; show x = x                              | undecided | FAILED   | FAILED
          var x; assume x > x; show x = x; expect undecided            | undecided | EXPECTED | EXPECTED
          var x; show x = x; expect undecided                          | proved    | FAILED   | FAILED
          show 2 + 2 = 4                                               | proved    | PASSED   | PASSED
          show cycles("Z/5", 3, -1) = 1                                | tested    | PASSED   | PASSED
          for n in 1..3; show n/n = 1                                  | tested    | PASSED   | PASSED
          for n in 0..3; show n/n = 1                                  | undecided | FAILED   | FAILED
          for n in 0..3; assume 6/n > 1; show n = n                    | undecided | FAILED   | FAILED
          for n in 0..3; assume 6/n > 1, n != 0; show n = n            | tested    | PASSED   | PASSED
          for n in 1..2, k in 1..n/2; show k = k                       | undecided | FAILED   | FAILED
          for n in 0..3; show n/n = 2                                  | refuted   | FAILED   | FAILED
          for n in 3..1; show n = n                                    | undecided | INVALID  | INVALID
          for n in 1..3; assume n > 3; show n = n; expect undecided    | undecided | INVALID  | INVALID
          for n in 1..3; var x; show (x^n)^2 = x^(2*n)                 | tested    | PASSED   | PASSED
          for n in 1..3; var x; show x^n = x                           | refuted   | FAILED   | FAILED
          for n in 1..2; var x; assume n < x < 2; show x = x           | undecided | FAILED   | FAILED
          for n in 0..1; show cases(n = 0: 1, else: [[1]]) = 1         | undecided | INVALID  | INVALID
          """)
  void judges(String statements, String verdict, Status status, Status strictStatus) {
    Result result = check(statements);
    assertThat(result.verdict().label()).isEqualTo(verdict);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.problem().isPresent()).isNotEqualTo(result.ok());
    assertThat(STRICT.check(claim(statements)).status()).isEqualTo(strictStatus);
  }

  @Test
  void reportsEveryFailingStepWithAWitnessOfItsOwn() {
    Result result = check("var x, y; show x; = x + y; = y + x; = y + x^2");
    assertThat(result.verdict())
        .isEqualTo(
            new Verdict.Refuted(
                List.of(
                    new Failure(1, 4, Map.of("x", "0", "y", "1"), "0", "1"),
                    new Failure(3, 6, Map.of("x", "2", "y", "0"), "2", "4"))));
  }

  @Test
  void countsTheCasesThatTheHypothesesAllow() {
    assertThat(check("for p in {2, 3, 3}, k in 1..p; assume k != 2; show k = k").verdict())
        .isEqualTo(new Verdict.Tested(3));
  }

  @Test
  void takesTheFirstFailingCaseAsWitness() {
    Verdict verdict =
        check("for R in {\"Z/2\", \"GF(4)\"}, n in 1..3; show size(R)*n = 2*n").verdict();
    assertThat(((Verdict.Refuted) verdict).failures().get(0).witness())
        .containsExactly(Map.entry("R", "GF(4)"), Map.entry("n", "1"));
  }

  @Test
  void namesTheUndefinedCase() {
    assertThat(check("for n in 0..3; show 1/(n - 2) = 1/(n - 2)").verdict().toString())
        .contains("undefined at n = 2", "division by zero");
  }

  @Test
  void findsTheGapOfACondition() {
    assertThat(check("prime p; var x; assume x^2 != p; show (x - p^2)/(x - p^2) = 1").conditions())
        .containsExactly(new Condition("x - p^2", Optional.of(Map.of("p", "2", "x", "4"))));
  }

  @Test
  void findsAGapOnlyWhereTheDivisionIsCarriedOut() {
    Result result = check("int n; assume n >= 0; show sum(k, 1, n, 0/(k - 30)) = 0");
    assertThat(result.conditions()).hasSize(1);
    assertThat(result.conditions().get(0).witness().orElseThrow()).containsEntry("n", "30");
  }

  @Test
  void keepsAConditionForWhichNoRationalGapExists() {
    assertThat(check("var x; show (x^2 + 1)/(x^2 + 1) = 1").conditions())
        .containsExactly(new Condition("x^2 + 1", Optional.empty()));
  }

  @Test
  void explainsWhereItEvaluated() {
    assertThat(check("int n; assume n >= 7; show n = n").explanation())
        .anyMatch(line -> line.contains("are equal at") && line.contains("(n = 7)"));
  }

  @Test
  void settlesCorrectionsAcrossFilesAndKeepsTheOrder() {
    String erratum = "; show 1 = 2; expect refuted; corrected-by ";
    List<Entry> entries = new ArrayList<>();
    entries.addAll(entries("claim a" + erratum + "good; claim b" + erratum + "bad", "one.qd"));
    entries.addAll(entries("claim c" + erratum + "b; claim d" + erratum + "absent", "two.qd"));
    entries.addAll(entries("claim e" + erratum + "f", "three.qd"));
    entries.addAll(entries("claim f" + erratum + "e; claim g" + erratum + "prose", "four.qd"));
    entries.addAll(
        entries(
            "claim good; show 1 = 1; claim bad; show 1 = 3; unchecked prose \"why\"", "five.qd"));
    List<Result> announced = new ArrayList<>();

    List<Result> results = CHECKER.checkAll(entries, announced::add);

    assertThat(announced).isEqualTo(results);
    assertThat(results)
        .map(result -> result.entry().heading().id() + " " + result.status())
        .containsExactly(
            "a EXPECTED",
            "b FAILED",
            "c FAILED",
            "d INVALID",
            "e INVALID",
            "f INVALID",
            "g INVALID",
            "good PASSED",
            "bad FAILED",
            "prose PASSED");
    assertThat(results.get(1).problem()).contains("its correction bad is not ok");
  }
}
