package org.quiddity.report.html;

import java.util.Locale;

/** A verdict on the page. Each has its own word and sign, so that none depends on colour. */
enum Mark {
  PROVED("✓", "Holds for all values that the hypotheses allow, wherever both sides are defined."),
  TESTED("#", "Holds in each of finitely many listed cases. Nothing is known of the others."),
  REFUTED("✗", "False: at a point that meets every hypothesis, the two sides differ exactly."),
  SUSPECT("✗", "Fails as read from the LaTeX. The paper may give a hypothesis that was not read."),
  UNDECIDED("?", "Neither proved nor refuted."),
  UNCHECKED("○", "No computation covers it."),
  SKIPPED("○", "Not read as an identity.");

  private final String sign;
  private final String meaning;

  Mark(String sign, String meaning) {
    this.sign = sign;
    this.meaning = meaning;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String sign() {
    return sign;
  }

  public String meaning() {
    return meaning;
  }
}
