package org.quiddity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "prove",
    description = {
      "Check one equation, with no file.",
      "Names in exponents and bounds are integers; the rest range over a field."
    },
    preprocessor = ProveCommand.LeadingMinus.class,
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

  @Parameters(paramLabel = "EQUATION", description = "A = B, or a chain A = B = C, in quotes.")
  String equation;

  @Option(
      names = "--assume",
      paramLabel = "HYPOTHESES",
      description = "Such as \"n >= 0, x != 1\". May be repeated.")
  List<String> hypotheses = new ArrayList<>();

  @Mixin CheckOptions checking = new CheckOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Entry claim =
        ClaimFiles.equation(
            LeadingMinus.restore(equation),
            hypotheses.stream().map(LeadingMinus::restore).toList());
    return output.checkAndPrint(List.of(claim), checking.checker(), spec, false);
  }

  /** Puts a space before a formula such as "-h = x", in which picocli would see an option. */
  static final class LeadingMinus implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec arg, Map<String, Object> info) {
      args.replaceAll(
          word -> isFormula(word) ? " " + word : word.replaceFirst("^--assume=-", "--assume= -"));
      return false;
    }

    private static boolean isFormula(String word) {
      return word.matches("(?s)-.*[=<>≤≥≠].*") && !word.matches("(?s)--[a-z][a-z-]+=.*");
    }

    static String restore(String word) {
      return word.startsWith(" -") ? word.substring(1) : word;
    }
  }
}
