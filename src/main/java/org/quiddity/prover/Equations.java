package org.quiddity.prover;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Expr;

/** Solves an equation for a variable, where that loses no point and adds none. */
final class Equations {
  private Equations() {}

  /** The region with one variable eliminated or, for integers, the equation a step simpler. */
  static Optional<Region> solve(Polynomial zero, Region region, Facts facts) {
    List<Atom> variables = new ArrayList<>(zero.variables());
    // Later variables are usually defined by earlier ones, and a prime says more than an integer.
    Collections.reverse(variables);
    variables.sort(Comparator.comparing(facts.primes()::contains));
    return variables.stream()
        .filter(
            variable ->
                zero.linearIn(variable).filter(l -> isSolvable(variable, l, facts)).isPresent())
        .min(
            Comparator.comparing(
                variable -> !zero.linearIn(variable).orElseThrow().slope().isConstant()))
        .map(variable -> region.binding(variable, solution(zero, variable)))
        .or(() -> euclidStep(zero, region, facts.atoms()));
  }

  private static boolean isSolvable(Atom variable, Polynomial.Linear linear, Facts facts) {
    if (variable.isIntegerVariable()) {
      return isUnit(linear.slope()) && linear.rest().isInteger();
    }
    // Signs are taken factor by factor, so x = y^3 with x > 0 would make a complex y real.
    return (!variable.isReal() || (isReal(linear.slope()) && isReal(linear.rest())))
        && facts.signs(linear.slope()).within(Signs.NON_ZERO);
  }

  private static boolean isReal(Polynomial value) {
    return value.atoms().stream().allMatch(Atom::isReal);
  }

  /** Over rings, only a coefficient of 1 or -1 may be divided by. */
  static Optional<Region> solveInRing(Polynomial zero, Region region) {
    return zero.atoms().stream()
        .filter(Atom::isFieldVariable)
        .filter(variable -> zero.linearIn(variable).filter(l -> isUnit(l.slope())).isPresent())
        .findFirst()
        .map(variable -> region.binding(variable, solution(zero, variable)));
  }

  static boolean isUnit(Polynomial value) {
    return value.equals(Polynomial.ONE) || value.equals(Polynomial.MINUS_ONE);
  }

  private static Expr solution(Polynomial zero, Atom variable) {
    Polynomial.Linear linear = zero.linearIn(variable).orElseThrow();
    return Product.of(linear.rest().negate()).times(Product.of(linear.slope()).pow(-1)).toExpr();
  }

  /**
   * For 2a = 3b: a change of variables, one to one on the integers, that lowers the coefficients.
   */
  private static Optional<Region> euclidStep(Polynomial zero, Region region, Atoms atoms) {
    List<Polynomial.Term> terms = zero.withoutConstant().terms();
    if (!zero.isInteger() || terms.size() < 2 || !zero.isLinear()) {
      return Optional.empty();
    }
    Polynomial.Term least =
        Collections.min(terms, Comparator.comparing(t -> t.coefficient().abs()));
    Atom variable = least.monomial().atoms().get(0);
    Polynomial value = Polynomial.of(atoms.freshInteger(variable.name()));
    for (Polynomial.Term term : terms) {
      if (!term.equals(least)) {
        BigInteger quotient = Numbers.floor(term.coefficient().divide(least.coefficient()));
        value = value.minus(Polynomial.of(new BigFraction(quotient), term.monomial()));
      }
    }
    return Optional.of(region.binding(variable, value.toExpr()));
  }
}
