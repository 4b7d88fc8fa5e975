package org.quiddity.syntax;

import java.io.Serializable;

/**
 * One mistake in the input, and what to do about it.
 *
 * @param line counted from 1, or 0 when the mistake is in the file as a whole
 * @param column counted from 1, in code points
 * @param lineText the whole line, or empty
 */
public record Diagnostic(
    String file, int line, int column, String lineText, String message, String remedy)
    implements Serializable {

  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 100;

  /** A mistake that has no line, such as a missing file. */
  public static Diagnostic inFile(String file, String message, String remedy) {
    return new Diagnostic(file, 0, 0, "", message, remedy);
  }

  /** The place and message, the line, a caret and the remedy, safe to print on a terminal. */
  public String render() {
    String place = line == 0 ? file : file + ":" + line + ":" + column;
    StringBuilder text = new StringBuilder(Text.printable(place + ": error: " + message));
    if (line > 0) {
      int length = lineText.codePointCount(0, lineText.length());
      int caret = Math.max(0, Math.min(column - 1, length));
      int from = Math.max(0, caret - CONTEXT);
      int to = Math.min(length, caret + CONTEXT);
      String before = (from > 0 ? "..." : "") + excerpt(from, caret);
      String after = excerpt(caret, to) + (to < length ? "..." : "");
      text.append("\n  ").append(before).append(after).append("\n  ");
      text.append(" ".repeat(before.codePointCount(0, before.length()))).append('^');
    }
    if (!remedy.isEmpty()) {
      text.append("\n  ").append(Text.printable(remedy));
    }
    return text.toString();
  }

  private String excerpt(int from, int to) {
    return Text.printable(
        lineText.substring(
            lineText.offsetByCodePoints(0, from), lineText.offsetByCodePoints(0, to)));
  }
}
