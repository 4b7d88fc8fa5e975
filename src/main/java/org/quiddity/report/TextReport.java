package org.quiddity.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry;
import org.quiddity.syntax.Text;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** Results as text for a terminal. It holds no times, so equal runs give equal text. */
public final class TextReport {
  public static final TextReport PLAIN = new TextReport(false);

  private static final String INDENT = "       ";
  private static final int MAX_VALUE_LENGTH = 1_000;
  static final int RED = 31;
  static final int GREEN = 32;
  static final int YELLOW = 33;
  static final int FAINT = 2;

  private final boolean coloured;

  /** The columns of the summary. */
  private enum Tally {
    PROVED("proved", "proved"),
    TESTED("tested", "tested"),
    ERRATUM("erratum (refuted as expected)", "errata (refuted as expected)"),
    GAP("known gap", "known gaps"),
    LIMIT("undecided as expected", "undecided as expected"),
    FAILED("failed", "failed"),
    UNCHECKED("unchecked", "unchecked");

    private final String one;
    private final String many;

    Tally(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  public TextReport(boolean coloured) {
    this.coloured = coloured;
  }

  /** One line, and below it any witness, condition or reason. There is no final line break. */
  public String describe(Result result) {
    List<String> lines = new ArrayList<>(List.of(headline(result)));
    details(result).forEach(detail -> lines.add(INDENT + Text.printable(detail)));
    return String.join("\n", lines);
  }

  /** The mark, the verdict, the id and the source. */
  public String headline(Result result) {
    Entry.Heading heading = result.entry().heading();
    Tally tally = tally(result);
    String mark =
        switch (tally) {
          case PROVED, TESTED -> "ok";
          case ERRATUM, GAP, LIMIT -> "known";
          case FAILED -> "FAIL";
          case UNCHECKED -> "-";
        };
    List<String> notes = new ArrayList<>();
    if (!heading.source().isEmpty() || !heading.title().isEmpty()) {
      notes.add(heading.source().isEmpty() ? heading.title() : heading.source());
    }
    if (result.verdict() instanceof Verdict.Tested tested) {
      notes.add(Text.count(tested.cases(), "case"));
    }
    return paint(
            colour(tally), padded(mark, INDENT.length()) + padded(result.verdict().label(), 11))
        + Text.printable(heading.id())
        + (notes.isEmpty() ? "" : "  " + paint(FAINT, Text.printable(String.join(", ", notes))));
  }

  /** Such as "12 claims: 9 proved, 2 tested, 1 erratum (refuted as expected), 0 failed". */
  public String summary(List<Result> results) {
    Map<Tally, Integer> counts = new EnumMap<>(Map.of(Tally.FAILED, 0));
    results.forEach(result -> counts.merge(tally(result), 1, Integer::sum));
    int unchecked = counts.getOrDefault(Tally.UNCHECKED, 0);
    counts.remove(Tally.UNCHECKED);
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (tally, count) -> {
          String part = Text.grouped(count) + " " + (count == 1 ? tally.one : tally.many);
          parts.add(count == 0 ? part : paint(colour(tally), part));
        });
    return Text.count(results.size() - unchecked, "claim")
        + ": "
        + String.join(", ", parts)
        + (unchecked == 0 ? "" : "; " + Text.count(unchecked, "statement") + " unchecked");
  }

  /** Such as " at p = 2, r = 3", or nothing for a claim without variables. */
  public static String at(Map<String, String> witness) {
    return witness.isEmpty()
        ? ""
        : witness.entrySet().stream()
            .map(value -> value.getKey() + " = " + shortened(value.getValue()))
            .collect(Collectors.joining(", ", " at ", ""));
  }

  private static List<String> details(Result result) {
    Entry.Heading heading = result.entry().heading();
    List<String> lines = new ArrayList<>();
    if (result.verdict() instanceof Verdict.Refuted refuted) {
      for (Failure failure : refuted.failures()) {
        String place = heading.file() + ":" + failure.line();
        lines.add(place + ": step " + failure.step() + " is false" + at(failure.witness()));
        lines.add("  left  = " + shortened(failure.left()));
        lines.add("  right = " + shortened(failure.right()));
      }
    } else if (result.verdict() instanceof Verdict.Undecided undecided) {
      lines.add(heading.file() + ":" + heading.line() + ": " + undecided.reason());
    }
    result.conditions().forEach(condition -> lines.add(describe(condition)));
    if (result.entry() instanceof Claim claim) {
      claim.correctedBy().ifPresent(id -> lines.add("corrected by " + id));
    }
    if (!speaksForItself(result)) {
      result.problem().ifPresent(p -> lines.add(heading.file() + ":" + heading.line() + ": " + p));
    }
    return lines;
  }

  /** Whether the verdict is all that is wrong with the claim. */
  private static boolean speaksForItself(Result result) {
    Verdict verdict = result.verdict();
    if (verdict instanceof Verdict.Undecided undecided
        && result.problem().equals(Optional.of(undecided.reason()))) {
      return true;
    }
    return (verdict instanceof Verdict.Refuted || verdict instanceof Verdict.Undecided)
        && result.status() == Result.Status.FAILED
        && result.entry() instanceof Claim claim
        && claim.expectation() == Claim.Expectation.HOLDS;
  }

  private static String describe(Condition condition) {
    String needed = condition.expression() + " != 0";
    return condition
        .witness()
        .map(witness -> "gap: needs " + needed + ", which fails" + at(witness))
        .orElse("condition: " + needed);
  }

  /** Both ends of a long value, since two that differ may agree at either. */
  static String shortened(String value) {
    if (value.length() <= MAX_VALUE_LENGTH) {
      return value;
    }
    return value.substring(0, 40)
        + "..."
        + value.substring(value.length() - 40)
        + " ("
        + Text.count(value.length(), "character")
        + "; --format json gives them all)";
  }

  private static Tally tally(Result result) {
    Verdict verdict = result.verdict();
    if (!result.ok()) {
      return Tally.FAILED;
    } else if (verdict instanceof Verdict.Unchecked) {
      return Tally.UNCHECKED;
    } else if (verdict instanceof Verdict.Refuted) {
      return Tally.ERRATUM;
    } else if (verdict instanceof Verdict.Undecided) {
      return Tally.LIMIT;
    } else if (result.status() == Result.Status.EXPECTED) {
      return Tally.GAP;
    }
    return verdict instanceof Verdict.Proved ? Tally.PROVED : Tally.TESTED;
  }

  private static int colour(Tally tally) {
    return switch (tally) {
      case PROVED, TESTED -> GREEN;
      case ERRATUM, GAP, LIMIT -> YELLOW;
      case FAILED -> RED;
      case UNCHECKED -> FAINT;
    };
  }

  private static String padded(String word, int width) {
    return word + " ".repeat(width - word.length());
  }

  String paint(int colour, String text) {
    return coloured ? "\u001b[" + colour + "m" + text + "\u001b[0m" : text;
  }
}
