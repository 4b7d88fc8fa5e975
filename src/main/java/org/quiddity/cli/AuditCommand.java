package org.quiddity.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quiddity.latex.Audit;
import org.quiddity.latex.Auditor;
import org.quiddity.latex.ClaimEmitter;
import org.quiddity.report.AuditJson;
import org.quiddity.report.AuditText;
import org.quiddity.syntax.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "audit",
    description = "Check the equations of a LaTeX file, and rank the likely misprints.",
    footer = {
      "",
      "Examples:",
      "  quiddity audit paper.tex",
      "  quiddity audit paper.tex --skipped",
      "  quiddity audit paper.tex --with notation.qd --format json",
      "  quiddity audit paper.tex --emit claims && quiddity check claims",
      "",
      "Exit status: 0 no step is suspect, 1 one is, 2 bad input, 3 internal fault."
    })
@SuppressWarnings("NullAway.Init")
final class AuditCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "PAPER.tex", description = "The paper's main file.")
  Path paper;

  @Option(names = "--format", paramLabel = "text|json", description = "By default text.")
  Format format = Format.TEXT;

  @Option(names = "--skipped", description = "Also list the skipped steps, each with the reason.")
  boolean skipped;

  @Option(
      names = "--with",
      paramLabel = "NOTATION.qd",
      description = "Defs, declarations and hypotheses for the paper's symbols.")
  @Nullable Path notation;

  @Option(
      names = "--emit",
      paramLabel = "DIR",
      description = "Write the checked steps there as claim files; no file is overwritten.")
  @Nullable Path folder;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = CheckOptions.Seconds.class,
      description = "Time for each check of a step, after which it is undecided; by default 10.")
  Duration timeout = Auditor.DEFAULT_OPTIONS.timeout();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Audit audit = AuditRun.of(spec, paper, notation, timeout);
    audit.warnings().forEach(warning -> err.println("warning: " + Text.printable(warning)));
    if (format == Format.JSON) {
      AuditJson.write(audit, out);
    } else {
      new AuditText(Main.terminalOf(spec).colour(), skipped).write(audit, out);
    }
    out.flush();
    if (folder != null) {
      ClaimEmitter.Emitted files = ClaimEmitter.emit(audit, folder);
      files
          .kept()
          .forEach(file -> err.println(Text.printable(file + " exists, and is not overwritten")));
      err.println(
          Text.printable(
              "wrote " + Text.count(files.written().size(), "claim file") + " to " + folder));
    }
    return AuditRun.status(audit);
  }
}
