package org.quiddity.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Locale;
import org.quiddity.counting.Counts;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;

/** The forms of a table of counts, which is written a row at a time. */
enum CountFormat {
  TEXT,
  CSV,
  JSON;

  String header(Ring ring, Matrix target) {
    return switch (this) {
      case TEXT -> "length  count";
      case CSV -> "length,count";
      case JSON ->
          "{\"format\": 1, \"ring\": %s, \"target\": %s, \"counts\": ["
              .formatted(quote(ring.toString()), quote(target.format(ring)));
    };
  }

  /** In JSON a count is a string, since most readers round a number past 2^53. */
  String row(Counts.Row row, boolean isLast) {
    return switch (this) {
      case TEXT -> String.format(Locale.ROOT, "%6d  %s", row.length(), row.count());
      case CSV -> row.length() + "," + row.count();
      case JSON ->
          "  {\"length\": %s, \"count\": \"%s\"}%s"
              .formatted(row.length(), row.count(), isLast ? System.lineSeparator() + "]}" : ",");
    };
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
