package org.quiddity.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.rewrite.Anchors;
import org.quiddity.prover.rewrite.Context;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Questions;
import org.quiddity.prover.rewrite.Signal;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Sets each divisor of a claim against its hypotheses. In a field a factor must be shown not to be
 * zero; over rings it must divide a product of the stated units.
 */
final class DivisorAudit {
  private final Claim claim;
  private final Map<String, Expr> fixed;
  private final Divisions divisions;
  private final Workspace shared;

  DivisorAudit(Claim claim, Map<String, Expr> fixed) {
    this.claim = claim;
    this.fixed = fixed;
    this.divisions = new Divisions(claim, fixed);
    this.shared = new Workspace(claim, fixed);
  }

  List<Divisor> unguarded() {
    Set<Divisor> factors = new LinkedHashSet<>();
    divisions.found().forEach(divisor -> factors.addAll(factorsOf(divisor)));
    // A factor that is never zero needs no look at the guards around each of its uses.
    Map<Expr, Boolean> everywhere = new HashMap<>();
    plainlyNonZero(factors).forEach(factor -> everywhere.put(factor, true));
    List<Divisor> unguarded = new ArrayList<>();
    for (Divisor divisor : factors) {
      boolean free = isFreeOfIndices(divisor);
      boolean safe =
          free
              && everywhere.computeIfAbsent(
                  divisor.factor(), f -> isGuarded(new Divisor(f, List.of(), List.of())));
      if (!safe && ((free && divisor.guards().isEmpty()) || !isGuarded(divisor))) {
        unguarded.add(divisor);
      }
    }
    return unguarded;
  }

  private static boolean isFreeOfIndices(Divisor divisor) {
    return Collections.disjoint(Trees.freeVariables(divisor.factor()), divisor.indices());
  }

  /** Most factors need no case split, and for them the hypotheses are read only once. */
  private List<Expr> plainlyNonZero(Set<Divisor> divisors) {
    if (claim.overRings() || divisors.isEmpty()) {
      return List.of();
    }
    Anchors anchors = new Anchors();
    try {
      if (Hypotheses.read(shared, Region.of(claim, fixed), anchors)
          instanceof Setting.Ready ready) {
        Context context = shared.session(fixed, anchors, Mode.POINTWISE).under(ready.facts());
        return divisors.stream()
            .filter(DivisorAudit::isFreeOfIndices)
            .map(Divisor::factor)
            .distinct()
            .filter(
                factor -> Questions.isPlainlyNonZero(context.scalar(factor).collapse(), context))
            .toList();
      }
    } catch (Signal | LimitExceeded notPlain) {
      Checkpoint.pass();
    }
    return List.of();
  }

  /** The factors in normal form, x - p^2 for x/p^2 - 1, unless the writing is plainer. */
  private List<Divisor> factorsOf(Divisor divisor) {
    Optional<Product> product = normalForm(divisor.factor(), workspaceFor(divisor));
    if (product.isEmpty()) {
      return List.of(divisor);
    }
    List<Expr> factors = new ArrayList<>();
    if (claim.overRings()) {
      Numbers.factors(product.get().coefficient().getNumerator())
          .keySet()
          .forEach(p -> factors.add(Expr.integer(p)));
    }
    product.get().numeratorFactors().forEach(factor -> factors.add(factor.toExpr()));
    return factors.stream()
        .map(factor -> new Divisor(factor, divisor.indices(), divisor.guards()))
        .toList();
  }

  private Optional<Product> normalForm(Expr expr, Workspace workspace) {
    try {
      return Optional.of(workspace.bare(fixed).scalar(expr).collapse())
          .filter(
              product -> !product.isZero() && product.atoms().stream().allMatch(Atom::isVariable));
    } catch (Signal | LimitExceeded noNormalForm) {
      Checkpoint.pass();
      return Optional.empty();
    }
  }

  private Workspace workspaceFor(Divisor divisor) {
    Workspace workspace = shared.fresh();
    for (String index : divisor.indices()) {
      workspace.atoms.declare(
          index, divisions.isInteger(index) ? Atom.Domain.INTEGER : Atom.Domain.FIELD);
    }
    return workspace;
  }

  private boolean isGuarded(Divisor divisor) {
    Workspace workspace = workspaceFor(divisor);
    if (claim.overRings() && isUnit(divisor.factor(), workspace)) {
      return true;
    }
    Region region = Region.of(claim, fixed);
    for (Predicate guard : Region.conjuncts(divisor.guards())) {
      region = region.assuming(guard);
    }
    // Over rings nothing else makes a unit, but the division may never be carried out.
    Goal notZero =
        (context, decision) ->
            claim.overRings()
                    || Questions.vanishes(context.scalar(divisor.factor()).collapse(), context)
                ? Optional.of(Set.of())
                : Optional.empty();
    try {
      return new Search(workspace, notZero, Search.Rescue.NONE, Mode.POINTWISE)
          .run(region)
          .isEmpty();
    } catch (LimitExceeded limit) {
      Checkpoint.pass();
      return false;
    }
  }

  /** A factor of a unit is a unit, and so is a product of units. */
  private boolean isUnit(Expr factor, Workspace workspace) {
    List<Expr> stated = statedUnits();
    Optional<Product> normal = normalForm(factor, workspace);
    if (stated.contains(factor) || normal.isEmpty()) {
      return stated.contains(factor);
    }
    Product units = Product.ONE;
    for (Expr unit : stated) {
      Product known =
          normalForm(unit, workspace).filter(DivisorAudit::dividesAsWritten).orElse(Product.ONE);
      units = units.times(known.numerator()).times(known.denominator());
    }
    if (normal.get().isConstant()) {
      return units.coefficient().divide(normal.get().coefficient()).isInteger();
    }
    Facts facts = new Facts(workspace.atoms, Set.of());
    for (Polynomial unit : units.numeratorFactors()) {
      facts = facts.withNonZero(unit);
    }
    return facts.dividesStatedNonZero(normal.get().expand());
  }

  /** A closed form may bring in a denominator that is no unit, as binomial(n, 2) does 2. */
  private static boolean dividesAsWritten(Product unit) {
    return unit.denominator().equals(Product.ONE)
        || unit.atoms().stream().allMatch(Atom::isFieldVariable);
  }

  private List<Expr> statedUnits() {
    List<Expr> units = new ArrayList<>();
    for (Predicate hypothesis : Region.conjuncts(claim.hypotheses())) {
      if (hypothesis instanceof Predicate.Unit unit) {
        units.add(divisions.determinant(unit.operand()));
      } else if (hypothesis instanceof Predicate.Compare compare
          && compare.relation() == Predicate.Relation.EQUAL) {
        List<Expr> sides = List.of(compare.left(), compare.right());
        if (sides.contains(Expr.integer(1)) || sides.contains(Expr.integer(-1))) {
          units.addAll(sides);
        }
      }
    }
    return units;
  }
}
