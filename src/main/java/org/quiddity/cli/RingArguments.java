package org.quiddity.cli;

import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quiddity.counting.Lengths;
import org.quiddity.counting.Refusal;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.RingException;
import org.quiddity.syntax.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** What the commands count, cycles and frieze have in common. */
final class RingArguments {
  static final String RING =
      "Such as Z/360, Z/2^10, 'GF(9)', 'GR(4,2)', 'GF(3)[x]/(x^2)' or"
          + " 'GF(2)[x,y]/(x^2,x*y,y^2)'.";
  static final String TARGET =
      "What the product must be: -1 (the default), 1, or a matrix such as '[[0,1],[-1,2]]'.";

  private static final Pattern LENGTHS = Pattern.compile("(-?\\d+)(?:\\s*\\.\\.\\s*(-?\\d+))?");
  private static final BigInteger MAX_LENGTH = BigInteger.valueOf(1_000_000_000);

  private RingArguments() {}

  /** Runs a command, and reports a malformed ring or a refused job as a mistake of usage. */
  static int run(CommandSpec spec, Supplier<Integer> command) {
    try {
      return command.get();
    } catch (RingException | Refusal e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  static boolean isRange(String lengths) {
    return lengths.contains("..");
  }

  /** Reads "12" or "4..20". */
  static Lengths lengths(CommandSpec spec, String text) {
    Matcher parts = LENGTHS.matcher(text.strip());
    if (!parts.matches()) {
      throw new ParameterException(
          spec.commandLine(),
          "\"%s\" is not a length. Write a whole number such as 12, or for count a range such as 4..20."
              .formatted(Text.abbreviate(text, 40)));
    }
    int first = length(parts.group(1));
    int last = parts.group(2) == null ? first : length(parts.group(2));
    try {
      return new Lengths(first, last);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private static int length(String digits) {
    BigInteger length = new BigInteger(digits);
    if (length.compareTo(MAX_LENGTH) > 0) {
      throw new LimitExceeded("1,000,000,000 for a length");
    }
    return length.max(BigInteger.ZERO).intValue();
  }
}
