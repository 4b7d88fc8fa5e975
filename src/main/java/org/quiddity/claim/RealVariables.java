package org.quiddity.claim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Predicate.Relation;
import org.quiddity.syntax.Trees;

/**
 * The vars that a claim takes as real: those that stand in an inequality, or in abs, min, max or
 * floor, directly or by way of defs.
 */
public final class RealVariables {
  private static final Set<Builtin> ORDERING =
      Set.of(Builtin.ABS, Builtin.MIN, Builtin.MAX, Builtin.FLOOR);

  private final Claim claim;

  /** For a def, called in such a place or not, the real names of its body. */
  private final Map<Use, Set<String>> inBodies = new HashMap<>();

  private final Set<Use> walked = new HashSet<>();
  private final Set<String> found = new HashSet<>();
  private boolean learnedMore;

  private record Use(String name, boolean ordered) {}

  private RealVariables(Claim claim) {
    this.claim = claim;
  }

  /** Needs a deep stack. */
  public static Set<String> in(Claim claim) {
    RealVariables search = new RealVariables(claim);
    do {
      search.walkClaim();
    } while (search.learnedMore);
    search.found.removeIf(name -> claim.variables().get(name) != Claim.Domain.FIELD);
    return search.found;
  }

  /** One round. Recursive defs may need several. */
  private void walkClaim() {
    learnedMore = false;
    walked.clear();
    claim.hypotheses().forEach(hypothesis -> walk(hypothesis, false, found));
    Formulas.stated(List.of(), List.of(), claim.steps()).forEach(side -> walk(side, false, found));
  }

  private void walk(Expr expr, boolean ordered, Set<String> names) {
    if (expr instanceof Expr.Variable variable && ordered) {
      names.add(variable.name());
    } else if (expr instanceof Expr.Series series) {
      walk(series.low(), ordered, names);
      walk(series.high(), ordered, names);
      Set<String> inBody = new HashSet<>();
      walk(series.body(), ordered, inBody);
      inBody.remove(series.index());
      names.addAll(inBody);
    } else if (expr instanceof Expr.Cases cases) {
      for (Expr.Branch branch : cases.branches()) {
        walk(branch.guard(), ordered, names);
        walk(branch.value(), ordered, names);
      }
    } else if (expr instanceof Expr.Call call) {
      Definition definition = claim.definition(call);
      Set<String> inBody = inBody(definition, ordered);
      for (int i = 0; i < call.arguments().size(); i++) {
        walk(call.arguments().get(i), inBody.contains(definition.parameters().get(i)), names);
      }
    } else {
      boolean orders = expr instanceof Expr.Apply apply && ORDERING.contains(apply.function());
      Trees.children(expr).forEach(child -> walk(child, ordered || orders, names));
    }
  }

  private Set<String> inBody(Definition definition, boolean ordered) {
    Use use = new Use(definition.name(), ordered);
    Set<String> known = inBodies.computeIfAbsent(use, unused -> new HashSet<>());
    if (walked.add(use)) {
      Set<String> names = new HashSet<>();
      walk(definition.body(), ordered, names);
      learnedMore |= known.addAll(names);
      definition.parameters().forEach(names::remove);
      found.addAll(names);
    }
    return known;
  }

  private void walk(Predicate predicate, boolean ordered, Set<String> names) {
    for (Predicate leaf : Trees.leaves(predicate)) {
      boolean orders =
          leaf instanceof Predicate.Compare compare
              && compare.relation() != Relation.EQUAL
              && compare.relation() != Relation.UNEQUAL;
      Trees.operands(leaf).forEach(operand -> walk(operand, ordered || orders, names));
    }
  }
}
