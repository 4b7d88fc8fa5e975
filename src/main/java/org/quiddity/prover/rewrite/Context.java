package org.quiddity.prover.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Facts;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Trees;

/** A place in an expression: what its names mean and what is known there. */
public final class Context {
  final Session session;
  final Facts facts;
  final Map<String, Value> locals;

  /** The claim's variables that stand for something else, as n does for n + 1 in an induction. */
  final Map<String, Value> globals;

  /** How many sums and products with symbolic bounds lie around this place. */
  final int depth;

  final Unfolding unfolding;

  Context(
      Session session,
      Facts facts,
      Map<String, Value> locals,
      Map<String, Value> globals,
      int depth,
      Unfolding unfolding) {
    this.session = session;
    this.facts = facts;
    this.locals = locals;
    this.globals = globals;
    this.depth = depth;
    this.unfolding = unfolding;
  }

  /**
   * The normal form. It equals the expression at each point of the case where that is defined.
   *
   * @throws Signal when there is none, or none without a case split
   */
  public Value value(Expr expr) {
    return Normaliser.value(expr, this);
  }

  public Terms scalar(Expr expr) {
    return Arithmetic.scalar(value(expr));
  }

  public Facts facts() {
    return facts;
  }

  public Mode mode() {
    return session.mode;
  }

  public Trace trace() {
    return session.trace;
  }

  public Context with(String name, Value value) {
    Map<String, Value> more = new HashMap<>(locals);
    more.put(name, value);
    return new Context(session, facts, more, globals, depth, unfolding);
  }

  public Context withGlobals(Map<String, Value> values) {
    return new Context(session, facts, Map.of(), values, depth, unfolding);
  }

  /** The context in which to read {@link Value#toExpr}: each name is its own atom. */
  Context plain() {
    return withGlobals(Map.of());
  }

  /** The value of a normal form's expression when the index has the given value. */
  Value at(Expr term, Atom index, Polynomial point) {
    return plain().with(index.name(), Terms.of(point)).value(term);
  }

  /** This context's names, at the place of another. */
  Context movedTo(Context place) {
    return new Context(session, place.facts, locals, globals, place.depth, unfolding);
  }

  Context within(Atom index, Polynomial low, Polynomial high) {
    Facts inRange =
        facts
            .withAtLeastZero(Polynomial.of(index).minus(low), false)
            .withAtLeastZero(high.minus(Polynomial.of(index)), false);
    return new Context(session, inRange, locals, globals, depth + 1, unfolding);
  }

  Context unfolding(Unfolding other) {
    return new Context(session, facts, locals, globals, depth, other);
  }

  Context in(Mode other) {
    return new Context(session.in(other), facts, locals, globals, depth, unfolding);
  }

  Shapes.Shape shape(Expr expr) {
    Map<String, Shapes.Shape> names = new HashMap<>();
    locals.forEach((name, value) -> names.put(name, session.postponed.shape(value)));
    return session.shapes.of(expr, names);
  }

  Atom atom(Atom.Meaning meaning) {
    return facts.atoms().of(meaning);
  }

  /** Whether some of these variables are indeterminates here. */
  public boolean isGeneric(Set<Atom> variables) {
    return mode().generic() && variables.stream().anyMatch(Atom::isFieldVariable);
  }

  /** An atom for a value that is known to be defined, and rational in the vars. */
  Atom opaque(Expr expr, boolean integer) {
    Set<Atom> variables = new TreeSet<>();
    Trees.freeVariables(expr).forEach(name -> variables.add(facts.atoms().variable(name)));
    return atom(new Atom.Opaque(expr, variables, integer));
  }

  /** An atom for a value of which nothing is known but that it equals itself. */
  Terms uninterpreted(Expr expr, boolean integer) {
    Atom atom = opaque(expr, integer);
    if (isGeneric(atom.variables())) {
      throw new Signal.NotGeneric();
    } else if (mode().total()) {
      throw new Signal.Stuck(Printer.print(expr) + " is not shown to be defined throughout");
    }
    return Terms.of(atom);
  }
}
