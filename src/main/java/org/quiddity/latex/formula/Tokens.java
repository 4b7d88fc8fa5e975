package org.quiddity.latex.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.quiddity.latex.document.Token;

/** Searches in tidied tokens that look only outside brackets. */
public final class Tokens {
  private Tokens() {}

  /** The first match at or after {@code from}, or -1. */
  public static int indexOf(List<Token> tokens, int from, Predicate<Token> wanted) {
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      if (depth <= 0 && wanted.test(tokens.get(i))) {
        return i;
      }
      depth += Symbols.nesting(tokens.get(i));
    }
    return -1;
  }

  public static List<List<Token>> split(List<Token> tokens, String separator) {
    List<List<Token>> parts = new ArrayList<>();
    int start = 0;
    for (int end = indexOf(tokens, 0, t -> t.is(separator));
        end >= 0;
        end = indexOf(tokens, start, t -> t.is(separator))) {
      parts.add(tokens.subList(start, end));
      start = end + 1;
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }

  /** Where the bracket opened at this index closes, or -1. */
  public static int closing(List<Token> tokens, int opening) {
    int depth = 0;
    for (int i = opening; i < tokens.size(); i++) {
      depth += Symbols.nesting(tokens.get(i));
      if (depth <= 0) {
        return i;
      }
    }
    return -1;
  }
}
