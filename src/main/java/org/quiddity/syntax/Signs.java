package org.quiddity.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The signs of the language, and the forms in which word processors and PDFs deliver them. */
final class Signs {
  /** Each row is a sign followed by its other spellings. */
  private static final String TABLE =
      """
      + ＋
      - − – — ‐ ‑ ‒ － ﹣
      * × · ⋅ ∙ ∗ • ＊
      / ÷ ∕ ⁄ ／
      ^ ** ˆ ＾
      = == ＝
      != ≠ <> =\u0338 \u0338=
      < ＜
      > ＞
      <= ≤ ⩽ ≦
      >= ≥ ⩾ ≧
      := ≔
      .. …
      , ，
      ( （
      ) ）
      [ ［
      ] ］
      {
      }
      :
      !
      """;

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
  private static final Map<String, String> BY_SPELLING = readTable();

  private Signs() {}

  /** The ASCII sign that is spelled so. */
  static @Nullable String of(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  static boolean isSpace(int c) {
    boolean invisible =
        (c >= 0x200B && c <= 0x200F)
            || (c >= 0x2060 && c <= 0x2062)
            || c == 0xFEFF
            || c == 0xAD
            || c == 0x1A;
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || invisible;
  }

  static boolean isRaised(int c) {
    return c > 0x7F && RAISED.indexOf(c) >= 0;
  }

  static boolean isRaisedDigit(int c) {
    return isRaised(c) && Character.getType(c) == Character.OTHER_NUMBER;
  }

  /** The ordinary form of raised characters. */
  static String lower(String raised) {
    return Normalizer.normalize(raised, Normalizer.Form.NFKC).replace('−', '-');
  }

  static boolean isPrime(int c) {
    return c == '\'' || c == '’' || c == '′';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsName(int c) {
    return c == '_' || (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER);
  }

  static boolean continuesName(int c) {
    boolean lowered = (c >= '₀' && c <= '₉') || (c >= 'ₐ' && c <= 'ₜ') || "ᵢᵣᵤᵥⱼ".indexOf(c) >= 0;
    boolean accent = Character.getType(c) == Character.NON_SPACING_MARK && c != 0x338;
    return startsName(c) || isDigit(c) || lowered || accent || isPrime(c);
  }

  /** What to write in place of a character that the language does not have. */
  static String remedyFor(String stray) {
    return switch (stray) {
      case "." -> "Write a decimal as 0.5 and a product as a*b, and end with no full stop.";
      case ";" -> "Start each statement on a line of its own, and separate items with commas.";
      case "|" -> "Write abs(x) for an absolute value, and 'or' between hypotheses.";
      case "&" -> "Join hypotheses with a comma or 'and'.";
      case "%" -> "Start a comment with #, and write a remainder as mod(a, m).";
      case "'", "’", "`" -> "Put text in double quotes.";
      case "\\", "$" -> "Claim files are not LaTeX: write a/b, x^n, sum(j, 1, n, j).";
      case "\uFFFD" -> "The text was damaged on its way here: use UTF-8, or ASCII signs.";
      case "∑" -> "Write a sum as sum(j, low, high, term).";
      case "∏" -> "Write a product as product(j, low, high, factor).";
      case "√" -> "There are no roots: declare 'var s' and 'assume s^2 = x'.";
      case "½", "⅓", "⅔", "¼", "¾" -> "Write a fraction as (1/2).";
      default -> "Remove it, or put # before a comment.";
    };
  }

  private static Map<String, String> readTable() {
    Map<String, String> signs = new HashMap<>();
    for (String row : TABLE.lines().toList()) {
      String[] spellings = row.split(" ", -1);
      for (String spelling : spellings) {
        signs.put(spelling, spellings[0]);
      }
    }
    return Map.copyOf(signs);
  }
}
