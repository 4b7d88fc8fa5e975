package org.quiddity.syntax;

import java.util.Locale;

/** Small helpers for the words of messages. */
public final class Text {
  private Text() {}

  /** One line with no character that a terminal would obey: those are shown by number. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (c == '\t' || c == '\n' || c == '\r') {
                safe.append(' ');
              } else if (isControl(c)) {
                safe.append('<').append(codePoint(c)).append('>');
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }

  /** Such as "1 claim" or "1,200 claims". */
  public static String count(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "1,200". */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** The text, cut short with an ellipsis if it has more code points than this. */
  public static String abbreviate(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  static String codePoint(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }

  private static boolean isControl(int c) {
    boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c) || reordersText || c == 0x2028 || c == 0x2029;
  }
}
