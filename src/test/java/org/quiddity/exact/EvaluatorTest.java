package org.quiddity.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;

class EvaluatorTest {
  private static final String DEFS =
      """
      def fib(n) = cases(n <= 1: n, else: fib(n - 1) + fib(n - 2))
      def eta(a) = [[a, -1], [1, 0]]
      def guarded(c, a) = cases(c = 0: 0, else: a)
      def forever(n) = forever(n + 1)
      def shifted(a) = sum(j, 1, 2, a + j)
      def tower(n) = cases(n = 0: [[1, 0], [0, 1]], else: tower(n - 1)*eta(n))
      def mixed(n) = cases(n = 0: 1, else: eta(mixed(n - 1)))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/3 + 1/6                                   | 1/2
          0.125 - 1/2                                 | -3/8
          -2^2                                        | -4
          (-2)^3                                      | -8
          (-2/3)^(-3)                                 | -27/8
          2^3^2                                       | 512
          0^0                                         | 1
          0^(9^99) + 1^(9^99) + (-1)^(9^99)           | 0
          4^(6/3)                                     | 16
          sum(j, 1, 100, j)                           | 5050
          sum(j, 3, 1, 1/0)                           | 0
          product(j, 3, 2, 0)                         | 1
          sum(j, 1, 2, sum(j, j, 3, j))               | 11
          sum(j, 10, 10, shifted(j))                  | 23
          factorial(0) + factorial(20)                | 2432902008176640001
          binomial(5, 2)                              | 10
          binomial(5, -1) + binomial(5, 6)            | 0
          binomial(-1, -1)                            | 0
          binomial(-3, 3)                             | -10
          binomial(1/2, 3)                            | 1/16
          binomial(10^30, 10^30 - 1) / 10^30          | 1
          min(1/2, 1/3) + max(-1, -2) + abs(-5)       | 13/3
          floor(-7/2) + floor(7/2)                    | -1
          mod(-7, 5)                                  | 3
          gcd(0, -6) + gcd(-4, 6)                     | 8
          valuation(2, -96) + valuation(6, 7)         | 5
          valuation(3, 5*3^77)                        | 77
          fib(90)                                     | 2880067194370816120
          guarded(0, 1/0)                             | 0
          cases(1 = 1 or 1/0 = 1: 7)                  | 7
          cases(odd(-3) and not unit(0): 7, else: 8)  | 7
          eta(1)^3                                    | [[-1, 0], [0, -1]]
          eta(1)^(6*10^40)                            | [[1, 0], [0, 1]]
          [[0, 0], [0, 0]]^0                          | [[1, 0], [0, 1]]
          [[1, 2], [3, 4]]^(-1)                       | [[-2, 1], [3/2, -1/2]]
          [[4]]^(-1)                                  | [[1/4]]
          [[0, 1, 0], [0, 0, 2], [4, 0, 0]]^(-1)      | [[0, 0, 1/4], [1, 0, 0], [0, 1/2, 0]]
          det([[2, 0, 1], [1, 3, 2], [1, 1, 4]])      | 18
          det([[0,1,0,0],[1,0,0,0],[0,0,2,1],[0,0,1,3]]) | -5
          [[1, 2]]*[[3], [4]]/2                       | [[11/2]]
          entry(eta(5), 1, 2)                         | -1
          product(j, 1, 2, eta(j))                    | [[1, -1], [2, -1]]
          product(j, 1, 0, 2*eta(1/0))                | [[1, 0], [0, 1]]
          sum(j, 1, 0, tower(j)*[[1], [j]])           | [[0], [0]]
          size("GF(4)") + size(integers_mod(6))       | 10
          size(residue_field("Z/27"))                 | 3
          1/image("Z/9", 2) + 1/2                     | 1
          element("GF(4)", 2)^3                       | 1
          ideal_element("Z/9", 2)                     | 6
          eta(image("Z/4", 2))^(-1)                   | [[0, 1], [3, 2]]
          cases(unit(image("Z/6", 2)): 1, else: 0)    | 0
          cases(image("Z/6", 2) = 8: 1, else: 0)      | 1
          cycles("GF(5)", 3, -1)                      | 1
          cycles("Z/4", 4, -1)                        | 4
          cycles("Z/5", 1, eta(2))                    | 1
          ideal_cycles("Z/4", 2, -1)                  | 1
          cycles_with_second("Z/7", 3, -1, 1)         | 1
          """)
  void evaluatesExactly(String expression, String value) {
    assertThat(evaluate(expression)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derivative(x, x^3)                          | 12
          derivative(x, 1/(x - 1)^2)                  | -2
          derivative(x, sum(j, 0, 3, (x - 2)^j))      | 1
          derivative(x, x*derivative(x, x^3))         | 36
          """)
  void differentiates(String expression, String valueAtTwo) {
    assertThat(evaluate(expression)).isEqualTo(valueAtTwo);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/0",
        "0*(1/0)",
        "(1/0)^0",
        "0^(-1)",
        "4^(1/2)",
        "sum(j, 1, 3/2, j)",
        "factorial(-1)",
        "binomial(3, 1/2)",
        "mod(3, 0)",
        "valuation(2, 0)",
        "valuation(1, 5)",
        "cases(1 = 2: 0)",
        "cases(1/0 = 2: 0, else: 1)",
        "guarded(1, 1/0)",
        "[[1, 2], [2, 4]]^(-1)",
        "entry(eta(1), 3, 1)",
        "1/image(\"Z/4\", 2)",
        "image(\"Z/4\", 1) + 1/2",
        "element(\"Z/4\", 4)",
        "size(residue_field(\"Z/6\"))",
        "size(integers_mod(1))",
        "cycles_with_second(\"Z/4\", 1, 1, 0)"
      })
  void findsNoValueFor(String expression) {
    assertThatThrownBy(() -> evaluate(expression)).isInstanceOf(Undefined.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mixed(2)                                    | an entry of a matrix must be a number
          image("Z/4", 1) + image("Z/5", 1)           | no element of Z/4
          2^image("Z/4", 1)                           | an exponent must be an integer
          max(image("Z/4", 1), 0)                     | have no order
          """)
  void refusesNonsense(String expression, String message) {
    assertThatThrownBy(() -> evaluate(expression))
        .isInstanceOf(Mismatch.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9^9^9^9                                     | 4,000,000 bits in a number
          (1/2)^(10^10)                               | 4,000,000 bits in a number
          2^3000000*2^3000000                         | 4,000,000 bits in a number
          factorial(10^6)                             | 4,000,000 bits in a number
          [[2, 0], [0, 2]]^(10^9)                     | 4,000,000 bits in a number
          sum(j, 1, 10^12, j)                         | 10,000,000 terms
          binomial(1/2, 10^12)                        | 10,000,000 terms
          3^200000/5^200000                           | 250,000 bits in both parts
          forever(0)                                  | 20,000 nested calls
          """)
  void namesTheLimit(String expression, String limit) {
    assertThatThrownBy(() -> evaluate(expression))
        .isInstanceOf(LimitExceeded.class)
        .hasMessageContaining(limit);
  }

  @Test
  void remembersACallOnlyForTheSameValuesOfTheVariablesItReaches() {
    Claim claim = parse("let y = x + 1\n def f(a) = a*y\n show f(2) = 0");
    Evaluator evaluator = new Evaluator(claim);
    assertThat(evaluator.sides(claim.steps().get(0), at(1)).left()).hasToString("4");
    assertThat(evaluator.sides(claim.steps().get(0), at(2)).left()).hasToString("6");
  }

  @Test
  void doesNotLetAnIndexCaptureTheVariableOfALet() {
    Claim claim = parse("let y = x\n show sum(x, 1, 3, y) = 0");
    assertThat(new Evaluator(claim).sides(claim.steps().get(0), at(5)).left()).hasToString("15");
  }

  private static String evaluate(String expression) {
    Claim claim = parse("show " + expression + " = " + expression);
    return DeepStack.call(
        () -> new Evaluator(claim).evaluate(claim.steps().get(0).left(), at(2)).toString());
  }

  private static Claim parse(String body) {
    return ClaimFiles.parse(DEFS + "claim c\n var x\n" + body, "test.qd").claims().get(0);
  }

  private static Point at(int x) {
    return Point.EMPTY.with("x", Fraction.of(x));
  }
}
