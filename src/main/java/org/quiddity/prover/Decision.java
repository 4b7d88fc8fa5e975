package org.quiddity.prover;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.algebra.Identity;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Signs;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Text;

/** The last step of every proof: Symja finds that a polynomial is zero. */
record Decision(Ideal equations, Facts facts, boolean overRings, Trace trace) {

  /** Whether the scalar is formally zero, or its numerator a combination of the equations. */
  boolean isZero(Terms scalar) {
    if (confirms(scalar)) {
      return true;
    } else if (equations.generators().isEmpty()
        || (overRings && !scalar.atoms().stream().allMatch(Atom::isVariable))) {
      return false;
    }
    Polynomial numerator = scalar.collapse().numerator().expand();
    Ideal.Division division = equations.divide(numerator);
    if (!division.remainder().isZero()) {
      return !overRings
          && equations.generators().stream().anyMatch(zero -> isFactor(numerator, zero));
    }
    Terms rest = Terms.of(numerator);
    for (int at = 0; at < division.quotients().size(); at++) {
      Polynomial equation = equations.generators().get(at);
      if (!division.quotients().get(at).isZero()) {
        trace.note(Trace.Kind.EQUATION, () -> Printer.print(equation.toExpr()) + " = 0");
        rest = rest.against(Terms.of(division.quotients().get(at)).times(Terms.of(equation)));
      }
    }
    return confirms(rest);
  }

  /** Whether the numerator of the scalar is a polynomial multiple of that of the other. */
  boolean isMultiple(Terms scalar, Terms other) {
    Polynomial dividend = scalar.collapse().numerator().expand();
    Polynomial divisor = other.collapse().numerator().expand();
    return !divisor.isZero() && cofactor(dividend, divisor).isPresent();
  }

  private Optional<Polynomial> cofactor(Polynomial dividend, Polynomial divisor) {
    return Ideal.divideExact(dividend, divisor)
        .filter(
            cofactor ->
                confirms(Terms.of(cofactor).times(Terms.of(divisor)).against(Terms.of(dividend))));
  }

  /** In a field, x = 2 follows from (x - 2)(x + 2) = 0 where x + 2 is not zero. */
  private boolean isFactor(Polynomial numerator, Polynomial zero) {
    return cofactor(zero, numerator)
        .filter(rest -> facts.signs(rest).within(Signs.NON_ZERO))
        .isPresent();
  }

  /** Whether the scalar is formally zero. */
  boolean confirms(Terms scalar) {
    if (scalar.products().isEmpty()) {
      return true;
    }
    Identity identity = Identity.of(scalar);
    boolean holds = identity.holds();
    Set<Atom> atoms = scalar.atoms();
    if (!atoms.isEmpty()) {
      trace.note(Trace.Kind.GENERATORS, () -> list(atoms));
    }
    if (!identity.cleared().equals(Product.ONE)) {
      trace.note(Trace.Kind.DENOMINATORS, () -> Printer.print(identity.cleared().toExpr()));
    }
    trace.note(
        Trace.Kind.IDENTITY, () -> size(identity.sum()) + (holds ? " is zero" : " is not zero"));
    return holds;
  }

  static String list(Set<Atom> atoms) {
    return atoms.stream()
        .map(atom -> Printer.print(atom.toExpr()))
        .collect(Collectors.joining(", "));
  }

  private static String size(Terms sum) {
    int written =
        sum.products().stream()
            .mapToInt(
                term ->
                    Math.max(1, term.factors().keySet().stream().mapToInt(Polynomial::size).sum()))
            .sum();
    return "a sum of %s in %s, with %s before expansion,"
        .formatted(
            Text.count(sum.products().size(), "product"),
            Text.count(sum.atoms().size(), "generator"),
            Text.count(written, "term"));
  }
}
