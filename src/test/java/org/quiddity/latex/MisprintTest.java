package org.quiddity.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quiddity.latex.AuditedStep.Origin;
import org.quiddity.latex.AuditedStep.Outcome;

/**
 * Changes a digit or a sign in the source of proved steps, and counts how many the audit catches.
 * {@code -Daudit.paper=FILE} measures a paper of one file, and {@code -Daudit.rounds=N} changes
 * each step N times.
 */
class MisprintTest {
  private static final int MAX_LINES_OF_STEP = 8;

  private final Random random = new Random(7);
  private final List<String> missed = new ArrayList<>();
  private int caught;
  private int stillTrue;

  @TempDir Path folder;

  @Test
  void aChangedDigitOrSignIsCaught() throws IOException {
    String paper = System.getProperty("audit.paper");
    for (Path file : paper == null ? Papers.samples() : List.of(Path.of(paper))) {
      Audit original = Papers.AUDITOR.audit(file);
      for (int round = 0; round < Integer.getInteger("audit.rounds", 1); round++) {
        for (List<Origin> batch : batches(original)) {
          compare(
              original,
              Papers.audit(folder, misprinted(Files.readAllLines(file), batch, original)));
        }
      }
    }
    if (paper != null || Integer.getInteger("audit.rounds") != null) {
      System.out.printf("%d caught, %d still true, %d missed%n", caught, stillTrue, missed.size());
      missed.forEach(System.out::println);
    }
    assertThat(caught).as("missed: %s", missed).isGreaterThan(30).isGreaterThan(9 * missed.size());
  }

  /** Several misprints go in one audit, but never two in one statement or section. */
  private static List<List<Origin>> batches(Audit audit) {
    Map<String, Integer> seen = new HashMap<>();
    List<List<Origin>> batches = new ArrayList<>();
    for (AuditedStep step : audit.steps()) {
      if (step.outcome() == Outcome.PROVED) {
        int index = seen.merge(step.origin().source(), 1, Integer::sum) - 1;
        if (index == batches.size()) {
          batches.add(new ArrayList<>());
        }
        batches.get(index).add(step.origin());
      }
    }
    return batches;
  }

  private String misprinted(List<String> source, List<Origin> batch, Audit audit) {
    List<String> lines = new ArrayList<>(source);
    for (Origin step : batch) {
      List<int[]> places = new ArrayList<>();
      for (int line = step.line() - 1; line < lastLine(step, source, audit); line++) {
        String text = lines.get(line);
        for (int column = 0; column < text.length() && !text.contains(":="); column++) {
          if ("0123456789+-".indexOf(text.charAt(column)) >= 0) {
            places.add(new int[] {line, column});
          }
        }
      }
      Collections.shuffle(places, random);
      for (int[] place : places.subList(0, Math.min(1, places.size()))) {
        StringBuilder text = new StringBuilder(lines.get(place[0]));
        text.setCharAt(place[1], another(text.charAt(place[1])));
        lines.set(place[0], text.toString());
      }
    }
    return String.join("\n", lines);
  }

  /** A step goes on until the next one, or the end of its display. */
  private static int lastLine(Origin step, List<String> source, Audit audit) {
    int last = step.line();
    List<Integer> starts = audit.steps().stream().map(each -> each.origin().line()).toList();
    while (last < Math.min(source.size(), step.line() + MAX_LINES_OF_STEP)
        && !starts.contains(last + 1)
        && source.get(last - 1).strip().endsWith("\\\\")) {
      last++;
    }
    return last;
  }

  private char another(char c) {
    if (c == '+' || c == '-') {
      return c == '+' ? '-' : '+';
    }
    return (char) ('0' + (c - '0' + 1 + random.nextInt(9)) % 10);
  }

  private void compare(Audit original, Audit changed) {
    Map<String, AuditedStep> byId =
        changed.steps().stream()
            .collect(Collectors.toMap(step -> step.origin().id(), Function.identity()));
    for (AuditedStep before : original.steps()) {
      AuditedStep after = byId.get(before.origin().id());
      if (before.outcome() == Outcome.PROVED
          && !after.origin().latex().equals(before.origin().latex())) {
        switch (after.outcome()) {
          case SUSPECT -> caught++;
          case PROVED -> stillTrue++;
          default ->
              missed.add(
                  after.origin().line() + ": " + after.origin().latex() + ": " + after.reason());
        }
      }
    }
  }
}
