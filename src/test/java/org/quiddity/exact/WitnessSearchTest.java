package org.quiddity.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/** In these tables a semicolon stands for a line break. */
class WitnessSearchTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x; show x^2 = x                                              | x = 2
          var x; show abs(x) = x                                           | x = -1
          var x; show floor(x) = x                                         | x = 1/2
          int n; assume n >= 1000000; show n = 0                           | n = 1000000
          int n; assume n < -10^30; show n = 0                             | n = -1000000000000000000000000000001
          int k; assume 100 < k < 103; show k = 101                        | k = 102
          int r, l; assume 1 <= l <= r - 1; show l = 1                     | r = 3, l = 2
          int r, l; assume l >= 5000, l < r; show l = r                    | r = 5001, l = 5000
          int n; assume 0 <= n <= 5000; show 0^(5000 - n) = 0              | n = 5000
          var x; assume 0 < x < 1/1000; show x = 0                         | x = 1/1500
          prime p; assume p > 1000000; show p = 0                          | p = 1000003
          prime p; show (-1)^p = -1                                        | p = 2
          prime p; assume mod(p, 4) = 1; show p = 5                        | p = 13
          int n; assume n > 1000, even(n); show n = 0                      | n = 1002
          int n; assume n > 0, mod(n, 1000) = 999; show n = 0              | n = 999
          int n; assume 2^n > 10^100; show n = 0                           | n = 333
          int n; assume n^2 > 10^12, n > 0; show n = 0                     | n = 1000001
          int n; assume n = 77777 or n = -5; show n = -5                   | n = 77777
          int n; assume not n < 500; show n = 0                            | n = 500
          var x; assume x^2 = 4; show x = 2                                | x = -2
          var x; assume 6*x^3 - 11*x^2 + 6*x = 1; show 6*x^2 = 9*x - 3     | x = 1/3
          var x, y; assume x*y = 0; show x = 0                             | x = 1, y = 0
          var x, y; assume x + y = 1000, x - y = 1/3; show x = y           | x = 3001/6, y = 2999/6
          var x, y; assume x + y = 1001, x*y = 1000; show x = 1            | x = 1000, y = 1
          var x, y; assume 1/x + 1/y = 1; show x = y                       | x = -1, y = 1/2
          var x; assume x^2 = x + 1; show x = 1                            | x = 1/2 + 1/2*sqrt(5)
          var x; assume x^2 = 2, x < 0; show x = 1                         | x = -sqrt(2)
          var x; assume x^3 = 2*x + 2; show x^2 = 1                        | x = a root of x^3 - 2*x - 2
          int n, k; assume n = 1000003*k + 7, k >= 5; show n = 0           | n = 5000022, k = 5
          int n; assume n >= 0; show product(j, 0, 60, n - j) = 0          | n = 61
          int n; assume n >= 0; show binomial(n, 1000) = 0                 | n = 1000
          int n; assume n >= 0; show floor(n/123456) = 0                   | n = 123456
          int n; show cases(3*n + 1 = 10^9: 1, else: 0) = 0                | n = 333333333
          var x, y; show cases(x = y + 1/777: 1, else: 0) = 0              | x = 0, y = -1/777
          int n; assume n >= 200000; show sum(j, 1, n, 1) = n + 1          | n = 200000
          int n; assume n >= 1000000, 2^n > n; show n = 0                  | n = 1000000
          """)
  void findsTheSimplestWitness(String claim, String witness) {
    assertThat(counterexample(parse(claim))).map(Point::toString).contains(witness);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var a, b, c, d; assume a*d - b*c = 1; show a*b*c*d*(a - 1)*(b - 1)*(a + 1) = 0",
        "int a, b, c, d; assume a*d - b*c = 1; show a*b*c*d = 0",
        "var a, b, c, d; assume [[a, b], [c, d]]^2 = [[1, 0], [0, 1]]; show b*c*a = 0",
        "var x, y; assume x^2 + y^2 = 1; show x*y = 0",
        "var x, y, z; assume x + y + z = 0, x*y + y*z + z*x = -7; show x*y*z = 6",
        "var x, y; assume y = x^3 + 5*x; show product(j, -9, 9, x - j) = 0",
        "var x, y; assume x*y > 10^9, x > 0; show x = y",
        "var x; assume 2 < x^2 < 2.000001; show x = 0",
        "var a, b, c, d, e, f, g, h; assume 0 < a < b < c < d < e < f < g < h < 1; show a = h",
        "int a, b, c, d, e, f; assume 10 < a < b < c < d < e < f, odd(a), odd(f); show a = f",
        "var a, b, c, d, e, f, g, h, i, j; show a*b*c*d*e*f*g*h*i*j*(a - b)*(c - d) = 0",
        "int n, k; assume k >= 1; show product(j, -300, 300, n - j)*2^k = 0",
        "prime p, q; assume p > 100, q = p + 2; show p = 101"
      })
  void findsAWitnessThatMeetsTheHypotheses(String text) {
    Claim claim = parse(text);
    Point witness = counterexample(claim).orElseThrow();
    Evaluator evaluator = new Evaluator(claim);
    assertThat(evaluator.holds(new Predicate.All(claim.hypotheses()), witness)).isTrue();
    assertThat(evaluator.sides(claim.steps().get(0), witness).equal()).isFalse();
    assertThat(witness.asText().keySet()).containsExactlyElementsOf(claim.variables().keySet());
    assertThat(witness.toString()).doesNotContain("sqrt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x; show x/x = 1",
        "int n; show 2^(n/2)*2^(n/2) = 2^n",
        "int n; show factorial(n + 1) = (n + 1)*factorial(n)",
        "prime p; assume p > 2; show (-1)^p = -1",
        "var x; assume x^2 = 4, x > 0; show x = 2",
        "var x; assume x^2 + 1 = 0; show x^4 = 1",
        "var x; assume x^3 = 2; show 1/(x - 1) = x^2 + x + 1",
        "var w; assume w^5 = 1, w != 1; show 1 + w + w^2 + w^3 = -1/w",
        "var a, b; assume a^2 = 2, b^2 = 3; show 1/(a + b) = b - a",
        "var a, b; assume a^3 = 2, b^3 = a + 1; show (b^3 - 1)^3/(a + b)*(b + a) = 2",
        "var x, y; assume x^2 + y^2 = 1, y^2 < 9; show abs(y^2) = y^2",
        "var x, y; assume x^2 + x + 1 = 0, y = x + 1; show y^6 = 1",
        "var x; show x^(10^12)*x = x^(10^12 + 1)"
      })
  void confirmsATrueClaimAndFindsNothingAgainstIt(String claim) {
    Evidence evidence = search(parse(claim), List.of());
    assertThat(evidence.counterexample()).isEmpty();
    assertThat(evidence.agreements()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int n; assume n > 3, n < 4; show n = 0                 | no point was found
          int n; assume even(n), odd(n); show n = 0              | no point was found
          prime p; assume 24 <= p <= 28; show p = 0              | no point was found
          var x; assume x^2 < 0; show x = 0                      | no point was found
          var x, y; assume x + y = 1, x + y = 2; show x = 0      | no point was found
          var x; show 1/(x - x) = 0                              | undefined at every allowed point
          var x; show x*9^9^9^9 = 0                              | 4,000,000 bits
          """)
  void saysWhyItComparedTheSidesNowhere(String claim, String reason) {
    assertThat(search(parse(claim), List.of()).obstacle().orElseThrow()).contains(reason);
  }

  @Test
  void drawsNoConclusionThatDependsOnWhichRootIsMeant() {
    // The equation is (x^2 - 2)^2 = 0, so the claim is true, though not by division with remainder.
    Claim claim = parse("var x; assume x^4 + 4 = 4*x^2; show x^2 = 2");
    assertThat(counterexample(claim)).isEmpty();
  }

  @Test
  void followsALeadButOnlyIfTheHypothesesAllowIt() {
    String show = "show 0^((7*n - 7*1234567*3)^2)*0^((n/3 - 1234567)^2) = 0";
    List<Map<String, Expr>> leads = List.of(Map.of("n", Expr.integer(3 * 1234567)));
    assertThat(search(parse("int n;" + show), leads).counterexample()).isPresent();
    assertThat(search(parse("int n; assume even(n);" + show), leads).counterexample()).isEmpty();
  }

  @Test
  void triesTheSamePointsOnEveryRun() {
    Claim claim = parse("var x, y; int n; assume x*y = 1; show x^n*y^n = 1");
    assertThat(search(claim, List.of()).agreements())
        .hasSizeGreaterThan(100)
        .isEqualTo(search(claim, List.of()).agreements());
  }

  private static Optional<Point> counterexample(Claim claim) {
    return search(claim, List.of()).counterexample().map(Evidence.Counterexample::point);
  }

  private static Evidence search(Claim claim, List<Map<String, Expr>> leads) {
    WitnessSearch search = new WitnessSearch(new Evaluator(claim), Point.EMPTY);
    Evidence evidence = search.quick(claim.steps().get(0));
    search.thorough(evidence, leads);
    return evidence;
  }

  private static Claim parse(String statements) {
    return ClaimFiles.parse("claim c\n" + statements.replace(';', '\n'), "test.qd").claims().get(0);
  }
}
