package org.quiddity.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Printer;

class DivisorAuditTest {

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prime p                                     | 1/(p*(p - 1)^2*(p - 4))         | ''
          prime p                                     | 1/(p - 2)                       | p - 2
          prime p; int m; assume m >= 3               | 1/(p^(m - 2) - 1)               | ''
          prime p; int m; assume m >= 2               | 1/(p^(m - 2) - 1)               | p^(m - 2) - 1
          prime p; int l, r; assume l < r             | 1/(p^r - p^l)                   | ''
          int n; assume n >= 1                        | 1/(3^n - 2^n)                   | ''
          int n                                       | 1/(2*n + 1) + 1/(n^2 - 2)       | ''
          int n; assume n >= 0                        | sum(k, 1, n, 1/k)/factorial(n)  | ''
          int n; assume n >= 0                        | sum(k, 0, n, 1/(k - 3))         | k - 3
          int n, k; assume 0 <= k <= n                | 1/binomial(n, k)                | ''
          int n; assume n >= 1                        | 1/sum(k, 1, n, k)               | ''
          prime p; var x; assume x != p               | 1/(x/p - 1) + 1/(x/p^2 - 1)     | x - p^2
          var x; assume x^2 != 1                      | 1/(x - 1)                       | ''
          var x; assume x != 1, x != -1               | 1/(x^2 - 1)                     | ''
          var x                                       | 1/(x^2 + 1)                     | x^2 + 1
          var x; assume x > -5                        | 1/(x^2 + 1)                     | ''
          var x; int n; assume x > 1, n >= 1          | 1/(x^n - 1)                     | ''
          var x; int n; assume n >= 1                 | x^(n - 1)                       | ''
          var x; int n; assume n >= 0                 | x^(n - 1)                       | x
          var x                                       | cases(x = 0: 1, else: 1/x)      | ''
          var x; def f(a) = 1/(a - 1)                 | f(x + 3)                        | x + 2
          var a, b, c, d                              | [[a, b], [c, d]]^(-1)           | a*d - b*c
          var a, b, c, d; assume a*d - b*c = 1        | [[a, b], [c, d]]^(-1)           | ''
          var x, y; assume x*y = 1                    | 1/x                             | ''
          int n; assume n >= 0; def h(k) = cases(k = 0: 0, else: h(k - 1) + 1/k + 1/(k + 1)) | h(n) | ''
          int n; assume n >= 0; def h(k) = cases(k = 0: 0, else: h(k - 1) + 1/(k - 2))       | h(n) | k - 2
          over rings; var x                           | x/2                             | 2
          over rings; var x                           | 0.2*x                           | 5
          over rings; var x; assume x != 0            | 1/x                             | x
          over rings; var x, y; unit 6*x, y           | 1/(-4*x^2*y)                    | ''
          over rings; var x; unit x                   | 1/(x^2 + x)                     | x + 1
          over rings; var x; int n; assume n >= 0     | x^n                             | ''
          over rings; int n; assume n >= 1            | 1/n                             | n
          over rings; int n; unit binomial(n, 2)      | 1/2                             | 2
          over rings; var x; int n; assume n >= 0     | x^(n*(n + 1)/2)*floor(n/3)      | ''
          over rings; var a, b; unit [[a, b], [1, a]] | [[a, b], [1, a]]^(-1)           | ''
          var x; let w = 2*x; assume w > -5           | 1/(x^2 + 1)                     | ''
          var x, y; def f(a, b) = abs(a)*b            | f(x, y)/(x^2 + 1)/(y^2 + 1)     | y^2 + 1
          def f(m) = cases(m = 0: 1, else: sum(m, 0, m - 1, f(m)) + 1/(m - 2))               | f(5) | m - 2
          def g(k) = cases(k <= 0: 1, else: g(k - 1) + 1/(2*k - 1)); def f(m, a) = cases(m = 0: g(a), else: f(m - 1, a/2)) | f(1, 1) | 2*k - 1
          """)
  void reportsExactlyTheUnguardedFactors(String statements, String expression, String expected) {
    String text =
        "claim c\n%s\nshow %s = %2$s".formatted(statements.replace(';', '\n'), expression);
    Claim claim = ClaimFiles.parse(text, "audit.qd").claims().get(0);

    String found =
        DeepStack.call(() -> Prover.unguardedDivisors(claim, Map.of())).stream()
            .map(divisor -> Printer.print(divisor.factor()))
            .distinct()
            .collect(Collectors.joining(", "));

    assertThat(found).isEqualTo(expected);
  }
}
