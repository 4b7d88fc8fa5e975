package org.quiddity.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.quiddity.limits.DeepStack;

/**
 * Measures Quiddity beside its peers, and writes the tables of docs/performance.md. It is no test:
 * {@code mvn -q -Pbenchmark} runs it, from the root of the checkout.
 */
public final class Benchmark {
  private static final Path OUTPUT = Path.of("target", "benchmark.md");

  private Benchmark() {}

  /** Takes the parts to run: algebra, counting, commands. */
  public static void main(String[] args) throws Exception {
    List<String> parts = Arrays.stream(args).flatMap(a -> Arrays.stream(a.split(","))).toList();
    Table targets = new Table("Targets", "Ratio of times", "Target", "Measured", "Met");
    List<Table> tables = new ArrayList<>(List.of(targets));
    String machine = machine();
    for (String part : parts) {
      progress(part);
      tables.addAll(
          switch (part) {
            case "algebra" -> DeepStack.call(() -> unchecked(() -> AlgebraBenchmark.run(targets)));
            case "counting" -> CountingBenchmark.run(targets);
            case "commands" -> CommandBenchmark.run(targets);
            default -> throw new IllegalArgumentException("the parts: algebra, counting, commands");
          });
    }
    StringBuilder page = new StringBuilder(machine).append('\n');
    tables.forEach(table -> page.append('\n').append(table));
    Files.writeString(OUTPUT, page);
    System.out.print(page);
    progress("written to " + OUTPUT);
  }

  static void progress(String message) {
    System.err.println("benchmark: " + message);
  }

  private static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return "Measured on %d cores (%s), %s, Java %s, with a load average of %s at the start."
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            processor,
            System.getProperty("os.name"),
            System.getProperty("java.version"),
            Table.figure(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
  }
}
