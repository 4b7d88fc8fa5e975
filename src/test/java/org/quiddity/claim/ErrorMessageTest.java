package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quiddity.claim.Texts.errors;
import static org.quiddity.claim.Texts.refusal;
import static org.quiddity.claim.Texts.showing;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorMessageTest {
  @Test
  void showsThePlaceTheLineACaretAndTheRemedy() {
    assertThat(refusal("claim c\n\tvar alpha, beta\n\tshow alpha = bta"))
        .hasMessage(
            """
            t.qd:3:15: error: 'bta' is not declared
               show alpha = bta
                            ^
              Did you mean 'beta'? Declare a variable with 'var bta' or 'int bta'.\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1/2x = x                   | 6:9 a product without * after a division is ambiguous
          1/2(x + 1) = x             | 6:9 a product without * after a division is ambiguous
          a/b(x) = x                 | 6:9 a product without * after a division is ambiguous
          a/b^2 x = x                | 6:12 a product without * after a division is ambiguous
          2^2n = 4^n                 | 6:9 a product without * in an exponent is ambiguous
          x²^3 = x                   | 6:8 a power of a raised power is ambiguous
          1 000 = x                  | 6:8 a sign is missing before this number
          1e3 = x                    | 6:6 there is no scientific notation
          1.5e-3 = x                 | 6:6 there is no scientific notation
          n!! = x                    | 6:7 there is no double factorial
          (x + 1 = x                 | 6:6 this '(' is never closed
          [[x, 1) = x                | 6:7 this '[' is never closed
          x + 1) = x                 | 6:11 this ')' closes nothing
          x + = x                    | 6:10 expected an expression, found '='
          x =                        | 6:9 expected an expression, found the end of the statement
          x                          | 6:7 expected '=', found the end of the statement
          x < y                      | 6:8 expected '=', found '<'
          x = x, y = y               | 6:11 expected '=' or the end of the statement, found ','
          x = x.                     | 6:11 unexpected character '.'
          x = √y                     | 6:10 unexpected character '√' (U+221A)
          x = x indeed               | 6:12 'indeed' is not declared
          x = "GF(4)                 | 6:10 this quote is never closed
          f(x, y) = x                | 6:6 'f' takes 1 argument, not 2
          f = x                      | 6:6 'f' takes 1 argument, not 0
          binomial(n) = x            | 6:6 'binomial' takes 2 arguments, not 1
          sum(j, 1, j, j) = x        | 6:16 'j' is not declared
          even(n) = 1                | 6:6 even(...) is a condition, not a value
          cases(else: 1, n > 0: 2) = 1 | 6:19 expected ')', found ','
          [[a, b], [x]] = x          | 6:15 this row has length 1, but the first has 2
          [[a, b]] = [[a], [b]]      | 6:15 a 1 by 2 matrix cannot equal a 2 by 1 matrix
          f([[a]]) + 1 = x           | 6:15 a 1 by 1 matrix cannot be added to a scalar
          [[a, b]]*[[a, b]] = x      | 6:14 a 1 by 2 matrix cannot be multiplied by a 1 by 2 matrix
          [[a, b]]^2 = x             | 6:14 a 1 by 2 matrix has no powers, as it is not square
          det(x) = x                 | 6:6 det takes a square matrix, not a scalar
          size(4) = 4                | 6:6 the first argument of size must be a ring, not a scalar
          derivative(n, n) = 1       | 6:17 the first argument of derivative must be a var of the claim
          derivative(x, 2w) = 2      | 6:21 derivative cannot look into this
          derivative(x, abs(x)) = 1  | 6:20 derivative cannot look into this
          """)
  void refusesEquation(String equation, String error) {
    assertThat(errors(showing(equation))).containsExactly(error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^x",
        "2^w",
        "2^f(x)",
        "sum(j, 1, x, j)",
        "product(j, x, 1, j)",
        "factorial(x)",
        "binomial(n, x)",
        "cases(even(x): 1, else: 0)",
        "g(1, x)"
      })
  void refusesAVarWhereAnIntegerMustStand(String side) {
    String recursive = "\ndef g(s, t) = cases(n > 0: g(t, s), else: 2^s)";
    assertThat(errors(showing(side + " = 1" + recursive)))
        .singleElement()
        .asString()
        .contains("'x' is a var, but stands where an integer must");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Lemma 1;claim c;show 1 = 1                | 1:1 expected a statement, found 'Lemma'
          var x;claim c;show 1 = 1                  | 1:1 'var' stands outside any claim
          claim c                                   | 1:1 this claim shows nothing
          claim;show 1 = 1                          | 1:6 expected an id, found the end of the statement
          claim my claim;show 1 = 1                 | 1:10 expected text in quotes, found 'claim'
          claim a/b;show 1 = 1                      | 1:8 expected the end of the id, found '/'
          claim c;show 1 = 1;claim c;show 1 = 1     | 3:7 the id 'c' is already used on line 1
          claim c;var x;int x;show x = x            | 3:5 'x' is declared twice in this claim
          claim c;var x y;show x = y                | 2:7 expected the end of the statement, found 'y'
          claim c;var in;show 1 = 1                 | 2:5 'in' is a word of the language
          claim c;show 1 = 1;expect true            | 3:8 expected 'refuted', 'gap' or 'undecided', found 'true'
          claim c;show 1 = 1;expect gap;expect gap  | 4:1 this entry has a second 'expect'
          claim c;show 1 = 1;corrected-by c         | 3:14 this entry names itself
          claim c;int n;assume n;show n = n         | 3:9 expected a comparison, found the end of the statement
          claim c;int n;for k in 1..n;show k = k    | 3:13 the range of 'k' depends on 'n'
          claim c;for j in {k}, k in 1..2;show k = j | 2:11 the range of 'j' depends on 'k'
          unchecked u "why";show 1 = 1              | 2:1 an unchecked entry takes no 'show'
          def f(a, a) = a                           | 1:10 two parameters are named 'a'
          def f = 1;def f = 2                       | 2:1 'f' is already defined at t.qd:1
          def f = x;claim c;var x;show f = x        | 1:9 'x' is not declared
          claim c;var x;def d(t) = derivative(x, t);show d(x) = 1 | 3:12 derivative cannot look into the parameter of a def
          """)
  void refusesFile(String lines, String error) {
    assertThat(errors(lines.replace(';', '\n'))).containsExactly(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = x;asume n > 0       | Did you mean the keyword 'assume'?
          x = x;Expect refuted    | Did you mean the keyword 'expect'?
          x = x expect refuted    | Start 'expect' on a line of its own.
          xy = y*x                | To multiply, write x*y.
          binomal(n, 2) = 1       | Did you mean 'binomial'?
          x^{n} = 1               | Group with round brackets
          n!=n                    | After a factorial leave a space
          """)
  void givesTheRemedy(String lines, String remedy) {
    assertThat(refusal(showing(lines.replace(';', '\n')))).hasMessageContaining(remedy);
  }

  @Test
  void reportsEveryMistakeOfAFileAndNoneThatFollowsFromAnother() {
    assertThat(
            errors(
                """
                def f(a) = (a
                claim one
                  var x
                  show f(x) = y + z +
                claim two
                  source "open
                  show 1/2f(1) = 1
                """))
        .map(error -> error.substring(0, error.indexOf(' ')))
        .containsExactly("1:12", "4:15", "4:19", "4:22", "6:10", "7:11");
  }

  @Test
  void anExcerptIsShortAndCannotDriveTheTerminal() {
    String message = refusal(showing("x + ".repeat(10_000) + "\u001b[2J] = x")).getMessage();
    assertThat(message).hasSizeLessThan(500).doesNotContain("\u001b").contains("<U+001B>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(2x) = 2sin(x)", "f(x + y) = f(x) + f(y)"})
  void aBareEquationDoesNotTakeAFunctionForAFactor(String equation) {
    assertThatThrownBy(() -> ClaimFiles.equation(equation, List.of()))
        .hasMessageContainingAll("<equation>:1:1", "is not declared");
  }
}
