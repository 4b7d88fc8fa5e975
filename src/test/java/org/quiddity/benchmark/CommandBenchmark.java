package org.quiddity.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Cold times of whole commands, through the launcher. */
final class CommandBenchmark {
  private static final int ROUNDS = 3;
  private static final List<String> VERSION = List.of("--version");
  private static final List<String> TRIVIAL = List.of("prove", "(x+1)^2 = x^2+2*x+1");
  private static final List<String> PAPER = List.of("check");
  private static final List<String> SHORT = List.of("count", "Z/360", "10");
  private static final List<String> LONG = List.of("count", "Z/360", "100000");
  private static final List<String> RECURSION =
      List.of("count", "Z/81", "10000", "--method", "recursion");

  private CommandBenchmark() {}

  static List<Table> run(Table targets) throws IOException, InterruptedException {
    List<String> thousand = List.of("check", manyClaims(1000));
    List<String> tenThousand = List.of("check", manyClaims(10_000));
    Map<List<String>, List<Timing>> runs = new LinkedHashMap<>();
    List.of(VERSION, TRIVIAL, PAPER, thousand, tenThousand, SHORT, LONG, RECURSION)
        .forEach(command -> runs.put(command, new ArrayList<>()));
    // The launcher builds here, if it must.
    time(VERSION);
    // Taking turns spreads a change in the machine's load over all the commands.
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<List<String>, List<Timing>> command : runs.entrySet()) {
        command.getValue().add(time(command.getKey()));
      }
    }
    Table table = new Table("Whole commands, in milliseconds", "Command", "Time");
    Map<List<String>, OptionalDouble> medians = new LinkedHashMap<>();
    runs.forEach(
        (command, timings) -> {
          Timing median = median(timings);
          medians.put(command, median.millis());
          table.row(List.of(typed(command), median.toString()));
        });
    long jarBytes = Files.size(Path.of("target", "quiddity.jar"));
    table.note("The runnable jar is " + Table.figure(jarBytes / 1e6) + " MB.");
    targets.target(
        "The whole paper to a trivial `prove`", medians.get(PAPER), medians.get(TRIVIAL), 5);
    targets.target("10,000 claims to 1,000", medians.get(tenThousand), medians.get(thousand), 10);
    targets.target(
        "Length 100,000 to length 10, over Z/360", medians.get(LONG), medians.get(SHORT), 4);
    return List.of(table);
  }

  private static String manyClaims(int count) throws IOException {
    String claim = "claim c%1$s\n  var x, y\n  show (x + %1$s*y)^2 = x^2 + %1$s*y*(2*x + %1$s*y)\n";
    String text = IntStream.rangeClosed(1, count).mapToObj(claim::formatted).collect(joining());
    return Files.writeString(Path.of("target", count + "-claims.qd"), text).toString();
  }

  private static Timing time(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./quiddity"));
    command.addAll(arguments);
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    return status == 0
        ? Timing.of(Timing.millisSince(start))
        : Timing.missing("**exit " + status + "**");
  }

  /** One failed run spoils the figure. */
  private static Timing median(List<Timing> timings) {
    double[] sorted = timings.stream().flatMapToDouble(t -> t.millis().stream()).sorted().toArray();
    return timings.stream()
        .filter(timing -> timing.millis().isEmpty())
        .findFirst()
        .orElseGet(() -> Timing.of(sorted[sorted.length / 2]));
  }

  private static String typed(List<String> arguments) {
    return arguments.stream()
        .map(word -> word.contains(" ") ? '"' + word + '"' : word)
        .collect(joining(" ", "`./quiddity ", "`"));
  }
}
