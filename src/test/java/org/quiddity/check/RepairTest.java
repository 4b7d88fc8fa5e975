package org.quiddity.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.check.Claims.CHECKER;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.claim.Claim;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Verdict;

class RepairTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var p; show (p - 1)*(p + 1) = p^2 + 1                    | on the right, p^2 + 1 becomes p^2 - 1
          var x; show (x + 70)^2 = x^2 + 104*x + 4900              | 140*x
          var x; show (x + 1)^2 = x^2 + x + 1                      | 2*x
          var x, y; show x*(x + y) = x^2 + y*y                     | x*y
          var x; show (x - 1)*(x^2 + x + 1) = x^7 - 1              | x^3 - 1
          var x; int n; show x^n*x^n*x = x^(2*n)                   | x^(2*n + 1)
          int n; assume n >= 1; show sum(j, 1, n + 1, 2*j - 1) = n^2 + 0*sum(j, 1, 1, j) | sum(j, 1, n, 2*j - 1)
          var x; show [[x, 1], [0, 1]]^2 = [[x^2, x + 1], [0, -1]] | on the right
          var x; let w = x^2 - 2*x + 1; show w*w + w = (x + 1)^4 + (x + 1)^2 | in w, x^2 - 2*x + 1 becomes x^2 + 2*x + 1
          var x; show 2*x = 3*x = x + x                            | on the right, 3*x becomes 2*x
          var x; show x + x = 2*x = 3*x = x + x + x; show 1 = 1    | 3*x
          """)
  void offersTheChangeThatProves(String statements, String description) {
    assertThat(repair(statements).orElseThrow().description()).contains(description);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x, y; show (x + y)^3 = x^3 + y^3",
        "var x; let a = x^5; let b = x + 7; show a = b",
        "for n in 1..3; show n + n = 3*n",
        // Changing the sign mends it at every small point, but not from n = 200 on.
        "int n; assume n >= 1; show n^2 + n + 1 + binomial(n, 200)*7^n = n^2 - n + 1"
      })
  void offersNothingThatDoesNotProve(String statements) {
    assertThat(repair(statements)).isEmpty();
  }

  private static Optional<Repair> repair(String statements) {
    Claim claim = Claims.claim(statements);
    return CHECKER.repair(
        claim, ((Verdict.Refuted) CHECKER.check(claim).verdict()).failures().get(0));
  }
}
