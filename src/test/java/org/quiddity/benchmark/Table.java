package org.quiddity.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** A Markdown table under a heading. */
final class Table {
  private final String title;
  private final List<String> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Table(String title, String... headings) {
    this(title, List.of(headings));
  }

  Table(String title, List<String> headings) {
    this.title = title;
    row(headings);
    row(Collections.nCopies(headings.size(), "---"));
  }

  void row(List<String> cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  void note(String text) {
    notes.add(text);
  }

  /** A row of the table of targets, for a ratio that should be at most the bound. */
  void target(String what, OptionalDouble ours, OptionalDouble theirs, double bound) {
    if (ours.isEmpty() || theirs.isEmpty()) {
      row(List.of(what, "at most " + ratio(bound), "a time is missing", "unknown"));
      return;
    }
    double ratio = ours.getAsDouble() / theirs.getAsDouble();
    row(List.of(what, "at most " + ratio(bound), ratio(ratio), ratio <= bound ? "yes" : "**no**"));
  }

  static String ratio(double ratio) {
    return ratio < 0.2 ? "1/" + figure(1 / ratio) : figure(ratio);
  }

  /** To two significant digits. */
  static String figure(double number) {
    return new BigDecimal(number).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    String after = notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n";
    return "### " + title + "\n\n" + String.join("\n", lines) + "\n" + after;
  }
}
