package org.quiddity.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** An expression as it was written, with names resolved. Equality is structural. */
public sealed interface Expr {

  /** An integer or an exact decimal, never negative. */
  record Literal(BigDecimal value) implements Expr {}

  /**
   * A bound index or a def's parameter if one of this name is in scope, else a claim's variable.
   */
  record Variable(String name) implements Expr {}

  /** A ring by its name, such as {@code "GF(4)"}. */
  record RingName(String text) implements Expr {}

  record Negate(Expr operand) implements Expr {}

  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** A sum or product over {@code low..high}. The index is bound in the body alone. */
  record Series(SeriesKind kind, String index, Expr low, Expr high, Expr body) implements Expr {}

  /** A rectangular matrix of scalars, with at least one entry. */
  record Matrix(List<List<Expr>> rows) implements Expr {
    public Matrix {
      rows = rows.stream().map(List::copyOf).toList();
    }
  }

  /**
   * A use of a def, or of a let, which is a def without parameters. The body sees its parameters
   * and the claim's variables, never an index bound at the call.
   */
  record Call(String name, List<Expr> arguments) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  record Apply(Builtin function, List<Expr> arguments) implements Expr {
    public Apply {
      arguments = List.copyOf(arguments);
    }
  }

  /** The value of the first branch whose guard holds; undefined when none does. */
  record Cases(List<Branch> branches) implements Expr {
    public Cases {
      branches = List.copyOf(branches);
    }
  }

  /** The guard of an {@code else} branch is {@link Predicate#ALWAYS}. */
  record Branch(Predicate guard, Expr value) {}

  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }

  enum SeriesKind {
    SUM,
    PRODUCT
  }

  static Expr integer(long value) {
    return integer(BigInteger.valueOf(value));
  }

  static Expr integer(BigInteger value) {
    Expr magnitude = new Literal(new BigDecimal(value.abs()));
    return value.signum() < 0 ? new Negate(magnitude) : magnitude;
  }

  default Expr plus(Expr other) {
    return new Binary(Operator.ADD, this, other);
  }

  default Expr minus(Expr other) {
    return new Binary(Operator.SUBTRACT, this, other);
  }

  default Expr times(Expr other) {
    return new Binary(Operator.MULTIPLY, this, other);
  }

  default Expr over(Expr other) {
    return new Binary(Operator.DIVIDE, this, other);
  }

  default Expr pow(Expr exponent) {
    return new Binary(Operator.POWER, this, exponent);
  }
}
