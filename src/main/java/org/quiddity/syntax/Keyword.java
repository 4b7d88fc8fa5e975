package org.quiddity.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The words that start a statement when they stand first on a line. */
public enum Keyword {
  USE,
  DEF,
  LET,
  CLAIM,
  UNCHECKED,
  SOURCE,
  USES,
  VAR,
  INT,
  PRIME,
  FOR,
  OVER,
  UNIT,
  ASSUME,
  SHOW,
  EXPECT,
  CORRECTED_BY;

  private static final Map<String, Keyword> BY_SPELLING =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Keyword::spelling, k -> k));

  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Optional<Keyword> of(String word) {
    return Optional.ofNullable(BY_SPELLING.get(word));
  }

  /** The keyword that this word may be a slip for. */
  static Optional<String> near(String word) {
    return word.length() < 3 ? Optional.empty() : Spelling.near(word, BY_SPELLING.keySet());
  }
}
