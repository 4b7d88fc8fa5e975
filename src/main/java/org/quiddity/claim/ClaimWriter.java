package org.quiddity.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.claim.Claim.Range;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/** Writes a claim as it was read, with the defs that it reaches, as the text of a claim file. */
public final class ClaimWriter {
  private final List<String> lines = new ArrayList<>();

  private ClaimWriter() {}

  /** The defs stand inside the claim, so that the texts of several claims can be joined. */
  public static String write(Claim claim) {
    ClaimWriter writer = new ClaimWriter();
    writer.writeHeading(claim.heading());
    if (claim.overRings()) {
      writer.add("over rings");
    }
    writer.writeVariables(claim.variables());
    claim.ranges().forEach(range -> writer.add("for " + write(range)));
    claim.definitions().values().forEach(definition -> writer.add(write(definition)));
    claim.hypotheses().forEach(writer::writeHypothesis);
    claim.steps().forEach(writer::writeStep);
    if (claim.expectation() != Claim.Expectation.HOLDS) {
      writer.add("expect " + claim.expectation().name().toLowerCase(Locale.ROOT));
    }
    claim.correctedBy().ifPresent(id -> writer.add("corrected-by " + id));
    return String.join("\n", writer.lines) + "\n";
  }

  /** Such as {@code r in 1..4}. */
  public static String write(Range range) {
    List<String> values = Formulas.of(range).stream().map(Printer::print).toList();
    return range.variable()
        + " in "
        + (range instanceof Range.Interval
            ? String.join("..", values)
            : values.stream().collect(Collectors.joining(", ", "{", "}")));
  }

  /** The {@code def} or {@code let} statement. */
  public static String write(Definition definition) {
    String head =
        definition.parameters().isEmpty()
            ? "let " + definition.name()
            : "def " + definition.name() + "(" + String.join(", ", definition.parameters()) + ")";
    return head + " = " + Printer.print(definition.body());
  }

  private void writeHeading(Entry.Heading heading) {
    String title = heading.title().isEmpty() ? "" : " " + Printer.quote(heading.title());
    lines.add("claim " + heading.id() + title);
    if (!heading.source().isEmpty()) {
      add("source " + Printer.quote(heading.source()));
    }
    if (!heading.uses().isEmpty()) {
      add("uses " + String.join(", ", heading.uses()));
    }
  }

  private void writeVariables(Map<String, Domain> variables) {
    Domain previous = null;
    for (Map.Entry<String, Domain> variable : variables.entrySet()) {
      if (variable.getValue() == previous) {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + ", " + variable.getKey());
      } else {
        add(keyword(variable.getValue()) + " " + variable.getKey());
      }
      previous = variable.getValue();
    }
  }

  private static String keyword(Domain domain) {
    return switch (domain) {
      case FIELD -> "var";
      case INTEGER -> "int";
      case PRIME -> "prime";
    };
  }

  private void writeHypothesis(Predicate hypothesis) {
    add(
        hypothesis instanceof Predicate.Unit unit
            ? "unit " + Printer.print(unit.operand())
            : "assume " + Printer.print(hypothesis));
  }

  private void writeStep(Claim.Step step) {
    if (!step.continuesChain()) {
      add("show " + Printer.print(step.left()));
    }
    add("   = " + Printer.print(step.right()));
  }

  private void add(String statement) {
    lines.add("  " + statement);
  }
}
