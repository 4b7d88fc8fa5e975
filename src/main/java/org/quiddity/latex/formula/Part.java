package org.quiddity.latex.formula;

import java.util.List;
import org.quiddity.latex.document.Token;

/** A part of a sentence: a word, or a clause of mathematics. */
public sealed interface Part {

  /** In lower case, or a punctuation mark. */
  record Word(String text) implements Part {}

  /**
   * Sides with a relation between each two, as in {@code a = b < c}; or a lone side.
   *
   * @param obstacle why none of its equals signs can be checked, or empty
   */
  record Clause(List<Side> sides, List<Token> relations, boolean displayed, String obstacle)
      implements Part {
    public Clause {
      sides = List.copyOf(sides);
      relations = List.copyOf(relations);
    }
  }
}
