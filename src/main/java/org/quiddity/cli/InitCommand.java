package org.quiddity.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Write a starter claim file. It never overwrites one.",
    footer = {"", "Examples:", "  quiddity init", "  quiddity init identities/section-2.qd"})
@SuppressWarnings("NullAway.Init")
final class InitCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "claims.qd";

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description =
          "The new file (*.qd), or a folder for " + DEFAULT_NAME + "; by default this one.")
  Path path = Path.of(DEFAULT_NAME);

  @Override
  public Integer call() {
    boolean isFile =
        Files.exists(path) ? !Files.isDirectory(path) : path.toString().endsWith(".qd");
    Path file = isFile ? path : path.resolve(DEFAULT_NAME);
    try (InputStream starter = InitCommand.class.getResourceAsStream("starter.qd")) {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.copy(Objects.requireNonNull(starter), file);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          Diagnostic.inFile(
              e.getFile(), "already exists, and is left as it is", "Give init another name."));
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.inFile(
              file.toString(), "cannot be written", "Choose a folder in which you may write."));
    }
    String name = Text.printable(file.toString());
    spec.commandLine().getOut().println("Wrote " + name + ". Next: quiddity check " + name);
    return ExitStatus.OK;
  }
}
