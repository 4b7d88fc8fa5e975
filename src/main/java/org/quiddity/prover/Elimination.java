package org.quiddity.prover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.rewrite.Context;
import org.quiddity.prover.rewrite.Questions;

/**
 * Uses an induction hypothesis, or a relation among sums. From H = 0, with A the leading
 * coefficient of H in some atom, pseudo-division gives A^k N = Q H + R; where A is not zero, N = 0
 * follows from R = 0.
 */
final class Elimination {
  private static final int MOST_PAIRS_IN_A_STEP = 20_000;

  private record Pivot(Polynomial equation, Atom atom) {
    Polynomial coefficient() {
      return equation.leadingIn(atom);
    }
  }

  private final List<Pivot> pivots = new ArrayList<>();
  private final Context context;
  private final Decision decision;

  /** Takes scalars that are defined and zero. */
  Elimination(List<Terms> known, Context context, Decision decision) {
    this.context = context;
    this.decision = decision;
    for (Terms zero : known) {
      Polynomial equation = reduce(zero.collapse().numerator().expand());
      choosePivot(withoutNonZeroFactors(equation)).ifPresent(pivots::add);
    }
  }

  /**
   * Nothing if all the scalars are then zero, otherwise the atoms of one that is not shown to be.
   */
  Optional<Set<Atom>> implies(List<Terms> wanted) {
    return Goal.allZero(
        wanted.stream()
            .map(zero -> Terms.of(reduce(zero.collapse().numerator().expand())))
            .toList(),
        decision);
  }

  /**
   * Powers and factorials already obey their recurrences; only an equation can say more of them.
   */
  static boolean isUnknown(Atom atom, Ideal equations) {
    return atom.meaning() instanceof Atom.Opaque
        || (!atom.isVariable() && !equations.generators().isEmpty());
  }

  private Polynomial withoutNonZeroFactors(Polynomial equation) {
    Product product = Product.of(equation);
    for (Map.Entry<Polynomial, Integer> factor : product.allFactors().entrySet()) {
      if (Questions.isPlainlyNonZero(Product.of(factor.getKey()), context)) {
        product = product.times(Product.of(factor.getKey()).pow(-factor.getValue()));
      }
    }
    return product.expand();
  }

  private Optional<Pivot> choosePivot(Polynomial equation) {
    List<Pivot> choices =
        equation.atoms().stream()
            .filter(
                atom ->
                    isUnknown(atom, decision.equations())
                        && pivots.stream().noneMatch(p -> p.atom().equals(atom)))
            .map(atom -> new Pivot(equation, atom))
            .sorted(
                Comparator.<Pivot, Boolean>comparing(
                        p -> !(p.atom().meaning() instanceof Atom.Opaque))
                    .thenComparing(p -> equation.degree(p.atom())))
            .toList();
    return choices.stream()
        .filter(pivot -> Questions.isPlainlyNonZero(Product.of(pivot.coefficient()), context))
        .findFirst()
        .or(
            () ->
                choices.stream()
                    .limit(1)
                    .filter(p -> !Questions.vanishes(Product.of(p.coefficient()), context))
                    .findFirst());
  }

  private Polynomial reduce(Polynomial polynomial) {
    Polynomial rest = polynomial;
    for (Pivot pivot : pivots) {
      rest = remainder(rest, pivot);
    }
    return rest;
  }

  private Polynomial remainder(Polynomial dividend, Pivot pivot) {
    Polynomial scale = pivot.coefficient();
    int degree = pivot.equation().degree(pivot.atom());
    Polynomial rest = dividend;
    // Stopping early leaves a remainder that is as valid, and rarely zero.
    while (rest.degree(pivot.atom()) >= degree
        && (long) rest.size() * pivot.equation().size() <= MOST_PAIRS_IN_A_STEP) {
      Polynomial quotient = rest.pseudoQuotient(pivot.equation(), pivot.atom());
      Terms step =
          Terms.of(rest)
              .times(Terms.of(scale))
              .against(Terms.of(quotient).times(Terms.of(pivot.equation())));
      rest = rest.times(scale).minus(quotient.times(pivot.equation()));
      if (!decision.confirms(step.against(Terms.of(rest)))) {
        throw new IllegalStateException("a pseudo-division failed its own check");
      }
    }
    return rest;
  }
}
