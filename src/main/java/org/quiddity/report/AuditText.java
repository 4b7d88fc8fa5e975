package org.quiddity.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.latex.Audit;
import org.quiddity.latex.AuditedStep;
import org.quiddity.latex.AuditedStep.Outcome;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Text;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Verdict;

/** An audit as text: the steps in order, then the suspects by rank, then a summary. */
public final class AuditText {
  private static final String INDENT = " ".repeat(11);
  private static final int MAX_FORMULA = 240;
  private static final int MAX_SHORT_FORMULA = 60;

  private final TextReport style;
  private final boolean listsSkipped;

  public AuditText(boolean coloured, boolean listsSkipped) {
    this.style = new TextReport(coloured);
    this.listsSkipped = listsSkipped;
  }

  public void write(Audit audit, PrintWriter out) {
    for (AuditedStep step : audit.steps()) {
      if (step.outcome() != Outcome.SUSPECT
          && (listsSkipped || step.outcome() != Outcome.SKIPPED)) {
        write(step, out);
      }
    }
    for (AuditedStep suspect : audit.suspects()) {
      out.println();
      write(suspect, out);
    }
    out.println();
    out.println(summary(audit));
  }

  private void write(AuditedStep step, PrintWriter out) {
    AuditedStep.Origin origin = step.origin();
    String label = step.outcome().label() + (step.rank() > 0 ? " " + step.rank() : "");
    String place = origin.file() + ":" + origin.line() + "  " + origin.source();
    boolean suspect = step.outcome() == Outcome.SUSPECT;
    out.println(
        style.paint(
                colour(step.outcome()),
                label + " ".repeat(Math.max(1, INDENT.length() - label.length())))
            + Text.printable(
                place
                    + (suspect ? "" : "  " + Text.abbreviate(origin.latex(), MAX_SHORT_FORMULA))));
    details(step).forEach(detail -> out.println(INDENT + Text.printable(detail)));
  }

  private static List<String> details(AuditedStep step) {
    List<String> lines = new ArrayList<>();
    if (step.result().isPresent()
        && step.result().get().verdict() instanceof Verdict.Refuted refuted) {
      Failure failure = refuted.failures().get(0);
      Claim.Step read = step.claim().orElseThrow().steps().get(0);
      lines.add("  " + Text.abbreviate(Printer.print(read.left()), MAX_FORMULA));
      lines.add("= " + Text.abbreviate(Printer.print(read.right()), MAX_FORMULA));
      lines.add(
          "false"
              + TextReport.at(failure.witness())
              + ": "
              + TextReport.shortened(failure.left())
              + " against "
              + TextReport.shortened(failure.right()));
      step.repair().ifPresent(repair -> lines.add("repair: " + repair.description()));
    }
    if (!step.reason().isEmpty()) {
      lines.add((step.outcome() == Outcome.SUSPECT ? "why suspect: " : "") + step.reason());
    }
    if (!step.assumed().isEmpty()) {
      lines.add("assumed: " + String.join("; ", step.assumed()));
    }
    return lines;
  }

  private String summary(Audit audit) {
    if (audit.steps().isEmpty()) {
      return "no equation found in " + Text.printable(audit.paper());
    }
    return Text.count(audit.steps().size(), "step")
        + Stream.of(Outcome.values())
            .map(outcome -> Text.grouped(audit.count(outcome)) + " " + outcome.label())
            .collect(Collectors.joining(", ", ": ", ""))
        + (listsSkipped || audit.count(Outcome.SKIPPED) == 0 ? "" : " (--skipped says why)");
  }

  private static int colour(Outcome outcome) {
    return switch (outcome) {
      case PROVED -> TextReport.GREEN;
      case SUSPECT -> TextReport.RED;
      case UNDECIDED -> TextReport.YELLOW;
      case SKIPPED -> TextReport.FAINT;
    };
  }
}
