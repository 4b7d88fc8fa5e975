package org.quiddity.cli;

import java.io.PrintWriter;
import java.util.List;
import org.quiddity.check.Checker;
import org.quiddity.claim.Entry;
import org.quiddity.report.JsonReport;
import org.quiddity.report.TextReport;
import org.quiddity.verdict.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --format} option, and the printing of verdicts in that format: a picocli mixin. */
final class OutputOptions {
  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  Format format = Format.TEXT;

  /** Checks the entries, printing each as it is settled, and returns the exit status. */
  int checkAndPrint(List<Entry> entries, Checker checker, CommandSpec command, boolean summary) {
    PrintWriter out = command.commandLine().getOut();
    TextReport text = new TextReport(Main.terminalOf(command).colour());
    List<Result> results;
    try (Progress progress = Progress.start(command, entries.size())) {
      results =
          checker.checkAll(
              entries,
              result ->
                  progress.advance(
                      () -> {
                        if (format == Format.TEXT) {
                          out.println(text.describe(result));
                          out.flush();
                        }
                      }));
    }
    if (format == Format.JSON) {
      JsonReport.write(results, out);
    } else if (summary) {
      out.println();
      out.println(text.summary(results));
    }
    out.flush();
    return ExitStatus.of(results);
  }
}
