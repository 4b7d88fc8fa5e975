package org.quiddity.report.html;

import java.util.List;

/**
 * A run of MathML that is never broken across lines. Text enters only through {@link #token}, which
 * escapes it.
 *
 * @param width an estimate, in characters
 * @param tall whether brackets around it must grow
 * @param depth how deeply its elements nest
 */
record Box(String markup, int width, boolean tall, int depth) {
  private static final String INFIX = " form=\"infix\"";
  private static final String NO_SPACE = " lspace=\"0\" rspace=\"0\"";

  static Box token(String tag, String attributes, String text, int width) {
    return new Box(Escaping.html(text), width, false, 0).in(tag, attributes);
  }

  static Box identifier(String text) {
    return token("mi", "", text, text.length());
  }

  static Box number(String text) {
    return token("mn", "", text, text.length());
  }

  static Box text(String text) {
    return token("mtext", "", text.replace(' ', '\u00a0'), text.length());
  }

  /** The form is explicit because a line may start with the operator. */
  static Box infix(String symbol) {
    return token("mo", INFIX, symbol, 2);
  }

  static Box prefix(String symbol) {
    return token("mo", " form=\"prefix\"", symbol, 1);
  }

  static Box comma() {
    return token("mo", INFIX, ",", 1);
  }

  static Box beside(Box... boxes) {
    return beside(List.of(boxes));
  }

  static Box beside(List<Box> boxes) {
    StringBuilder markup = new StringBuilder();
    int width = 0;
    int depth = 0;
    boolean tall = false;
    for (Box box : boxes) {
      markup.append(box.markup);
      width += box.width;
      depth = Math.max(depth, box.depth);
      tall |= box.tall;
    }
    return new Box(markup.toString(), width, tall, depth);
  }

  /** An element such as {@code mfrac}, whose parts stand above one another. */
  static Box stacked(String tag, String attributes, List<Box> parts) {
    Box all = beside(parts).in(tag, attributes);
    int width = parts.stream().mapToInt(Box::width).max().orElse(0);
    return new Box(all.markup, width, true, all.depth);
  }

  /** An {@code msup} or {@code msub}, whose script is set smaller. */
  static Box scripted(String tag, Box base, Box script) {
    Box all = beside(base.row(), script.tight().row()).in(tag, "");
    return new Box(all.markup, base.width + (script.width + 1) / 2, base.tall, all.depth);
  }

  Box in(String tag, String attributes) {
    return new Box(
        "<" + tag + attributes + ">" + markup + "</" + tag + ">", width, tall, depth + 1);
  }

  /** Without space around operators, as TeX sets scripts and limits. */
  Box tight() {
    return new Box(markup.replace(INFIX, NO_SPACE), width, tall, depth);
  }

  Box row() {
    return in("mrow", "");
  }

  Box between(String open, String close) {
    String size = tall ? "" : " stretchy=\"false\"";
    return beside(fence(open, size), this, fence(close, size)).row();
  }

  static Box fence(String symbol, String size) {
    // A bar is the one fence that gets an operator's space when it is not at the end of its row.
    return token("mo", symbol.equals("|") ? NO_SPACE + size : size, symbol, 1);
  }
}
