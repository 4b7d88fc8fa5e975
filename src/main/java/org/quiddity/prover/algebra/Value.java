package org.quiddity.prover.algebra;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.quiddity.syntax.Expr;

/** The normal form of an expression: a scalar or a matrix. */
public sealed interface Value permits Terms, Matrix {

  /** The scalars, row by row. */
  List<Terms> entries();

  /** An expression with this value that mentions no let, and no def but a recursive one. */
  Expr toExpr();

  default Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>();
    entries().forEach(entry -> entry.products().forEach(term -> atoms.addAll(term.atoms())));
    return atoms;
  }

  default Set<Atom> variables() {
    Set<Atom> variables = new TreeSet<>();
    atoms().forEach(atom -> variables.addAll(atom.variables()));
    return variables;
  }
}
