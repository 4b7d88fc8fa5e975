package org.quiddity.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quiddity.check.Checker;
import org.quiddity.latex.Audit;
import org.quiddity.latex.Auditor;
import org.quiddity.verdict.Result;
import picocli.CommandLine.Model.CommandSpec;

/** An audit as a command runs it: with progress shown, and an exit status. */
final class AuditRun implements Auditor.Listener {
  private final CommandSpec command;
  private @Nullable Progress progress;

  private AuditRun(CommandSpec command) {
    this.command = command;
  }

  static Audit of(CommandSpec command, Path paper, @Nullable Path notation, Duration timeout) {
    AuditRun run = new AuditRun(command);
    try {
      return new Auditor(new Checker.Options(timeout, false))
          .audit(paper, Optional.ofNullable(notation), run);
    } finally {
      if (run.progress != null) {
        run.progress.close();
      }
    }
  }

  static int status(Audit audit) {
    if (audit.steps().stream()
        .flatMap(step -> step.result().stream())
        .anyMatch(result -> result.status() == Result.Status.FAULT)) {
      return ExitStatus.FAULT;
    }
    return audit.suspects().isEmpty() ? ExitStatus.OK : ExitStatus.NOT_OK;
  }

  @Override
  public void checked(int done, int total) {
    if (progress == null) {
      progress = Progress.start(command, total);
    }
    progress.advance(() -> {});
  }
}
