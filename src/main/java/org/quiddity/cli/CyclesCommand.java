package org.quiddity.cli;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.quiddity.counting.Cycles;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cycles",
    description = "List the quiddity cycles over a finite ring, one a line, as they are found.",
    footer = {
      "",
      "Examples:",
      "  quiddity cycles Z/5 5",
      "  quiddity cycles 'GF(4)' 6 --target 1",
      "  quiddity cycles Z/2^64 20 | head"
    })
@SuppressWarnings("NullAway.Init")
final class CyclesCommand implements Callable<Integer> {
  private static final long NANOS_BETWEEN_FLUSHES = 20_000_000;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "RING", description = RingArguments.RING)
  String ringName;

  @Parameters(index = "1", paramLabel = "LENGTH", description = "The number of entries.")
  String lengthText;

  @Option(names = "--target", paramLabel = "T", description = RingArguments.TARGET)
  String targetText = "-1";

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N cycles.")
  long limit = Long.MAX_VALUE;

  private long lastFlush = System.nanoTime();

  @Override
  public Integer call() {
    return RingArguments.run(spec, this::list);
  }

  private int list() {
    Ring ring = Rings.parse(ringName);
    if (RingArguments.isRange(lengthText)) {
      throw new ParameterException(spec.commandLine(), "give one length; only count takes a range");
    }
    if (limit < 0) {
      throw new ParameterException(spec.commandLine(), "--limit must not be negative");
    }
    int length = RingArguments.lengths(spec, lengthText).first();
    PrintWriter out = spec.commandLine().getOut();
    Cycles.stream(ring, length, Matrix.parse(ring, targetText))
        .limit(limit)
        .takeWhile(cycle -> isRead(out))
        .forEach(cycle -> out.println(line(ring, cycle)));
    return ExitStatus.OK;
  }

  /** False once the reader has gone, as {@code head} does. Finding out takes a flush. */
  private boolean isRead(PrintWriter out) {
    long now = System.nanoTime();
    if (now - lastFlush < NANOS_BETWEEN_FLUSHES) {
      return true;
    }
    lastFlush = now;
    return !out.checkError();
  }

  private static String line(Ring ring, List<BigInteger> cycle) {
    StringJoiner line = new StringJoiner(",");
    cycle.forEach(entry -> line.add(ring.format(entry)));
    return line.toString();
  }
}
