package org.quiddity.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A named text, whose offsets can be turned into lines and columns. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** Shared, so that many mistakes in one long line do not each hold a copy of it. */
  private final Map<Integer, String> quotedLines = new HashMap<>();

  /** Drops a byte-order mark, and takes any convention for the end of a line. */
  public Source(String name, String content) {
    String unix =
        (content.startsWith("\uFEFF") ? content.substring(1) : content)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u0085', '\n')
            .replace('\u2028', '\n')
            .replace('\u2029', '\n');
    this.name = name;
    this.text = unix;
    this.lineStarts =
        IntStream.rangeClosed(0, unix.length())
            .filter(i -> i == 0 || unix.charAt(i - 1) == '\n')
            .toArray();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public Diagnostic diagnostic(int offset, String message, String remedy) {
    int line = lineOf(offset);
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    String quoted = quotedLines.computeIfAbsent(line, unused -> text.substring(start, end));
    int column = text.codePointCount(start, offset) + 1;
    return new Diagnostic(name, line, column, quoted, message, remedy);
  }
}
