package org.quiddity.claim;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Objects;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.InputException;

/** Short ways from text to claims and to errors. */
final class Texts {
  private static final String PREAMBLE =
      "def f(t) = t\nclaim c\nvar a, b, x, y\nint m, n\nlet w = x\nshow ";

  private Texts() {}

  static List<Claim> claims(String text) {
    return ClaimFiles.parse(text, "t.qd").claims();
  }

  static Claim claim(String text) {
    return claims(text).get(0);
  }

  /** A file whose sixth line shows this, with a def f, a let w, var a, b, x, y and int m, n. */
  static String showing(String equation) {
    return PREAMBLE + equation;
  }

  static Expr expression(String text) {
    return claim(showing(text + " = " + text)).steps().get(0).left();
  }

  static InputException refusal(String text) {
    return Objects.requireNonNull(
        catchThrowableOfType(InputException.class, () -> claims(text)), "the text was accepted");
  }

  /** Each error as "line:column message". */
  static List<String> errors(String text) {
    return refusal(text).diagnostics().stream()
        .map(error -> error.line() + ":" + error.column() + " " + error.message())
        .toList();
  }
}
