package org.quiddity.cli;

import java.util.Locale;

/** The values of {@code --format} for verdicts. */
enum Format {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
