package org.quiddity.syntax;

import java.util.List;

/** A hypothesis, or the guard of a branch. */
public sealed interface Predicate {

  Predicate ALWAYS = new All(List.of());

  /** A chain such as {@code 1 <= l <= r} is an {@link All} of these. */
  record Compare(Relation relation, Expr left, Expr right) implements Predicate {}

  /** {@code even(n)} or {@code odd(n)}; undefined unless the operand is an integer. */
  record Parity(boolean even, Expr operand) implements Predicate {}

  /** The operand is invertible: in a field, not zero. */
  record Unit(Expr operand) implements Predicate {}

  record Not(Predicate operand) implements Predicate {}

  /** Read from the left, stopping at the first that fails. */
  record All(List<Predicate> operands) implements Predicate {
    public All {
      operands = List.copyOf(operands);
    }
  }

  /** Read from the left, stopping at the first that holds. */
  record Any(List<Predicate> operands) implements Predicate {
    public Any {
      operands = List.copyOf(operands);
    }
  }

  enum Relation {
    EQUAL("="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }
}
