package org.quiddity.prover.algebra;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;

/**
 * A generator: a quantity that polynomial arithmetic treats as independent of all others. An
 * identity between independent generators holds for any values of them, so hidden relations between
 * atoms can lose a proof and never make one. {@link Atoms} makes one object for each meaning.
 */
public final class Atom implements Comparable<Atom> {
  public sealed interface Meaning {}

  public enum Domain {
    INTEGER,
    REAL,
    FIELD
  }

  public record Variable(String name, Domain domain) implements Meaning {}

  /** Made only where the base is not zero and the exponent is an integer. */
  public record Power(Polynomial base, Polynomial exponent) implements Meaning {}

  /** Made only where the argument is a natural number. */
  public record Factorial(Polynomial argument) implements Meaning {}

  /** A power too large to expand. */
  public record Block(Polynomial base, int exponent) implements Meaning {}

  /** A value with no closed form, written in terms of the variables alone. */
  public record Opaque(Expr expr, Set<Atom> variables, boolean integer) implements Meaning {}

  private final int rank;
  private final Meaning meaning;
  private final Set<Atom> variables = new LinkedHashSet<>();
  private final Expr written;

  Atom(int rank, Meaning meaning) {
    this.rank = rank;
    this.meaning = meaning;
    if (meaning instanceof Power power) {
      variables.addAll(power.base().variables());
      variables.addAll(power.exponent().variables());
    } else if (meaning instanceof Factorial factorial) {
      variables.addAll(factorial.argument().variables());
    } else if (meaning instanceof Block block) {
      variables.addAll(block.base().variables());
    } else if (meaning instanceof Opaque opaque) {
      variables.addAll(opaque.variables());
    } else {
      variables.add(this);
    }
    written = write(meaning);
    Sizes.checkWritten(written);
  }

  public Meaning meaning() {
    return meaning;
  }

  /** The variables that this atom's value depends on. */
  public Set<Atom> variables() {
    return variables;
  }

  public boolean isVariable() {
    return meaning instanceof Variable;
  }

  public boolean isIntegerVariable() {
    return meaning instanceof Variable variable && variable.domain() == Domain.INTEGER;
  }

  /** Whether this is a {@code var}, real or not. */
  public boolean isFieldVariable() {
    return isVariable() && !isIntegerVariable();
  }

  public boolean isReal() {
    return variables.stream().allMatch(v -> ((Variable) v.meaning).domain() != Domain.FIELD);
  }

  /** Whether this is a power of -1. */
  public boolean isSign() {
    return meaning instanceof Power power && power.base().equals(Polynomial.MINUS_ONE);
  }

  /** The name of a variable. */
  public String name() {
    return ((Variable) meaning).name();
  }

  public Expr toExpr() {
    return written;
  }

  private static Expr write(Meaning meaning) {
    if (meaning instanceof Power power) {
      return power.base().toExpr().pow(power.exponent().toExpr());
    } else if (meaning instanceof Factorial factorial) {
      return new Expr.Apply(Builtin.FACTORIAL, List.of(factorial.argument().toExpr()));
    } else if (meaning instanceof Block block) {
      return block.base().toExpr().pow(Expr.integer(block.exponent()));
    }
    return meaning instanceof Opaque opaque
        ? opaque.expr()
        : new Expr.Variable(((Variable) meaning).name());
  }

  /** Atoms made earlier come first, and are the more significant in the order of monomials. */
  @Override
  public int compareTo(Atom other) {
    return Integer.compare(rank, other.rank);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Atom atom && rank == atom.rank;
  }

  @Override
  public int hashCode() {
    return rank;
  }
}
