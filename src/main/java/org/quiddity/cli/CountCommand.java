package org.quiddity.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.quiddity.counting.Counts;
import org.quiddity.counting.Lengths;
import org.quiddity.counting.Method;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "count",
    description = {
      "Count the quiddity cycles over a finite ring.",
      "These are the tuples with eta(c1)...eta(cn) = T, for eta(c) = [[c,-1],[1,0]]."
    },
    footer = {
      "",
      "Examples:",
      "  quiddity count Z/360 12",
      "  quiddity count 'GF(9)' 4..20 --target 1 --format csv",
      "  quiddity count Z/81 10000 --target '[[0,1],[-1,2]]' --method recursion"
    })
@SuppressWarnings("NullAway.Init")
final class CountCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "RING", description = RingArguments.RING)
  String ringName;

  @Parameters(
      index = "1",
      paramLabel = "LENGTH",
      description = "A length such as 12, or a range such as 4..20 for a table.")
  String lengthText;

  @Option(names = "--target", paramLabel = "T", description = RingArguments.TARGET)
  String targetText = "-1";

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES}. The default, auto, takes the fastest.")
  Method method = Method.AUTO;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; by default text.")
  CountFormat format = CountFormat.TEXT;

  @Override
  public Integer call() {
    return RingArguments.run(spec, this::count);
  }

  private int count() {
    Ring ring = Rings.parse(ringName);
    Lengths lengths = RingArguments.lengths(spec, lengthText);
    Matrix target = Matrix.parse(ring, targetText);
    Iterator<Counts.Row> rows = Counts.table(ring, lengths, target, method);
    PrintWriter out = spec.commandLine().getOut();
    if (format == CountFormat.TEXT && !RingArguments.isRange(lengthText)) {
      out.println(rows.next().count());
      return ExitStatus.OK;
    }
    out.println(format.header(ring, target));
    // Asking for errors also flushes, so each row appears when it is ready.
    while (rows.hasNext() && !out.checkError()) {
      Counts.Row row = rows.next();
      out.println(format.row(row, row.length() == lengths.last()));
    }
    return ExitStatus.OK;
  }
}
