package org.quiddity.claim;

import java.util.regex.Pattern;

/** The order of file names in which lemma-4.9 comes before lemma-4.10. */
final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final int WIDTH = 20;

  private NaturalOrder() {}

  static int compare(String one, String other) {
    int byValue = padded(one).compareTo(padded(other));
    return byValue != 0 ? byValue : one.compareTo(other);
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(n -> "0".repeat(Math.max(0, WIDTH - n.group().length())) + n.group());
  }
}
