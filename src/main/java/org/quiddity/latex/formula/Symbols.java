package org.quiddity.latex.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.latex.document.Token;

/** The classes of mathematical symbols, and one spelling for each symbol that has several. */
public final class Symbols {
  /** A wide space or an alignment mark, which may part two formulas. */
  static final String GAP = "\\quad";

  static final String ROW = "\\\\";

  private static final List<String> GREEK =
      List.of(
          ("α alpha β beta γ gamma δ delta ϵ epsilon ε varepsilon ζ zeta η eta θ theta ϑ vartheta"
                  + " ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma"
                  + " ς varsigma τ tau υ upsilon ϕ phi φ varphi χ chi ψ psi ω omega Γ Gamma"
                  + " Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega"
                  + " ℓ ell ℏ hbar")
              .split(" "));

  private static final Map<String, String> SPELLINGS = spellings();

  private static final Set<String> RELATIONS =
      setOf(
          "= := =: < > \\le \\ge \\ne \\in \\notin \\ni \\equiv \\approx \\sim \\simeq \\cong \\propto"
              + " \\subset \\subseteq \\subsetneq \\supset \\supseteq \\unlhd \\lhd \\to \\mapsto"
              + " \\mid \\nmid \\ll \\gg \\lesssim \\gtrsim \\asymp \\prec \\preceq \\succ \\succeq"
              + " \\perp \\leftarrow \\hookrightarrow \\doteq \\questeq \\not :");

  private static final Set<String> OPERATORS =
      setOf("+ - / \\cdot \\times \\div \\pm \\mp \\circ \\otimes \\oplus \\cup \\cap \\setminus");
  private static final Set<String> OPENING = setOf("{ ( [ \\{ \\langle \\lfloor \\lceil");
  private static final Set<String> CLOSING = setOf("} ) ] \\} \\rangle \\rfloor \\rceil");

  private Symbols() {}

  private static Map<String, String> spellings() {
    Map<String, String> spellings = new HashMap<>();
    for (int i = 0; i < GREEK.size(); i += 2) {
      spellings.put(GREEK.get(i), "\\" + GREEK.get(i + 1));
    }
    for (String synonyms :
        List.of(
            "- − –",
            "\\cdot · ⋅ \\cdotp",
            "\\times ×",
            "\\le \\leq \\leqslant \\leqq ≤",
            "\\ge \\geq \\geqslant \\geqq ≥",
            "\\ne \\neq ≠",
            "< \\lt",
            "> \\gt",
            "\\in ∈",
            ":= \\coloneqq \\coloneq \\triangleq \\defeq ≔",
            "=: \\eqqcolon",
            ": \\colon \\vcentcolon",
            "\\to \\rightarrow \\longrightarrow →",
            "\\mapsto \\longmapsto",
            "\\implies \\Rightarrow \\Longrightarrow \\therefore ⇒",
            "\\iff \\Leftrightarrow \\Longleftrightarrow \\Leftarrow \\impliedby ⇔",
            "\\dots \\ldots \\cdots \\dotsc \\dotsb \\dotsm \\dotso \\vdots \\ddots …",
            "\\frac \\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac",
            "\\binom \\dbinom \\tbinom",
            "[ \\lbrack",
            "] \\rbrack",
            "\\{ \\lbrace",
            "\\} \\rbrace",
            "| \\vert \\lvert \\rvert",
            "\\setminus \\backslash \\smallsetminus",
            "\\tilde \\widetilde",
            "\\hat \\widehat",
            "\\bar \\overline",
            "\\sum ∑",
            "\\prod ∏",
            "\\mathbb{N} ℕ",
            "\\mathbb{Z} ℤ",
            "\\mathbb{Q} ℚ",
            "\\mathbb{R} ℝ",
            "\\mathbb{C} ℂ",
            "\\quad \\qquad \\hfill \\enspace",
            "\\\\ \\cr \\newline")) {
      List<String> all = List.of(synonyms.split(" "));
      all.forEach(synonym -> spellings.put(synonym, all.get(0)));
    }
    return Map.copyOf(spellings);
  }

  static Set<String> setOf(String blankSeparated) {
    return Set.of(blankSeparated.split(" "));
  }

  static Token usual(Token token) {
    String spelling = SPELLINGS.get(token.text());
    return spelling == null ? token : token.with(spelling);
  }

  /** The name of a Latin or Greek letter, in ASCII. */
  public static Optional<String> letter(String symbol) {
    String text = SPELLINGS.getOrDefault(symbol, symbol);
    if (text.length() == 1) {
      return Optional.of(text).filter(c -> c.charAt(0) < 128 && Character.isLetter(c.charAt(0)));
    }
    return Optional.of(text.substring(1))
        .filter(name -> text.startsWith("\\") && name.length() > 1 && GREEK.contains(name));
  }

  static boolean isRelation(Token token) {
    return RELATIONS.contains(token.text());
  }

  static boolean isOperator(Token token) {
    return OPERATORS.contains(token.text());
  }

  static boolean isText(Token token) {
    return token.text().startsWith("\\text{");
  }

  /** What stands between the braces of a token such as {@code \text{for all}}. */
  static String content(Token token) {
    return token.text().substring(token.text().indexOf('{') + 1, token.text().length() - 1);
  }

  /** 1 for an opening bracket or environment, -1 for a closing one, else 0. */
  static int nesting(Token token) {
    if (OPENING.contains(token.text()) || token.text().startsWith("\\begin{")) {
      return 1;
    }
    return CLOSING.contains(token.text()) || token.text().startsWith("\\end{") ? -1 : 0;
  }
}
