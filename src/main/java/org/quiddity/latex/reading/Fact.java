package org.quiddity.latex.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.latex.formula.Term;

/** Something that a paper says of its symbols. */
sealed interface Fact {

  /**
   * What kind of thing a name stands for.
   *
   * @param name as {@link Names#family} gives it
   * @param fresh whether the name is introduced here, so that what was known of it lapses
   */
  record Declared(String name, Sort sort, boolean fresh) implements Fact {}

  /**
   * An inequality or a parity.
   *
   * @param guessed whether it only spells out the natural numbers, which may or may not have 0
   */
  record Condition(Term condition, boolean guessed) implements Fact {}

  /** An integer that takes one of a few values, such as a sign. */
  record Choice(String name, List<Term> conditions, String latex) implements Fact {}

  /** A definition; the body is absent if it could not be parsed. */
  record Defined(Notation head, Optional<Term> body, int line) implements Fact {}

  /** An equation that is taken for granted. */
  record Related(Term left, Term right, String latex, int line) implements Fact {}

  /** A hypothesis on these letters that could not be read. */
  record Unread(Set<String> letters, String latex) implements Fact {}

  /** The text speaks of something in which the usual arithmetic may not hold. */
  enum Topic implements Fact {
    OTHER_ARITHMETIC,
    MATRICES,
    GROUPS
  }

  enum Sort {
    PRIME,
    INTEGER,
    NUMBER,
    /** A value that the text pins down in a way that could not be read. */
    SPECIAL,
    FUNCTION,
    NONCOMMUTING,
    /** A field or a commutative ring. */
    SET_OF_NUMBERS,
    SET_OF_NONCOMMUTING
  }
}
