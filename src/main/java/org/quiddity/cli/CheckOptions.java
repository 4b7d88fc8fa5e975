package org.quiddity.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.quiddity.check.Checker;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that checks claims: a picocli mixin. */
final class CheckOptions {
  @Option(
      names = "--strict",
      description = "Also fail a claim with a condition that it does not expect.")
  boolean strict;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Time for each claim, after which it is undecided.")
  Duration timeout = Checker.Options.DEFAULT.timeout();

  Checker.Options options() {
    return new Checker.Options(timeout, strict);
  }

  Checker checker() {
    return new Checker(options());
  }

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      long millis =
          text.matches("[0-9]{0,9}(\\.[0-9]+)?") && !text.isEmpty()
              ? new BigDecimal(text).movePointRight(3).longValue()
              : 0;
      if (millis == 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a positive number of seconds, such as 30 or 0.5");
      }
      return Duration.ofMillis(millis);
    }
  }
}
