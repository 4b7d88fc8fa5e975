package org.quiddity.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What docs/errata.md says, in a form that can be set against the claims. */
record ErrataPage(String text) {
  private static final String CODE = " `([^`]+)` \\|";

  /** A row that gives a point at which the sides of a step differ. */
  record Refutation(
      String id, int step, Map<String, String> witness, String left, String right, String repair) {}

  /** A row that gives an allowed point at which a divisor is zero. */
  record Gap(String id, String divisor, Map<String, String> witness, String repair) {}

  static ErrataPage read() {
    try {
      return new ErrataPage(Files.readString(Path.of("docs", "errata.md")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Refutation> refutations() {
    return matches("^\\|" + CODE + " (\\d+) \\|" + CODE.repeat(4) + "$", text)
        .map(
            row ->
                new Refutation(
                    row.group(1),
                    Integer.parseInt(row.group(2)),
                    witness(row.group(3)),
                    row.group(4),
                    row.group(5),
                    row.group(6)))
        .toList();
  }

  List<Gap> gaps() {
    return matches("^\\|" + CODE.repeat(4) + "$", text)
        .map(row -> new Gap(row.group(1), row.group(2), witness(row.group(3)), row.group(4)))
        .toList();
  }

  /** The rows that start with a claim, whether or not the rest of them can be read. */
  long rowCount() {
    return matches("^\\| *`", text).count();
  }

  List<String> mentionedIds() {
    return matches("`([a-z]+-\\d[\\w.-]*)`", text).map(id -> id.group(1)).toList();
  }

  /** The number of findings of each kind, as the opening table states it. */
  Map<String, Long> statedCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    matches("^\\| \\[(.+)]\\(#.+\\) \\| (\\d+) \\|$", text)
        .forEach(row -> counts.put(row.group(1), Long.valueOf(row.group(2))));
    return counts;
  }

  /** The number of findings in each section that has any. */
  Map<String, Long> actualCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    matches("^## ([^\\n]+)(?s:.*?)(?=^## |\\z)", text)
        .forEach(part -> counts.put(part.group(1).strip(), matches("^### ", part.group()).count()));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private static Map<String, String> witness(String cell) {
    Map<String, String> values = new LinkedHashMap<>();
    matches("(\\w+) = (.+?)(?=, \\w+ = |$)", cell)
        .forEach(value -> values.put(value.group(1), value.group(2)));
    return values;
  }

  private static Stream<MatchResult> matches(String regex, String within) {
    return Pattern.compile(regex, Pattern.MULTILINE).matcher(within).results();
  }
}
