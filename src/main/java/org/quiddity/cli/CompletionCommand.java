package org.quiddity.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(quiddity completion)"})
@SuppressWarnings("NullAway.Init")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh; one script serves both.")
  Shell shell = Shell.BASH;

  enum Shell {
    BASH,
    ZSH
  }

  @Override
  public void run() {
    String script = AutoComplete.bash("quiddity", Main.commandLine("", Terminal.NONE));
    spec.commandLine().getOut().print(script);
  }
}
