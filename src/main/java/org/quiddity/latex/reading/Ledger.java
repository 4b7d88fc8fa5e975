package org.quiddity.latex.reading;

import java.util.Optional;
import org.quiddity.latex.document.Piece.Block;
import org.quiddity.latex.reading.Fact.Sort;
import org.quiddity.latex.reading.Knowledge.Reach;

/** Enters the facts of one sentence, and decides how long each of them lasts. */
final class Ledger {
  private final Knowledge knowledge;
  private final Optional<Block> block;
  private final int sentence;

  Ledger(Knowledge knowledge, Optional<Block> block, int sentence) {
    this.knowledge = knowledge;
    this.block = block;
    this.sentence = sentence;
  }

  Context known() {
    return knowledge.snapshot();
  }

  boolean isInStatement() {
    return block.filter(kind -> kind != Block.PROOF).isPresent();
  }

  boolean isInDefinition() {
    return block.equals(Optional.of(Block.DEFINITION));
  }

  void enter(Fact fact, Cue cue) {
    enter(fact, reach(fact, cue), cue);
  }

  void enter(Fact fact, Reach reach, Cue cue) {
    knowledge.add(new Knowledge.Held(fact, reach, sentence, isInStatement() && cue != Cue.IF));
  }

  /** {@code inPassing}: a letter is explained for one formula, as in "where x = a + b". */
  Reach ofDefinition(Notation head, boolean inPassing) {
    boolean letter = head.arguments().isEmpty();
    if (letter && inPassing) {
      return block.isEmpty() ? Reach.PARAGRAPH : Reach.BLOCK;
    } else if (block.isEmpty()) {
      return letter ? Reach.SECTION : Reach.DOCUMENT;
    }
    return isInDefinition() ? Reach.DOCUMENT : Reach.BLOCK;
  }

  private Reach reach(Fact fact, Cue cue) {
    if (fact == Fact.Topic.OTHER_ARITHMETIC) {
      return isInStatement() ? Reach.BLOCK : Reach.PARAGRAPH;
    } else if (fact instanceof Fact.Topic) {
      return Reach.SECTION;
    } else if (fact instanceof Fact.Related related
        && related.left().isName()
        && related.right().letters().isEmpty()) {
      // "n = 1" opens a case, which the text will leave without a word.
      return cue == Cue.ASSUME && isInStatement() ? Reach.ITEM : Reach.SENTENCE;
    } else if (isInStatement()) {
      return Reach.ITEM;
    } else if (cue == Cue.IF) {
      return Reach.SENTENCE;
    } else if (block.isEmpty() && fact instanceof Fact.Declared declared) {
      return cue != Cue.FOR || declared.sort() == Sort.PRIME ? Reach.SECTION : Reach.PARAGRAPH;
    }
    return block.isEmpty() || cue == Cue.FOR ? Reach.PARAGRAPH : Reach.ITEM;
  }
}
