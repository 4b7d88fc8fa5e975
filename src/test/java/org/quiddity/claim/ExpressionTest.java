package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.claim.Texts.claim;
import static org.quiddity.claim.Texts.expression;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

class ExpressionTest {
  private static final Expr X = new Expr.Variable("x");
  private static final Expr ONE = Expr.integer(1);
  private static final Expr TWO = Expr.integer(2);

  @Test
  void aBracketAfterANameMultipliesAVariableAndCallsADef() {
    assertThat(expression("x(x-1)^2")).isEqualTo(X.times(X.minus(ONE).pow(TWO)));
    assertThat(expression("f(x-1)^2"))
        .isEqualTo(new Expr.Call("f", List.of(X.minus(ONE))).pow(TWO));
    assertThat(expression("w(x-1)")).isEqualTo(new Expr.Call("w", List.of()).times(X.minus(ONE)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a - b - x            | (a - b) - x
          a/b/x                | (a/b)/x
          a/b*x                | (a/b)*x
          2^m^n                | 2^(m^n)
          -x^2                 | -(x^2)
          2^-n^2               | 2^(-(n^2))
          2^-n*x               | (2^(-n))*x
          a*-b                 | a*(-b)
          +a - -b              | a - (-b)
          2x^2                 | 2*(x^2)
          2x/3                 | (2*x)/3
          a b x                | (a*b)*x
          x^2 y                | (x^2)*y
          x^2(x + 1)           | (x^2)*(x + 1)
          1/2*x(x + 1)         | ((1/2)*x)*(x + 1)
          (a + b)(a - b)       | (a + b)*(a - b)
          2[[a, b], [x, y]]    | 2*[[a, b], [x, y]]
          .5                   | 0.5
          2^n!                 | 2^factorial(n)
          (n + 1)!/n!          | factorial(n + 1)/factorial(n)
          x**2                 | x^2
          a − b × x · y ÷ 2    | a - b*x*y/2
          a – b ⋅ x ∗ y        | a - b*x*y
          3x²y³                | 3*x^2*y^3
          -x¹⁰                 | -(x^10)
          x⁻¹ + xⁿ⁺¹ + 2²ⁿ     | x^(-1) + x^(n + 1) + 2^(2*n)
          1/x²                 | 1/(x^2)
          𝑥 + 𝑎                | x + a
          """)
  void readsAs(String text, String explicit) {
    assertThat(expression(text)).isEqualTo(expression(explicit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 ≤ m < n                          | 1 <= m < n
          m ≥ 0 and n ≠ 1 or m == 2          | m >= 0 and n != 1 or m = 2
          m > 0 and (n > 0 or odd(n))        | m > 0 and (n > 0 or odd(n))
          ((m > 0))                          | m > 0
          (m + 1)(n) > (0)                   | (m + 1)*n > 0
          not (even(m) and unit(x))          | not (even(m) and unit(x))
          (cases(m > 0: 1, else: 2)) > n     | cases(m > 0: 1, else: 2) > n
          n!=0                               | n != 0
          """)
  void readsHypothesis(String text, String printed) {
    Predicate read = claim(Texts.showing("x = x\nassume " + text)).hypotheses().get(0);
    assertThat(Printer.print(read)).isEqualTo(printed);
  }

  @Test
  void aTypesetNameMeansItsPlainOneUnlessBothAreDeclared() {
    Claim plain = claim("claim c\nvar alpha, x_1, Ω\nint l\nshow α + x₁ + Omega = ℓ");
    assertThat(Printer.print(plain.steps().get(0).left())).isEqualTo("alpha + x_1 + Ω");
    assertThat(plain.steps().get(0).right()).isEqualTo(new Expr.Variable("l"));

    Claim.Step both = claim("claim c\nint l, ℓ\nshow l = ℓ").steps().get(0);
    assertThat(both.left()).isNotEqualTo(both.right());
  }

  @Test
  void aBareEquationMakesIntegersOfExponentsAndBounds() {
    Claim claim =
        ClaimFiles.equation("sum(k, 1, n, x^k) = a(y^m) + size", List.of("even(j), z > 0"));
    assertThat(claim.variables().toString())
        .isEqualTo(
            "{n=INTEGER, x=FIELD, a=FIELD, y=FIELD, m=INTEGER, size=FIELD, j=INTEGER, z=FIELD}");
    assertThat(claim.hypotheses()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^3 + a*x - 7            | 3*x^2 + a
          x^n                      | n*x^(n - 1)
          1/(1 - x)                | -(-1)/(1 - x)^2
          x/a                      | 1/a
          sum(j, 0, n, x^j)        | sum(j, 0, n, j*x^(j - 1))
          sum(x, 0, n, x)          | 0
          factorial(n)*x           | factorial(n)
          derivative(y, x*y^2)     | 2*y^1
          product(j, 1, n, x + j)  | sum(j', 1, n, product(j, 1, j' - 1, x + j)*product(j, j', j', 1)*product(j, j' + 1, n, x + j))
          """)
  void differentiates(String body, String derivative) {
    assertThat(Derivatives.of(expression(body), "x")).isEqualTo(expression(derivative));
  }
}
