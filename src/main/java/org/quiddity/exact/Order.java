package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/** An author who writes an inequality or an absolute value means real numbers. */
final class Order {
  private static final Set<Builtin> FUNCTIONS =
      Set.of(Builtin.MIN, Builtin.MAX, Builtin.ABS, Builtin.FLOOR);

  private Order() {}

  /** Whether the claim orders anything that may depend on a {@code var}. */
  static boolean isUsedIn(Claim claim) {
    List<Expr> trees = new ArrayList<>();
    claim.steps().forEach(step -> trees.addAll(List.of(step.left(), step.right())));
    claim.hypotheses().forEach(hypothesis -> trees.addAll(Trees.operands(hypothesis)));
    claim.definitions().values().forEach(definition -> trees.add(definition.body()));
    List<Predicate> predicates = new ArrayList<>(claim.hypotheses());
    List<Expr> ordered = new ArrayList<>();
    for (Expr node : Dependencies.nodes(trees)) {
      if (node instanceof Expr.Cases cases) {
        cases.branches().forEach(branch -> predicates.add(branch.guard()));
      } else if (node instanceof Expr.Apply apply && FUNCTIONS.contains(apply.function())) {
        ordered.addAll(apply.arguments());
      }
    }
    predicates.stream()
        .flatMap(predicate -> Hypothesis.comparisons(predicate).stream())
        .filter(compare -> compare.relation() != Predicate.Relation.EQUAL)
        .filter(compare -> compare.relation() != Predicate.Relation.UNEQUAL)
        .forEach(compare -> ordered.addAll(Trees.operands(compare)));
    // A name that is not the claim's is a parameter or an index, and a var may be passed to it.
    return new Dependencies(claim)
        .variables(ordered).stream()
            .anyMatch(
                name ->
                    claim.variables().getOrDefault(name, Claim.Domain.FIELD) == Claim.Domain.FIELD);
  }
}
