package org.quiddity.latex.document;

import java.util.List;

/** What a reader meets in a paper, in order. */
public sealed interface Piece {

  /** A word in lower case, or a punctuation mark. */
  record Word(String text) implements Piece {}

  /** The tokens between a formula's delimiters. */
  record Formula(List<Token> tokens, Layout layout) implements Piece {
    public Formula {
      tokens = List.copyOf(tokens);
    }
  }

  record Heading(String name) implements Piece {}

  /**
   * The start of a statement or proof.
   *
   * @param name such as "Lemma 4.5"; for a proof, that of its statement, or empty
   */
  record Begin(Block block, String name) implements Piece {}

  /** The end of the innermost statement or proof. */
  record End() implements Piece {}

  record ListStart() implements Piece {}

  /** The label is empty unless the author gave one. */
  record Item(String label) implements Piece {}

  record ListEnd() implements Piece {}

  record Paragraph() implements Piece {}

  enum Block {
    STATEMENT,
    DEFINITION,
    PROOF
  }

  enum Layout {
    INLINE,
    /** A display whose rows all belong to one formula. */
    MULTLINE,
    /** A display in which a row may start a new equation. */
    DISPLAY
  }
}
