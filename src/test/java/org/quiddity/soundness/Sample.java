package org.quiddity.soundness;

import java.util.List;
import java.util.regex.Pattern;

/** A generated claim. The names x, y, z are vars, p is a prime, and m, n, r are integers. */
record Sample(List<String> hypotheses, String left, String right) {
  private static final List<String> DECLARATIONS =
      List.of("prime p", "int n", "int m", "int r", "var x", "var y", "var z");

  static Sample of(String left, String right, String... hypotheses) {
    return new Sample(List.of(hypotheses), left, right);
  }

  /** As a claim file, which declares the variables that occur. */
  String text() {
    StringBuilder statements = new StringBuilder();
    hypotheses.forEach(hypothesis -> statements.append("  assume " + hypothesis + "\n"));
    statements.append("  show " + left + "\n     = " + right + "\n");
    StringBuilder text = new StringBuilder("claim generated\n");
    for (String declaration : DECLARATIONS) {
      String name = declaration.substring(declaration.indexOf(' ') + 1);
      if (Pattern.compile("\\b" + name + "\\b").matcher(statements).find()) {
        text.append("  " + declaration + "\n");
      }
    }
    return text.append(statements).toString();
  }

  boolean isOfMatrices() {
    return right.contains("[[");
  }
}
