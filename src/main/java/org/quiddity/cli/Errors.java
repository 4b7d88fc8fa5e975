package org.quiddity.cli;

import java.io.PrintWriter;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit status. */
final class Errors {
  private Errors() {}

  static int report(Throwable thrown, PrintWriter err) {
    if (thrown instanceof InputException input) {
      err.println(input.getMessage());
      if (input.diagnostics().size() > 1) {
        err.println(Text.count(input.diagnostics().size(), "error"));
      }
      return ExitStatus.BAD_INPUT;
    } else if (thrown instanceof LimitExceeded) {
      err.println("quiddity: " + Text.printable(String.valueOf(thrown.getMessage())));
      return ExitStatus.BAD_INPUT;
    } else if (thrown instanceof OutOfMemoryError) {
      err.println("quiddity: past the limit of the Java heap. Check fewer files in one run.");
      return ExitStatus.BAD_INPUT;
    }
    err.println("quiddity: internal fault: " + Text.printable(thrown.toString()));
    if (System.getenv("QUIDDITY_DEBUG") == null) {
      err.println("This is a bug. To report it, run again with QUIDDITY_DEBUG=1 for the details.");
    } else {
      thrown.printStackTrace(err);
    }
    return ExitStatus.FAULT;
  }

  static int reportUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    String name = command.getCommandSpec().qualifiedName();
    (name + ": " + mistake.getMessage()).lines().map(Text::printable).forEach(err::println);
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + name + " --help'.");
    return ExitStatus.BAD_INPUT;
  }
}
