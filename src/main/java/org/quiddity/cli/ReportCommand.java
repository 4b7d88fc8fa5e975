package org.quiddity.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Entry;
import org.quiddity.latex.Audit;
import org.quiddity.latex.AuditedStep;
import org.quiddity.latex.Auditor;
import org.quiddity.report.TextReport;
import org.quiddity.report.html.Checked;
import org.quiddity.report.html.HtmlReport;
import org.quiddity.syntax.Text;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = {
      "Check claims, or a LaTeX file, and write one self-contained HTML page.",
      "The page is written when the exit status is 0 or 1."
    },
    footer = {
      "",
      "Examples:",
      "  quiddity report --output report.html",
      "  quiddity report my-paper --output audit.html --title \"On sums of cubes\"",
      "  quiddity report paper.tex --output audit.html"
    })
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = ClaimPaths.DESCRIPTION + " Or one LaTeX file (*.tex).")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write the page. An earlier one is replaced whole or not at all.")
  Path output;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the page.")
  String title = "Audit report";

  @Option(
      names = "--with",
      paramLabel = "NOTATION.qd",
      description = "For a LaTeX file: defs, declarations and hypotheses for its symbols.")
  @Nullable Path notation;

  @Mixin CheckOptions checking = new CheckOptions();

  @Override
  public Integer call() {
    OutputFile file = new OutputFile(output);
    file.requireApartFrom(paths);
    List<Path> inputs = ClaimPaths.orDefault(paths, spec.commandLine().getErr());
    Run run = inputs.stream().anyMatch(ReportCommand::isLatex) ? audit(file) : check(inputs, file);
    PrintWriter err = spec.commandLine().getErr();
    if (run.status() > ExitStatus.NOT_OK) {
      err.println(run.summary());
      err.println(Text.printable(output + " was not written."));
      return run.status();
    }
    List<String> names = inputs.stream().map(Path::toString).toList();
    String program = spec.root().version()[0];
    HtmlReport.About about = new HtmlReport.About(title, program, names, run.warnings());
    PrintWriter out = file.isStream() ? err : spec.commandLine().getOut();
    file.write(page -> HtmlReport.write(about, run.entries(), page));
    out.println(run.summary());
    out.println(Text.printable("Wrote " + output));
    return run.status();
  }

  /** What was found, with the summary for the terminal. */
  private record Run(List<Checked> entries, List<String> warnings, String summary, int status) {}

  private static boolean isLatex(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".tex") && !Files.isDirectory(path);
  }

  private Run audit(OutputFile file) {
    if (paths.size() > 1 || checking.strict) {
      throw new ParameterException(
          spec.commandLine(),
          "A LaTeX file is reported alone, with no other PATH and without --strict.");
    }
    file.requireApartFrom(Optional.ofNullable(notation).stream().toList());
    boolean timed = spec.commandLine().getParseResult().hasMatchedOption("--timeout");
    Duration timeout = timed ? checking.timeout : Auditor.DEFAULT_OPTIONS.timeout();
    Audit audit = AuditRun.of(spec, paths.get(0), notation, timeout);
    file.requireApartFrom(
        audit.steps().stream().map(step -> step.origin().file()).distinct().map(Path::of).toList());
    String summary =
        Stream.of(AuditedStep.Outcome.values())
            .map(outcome -> Text.grouped(audit.count(outcome)) + " " + outcome.label())
            .collect(Collectors.joining(", "));
    return new Run(
        audit.steps().stream().map(Checked::of).toList(),
        audit.warnings(),
        summary,
        AuditRun.status(audit));
  }

  private Run check(List<Path> inputs, OutputFile file) {
    if (notation != null) {
      throw new ParameterException(
          spec.commandLine(), "--with is for a LaTeX file. A claim file takes its defs by 'use'.");
    }
    Corpus corpus = Corpus.load(inputs);
    file.requireApartFrom(ClaimFiles.find(inputs));
    file.requireApartFrom(corpus.used());
    Checker checker = checking.checker();
    List<Entry> entries = corpus.entries();
    List<Checked> checked = new ArrayList<>();
    List<Result> results;
    try (Progress progress = Progress.start(spec, entries.size())) {
      results =
          checker.checkAll(
              entries,
              result -> {
                checked.add(Checked.of(result, repairs(result, checker)));
                progress.advance(() -> {});
              });
    }
    TextReport text = new TextReport(Main.terminalOf(spec).colour());
    StringBuilder summary = new StringBuilder();
    results.stream()
        .filter(result -> !result.ok())
        .forEach(result -> summary.append(text.describe(result)).append('\n'));
    return new Run(checked, List.of(), summary + text.summary(results), ExitStatus.of(results));
  }

  /** The search is slow, and needless where the file names a correction. */
  private static List<Repair> repairs(Result result, Checker checker) {
    if (result.entry() instanceof Claim claim
        && claim.correctedBy().isEmpty()
        && result.verdict() instanceof Verdict.Refuted refuted) {
      return refuted.failures().stream()
          .flatMap(failure -> checker.repair(claim, failure).stream())
          .toList();
    }
    return List.of();
  }
}
