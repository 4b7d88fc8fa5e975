package org.quiddity.latex.formula;

import org.quiddity.latex.document.Token;

/** Why a token stops a formula from being read, in the author's terms. */
final class Obstacles {
  static final String UNMATCHED = "its brackets do not match";

  /** Put between two parts of a display that may be one formula or two. */
  static final String UNSURE_BREAK = "\\?break";

  private Obstacles() {}

  static String reasonFor(Token token) {
    if (Symbols.nesting(token) < 0) {
      return UNMATCHED;
    } else if (Symbols.isText(token)) {
      return "it has words in it";
    } else if (Symbols.isRelation(token)) {
      return "it has a condition or a set in it";
    }
    return switch (token.text()) {
      case Token.UNEXPANDED -> "a macro in it could not be expanded";
      case UNSURE_BREAK -> "it does not show whether the formula goes on after a break";
      case "," -> "a side is a list";
      case "|", "\\|" -> "bars, for a size or an absolute value, are not read";
      case "\\infty", "\\lim", "\\int" -> "limits, integrals and infinite sums are not read";
      case "\\pm", "\\mp" -> "a sign is left open by " + token.text();
      case "+", "-", "/", "^", "_", "\\cdot" -> "an operand is missing at " + token.text();
      default -> token.text() + " is not read";
    };
  }
}
