package org.quiddity.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.quiddity.counting.Frieze;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "frieze",
    description = "Draw the frieze pattern of a quiddity cycle, or say why it is no cycle.",
    preprocessor = FriezeCommand.AllowsMinus.class,
    footer = {
      "",
      "Examples:",
      "  quiddity frieze Z/7 1,2,2,1,3",
      "  quiddity frieze 'GF(4)' a,0,a,0",
      "",
      "Exit status: 0 it is a cycle, 1 it is not, 2 bad input."
    })
@SuppressWarnings("NullAway.Init")
final class FriezeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "RING", description = RingArguments.RING)
  String ringName;

  @Parameters(
      index = "1",
      paramLabel = "ENTRIES",
      description = "Elements of the ring, separated by commas.")
  String entries;

  /** Keeps "-1,-1,-1" from being taken for an option. */
  static final class AllowsMinus implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete")
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      return false;
    }
  }

  @Override
  public Integer call() {
    return RingArguments.run(spec, this::draw);
  }

  private int draw() {
    Ring ring = Rings.parse(ringName);
    Frieze frieze = new Frieze(ring, ring.tuple(entries));
    PrintWriter out = spec.commandLine().getOut();
    String tuple = frieze.quiddity().stream().map(ring::format).collect(joining(", ", "(", ")"));
    if (!frieze.closes()) {
      out.println(tuple + " is not a quiddity cycle over " + ring + ":");
      out.println(
          "the product of its matrices eta(c) is "
              + frieze.product().format(ring)
              + ", and not -1 or another multiple of the identity.");
      return ExitStatus.NOT_OK;
    }
    BigInteger scalar = frieze.product().a();
    String product = scalar.equals(ring.image(-1)) ? "-1" : ring.format(scalar);
    out.println(tuple + " is a quiddity cycle over " + ring + ", with product " + product + ".");
    out.println();
    printRows(frieze, out);
    return ExitStatus.OK;
  }

  /** Each entry stands below the middle of the entries of the cycle that it is made from. */
  private static void printRows(Frieze frieze, PrintWriter out) {
    List<List<String>> rows =
        frieze.rows().stream()
            .map(row -> row.stream().map(frieze.ring()::format).toList())
            .toList();
    int width = rows.stream().flatMap(List::stream).mapToInt(String::length).max().orElseThrow();
    int halfCell = width + 1;
    for (int k = 0; k < rows.size(); k++) {
      List<String> row = rows.get(k);
      StringBuilder line = new StringBuilder(" ".repeat(k % 2 * halfCell));
      for (int column = 0; column < row.size(); column++) {
        String entry = row.get(Math.floorMod(column + 1 - k / 2, row.size()));
        line.append(" ".repeat(width - entry.length())).append(entry).append(" ".repeat(width + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
