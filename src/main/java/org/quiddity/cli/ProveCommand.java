package org.quiddity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "prove",
    description = {
      "Check one equation, with no file.",
      "Names in exponents and bounds are integers; the rest range over a field."
    },
    modelTransformer = ProveCommand.LeadingMinus.class,
    footer = {
      "",
      "Examples:",
      "  quiddity prove \"(x + 1)^2 = x^2 + 2x + 1\"",
      "  quiddity prove \"sum(k, 1, n, k) = n(n + 1)/2\" --assume \"n >= 0\"",
      "  quiddity prove \"[[1, a], [0, 1]]^n = [[1, n*a], [0, 1]]\" --format json"
    })
@SuppressWarnings("NullAway.Init")
final class ProveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "EQUATION",
      hideParamSyntax = true,
      description = "A = B, or a chain A = B = C, in quotes.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--assume",
      paramLabel = "HYPOTHESES",
      description = "Such as \"n >= 0, x != 1\". May be repeated.")
  List<String> hypotheses = new ArrayList<>();

  @Mixin CheckOptions checking = new CheckOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    for (String word : words) {
      if (word.matches("--[a-z][a-z-]+(=[a-z0-9]*)?")) {
        throw new ParameterException(spec.commandLine(), "Unknown option: '" + word + "'");
      }
    }
    if (words.size() > 1) {
      throw new ParameterException(
          spec.commandLine(), "Give one equation, in quotes, and each hypothesis after --assume.");
    }
    Entry claim = ClaimFiles.equation(words.get(0), hypotheses);
    return output.checkAndPrint(List.of(claim), checking.checker(), spec, false);
  }

  /** Lets "-x = ..." be the equation, where picocli would see an option. */
  static final class LeadingMinus implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      command.parser().posixClusteredShortOptionsAllowed(false);
      return command;
    }
  }
}
