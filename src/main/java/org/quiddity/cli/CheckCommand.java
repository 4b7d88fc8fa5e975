package org.quiddity.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.quiddity.claim.Corpus;
import org.quiddity.syntax.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Check claim files and folders.",
    footer = {
      "",
      "Examples:",
      "  quiddity check",
      "  quiddity check identities/lemma-4.5.qd --format json",
      "  quiddity check my-paper --strict --timeout 10",
      "  quiddity check claims.qd --watch"
    })
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "PATH", description = ClaimPaths.DESCRIPTION)
  List<Path> paths = new ArrayList<>();

  @Mixin CheckOptions checking = new CheckOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Option(names = "--watch", description = "Check again whenever a file changes, until Ctrl-C.")
  boolean watch;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    if (!watch) {
      return check(ClaimPaths.load(paths, err));
    }
    Watcher watcher = new Watcher(ClaimPaths.orDefault(paths, err));
    int status;
    do {
      try {
        status = check(watcher.read().requireWellFormed());
      } catch (InputException e) {
        status = Errors.report(e, err);
      }
      err.println("Watching for changes; Ctrl-C stops.");
      err.flush();
    } while (watcher.awaitChange());
    return status;
  }

  private int check(Corpus corpus) {
    return output.checkAndPrint(corpus.entries(), checking.checker(), spec, true);
  }
}
