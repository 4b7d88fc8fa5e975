package org.quiddity.prover;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Which expressions of a claim over rings may be ring elements and not mere integers. An identity
 * in Q(x, y) holds in every commutative ring in which its divisors are units, but a comparison of
 * ring elements means something else in each ring, so none may steer a proof.
 *
 * <p>The answer errs toward "may be": a name counts in every scope if it does in one.
 */
final class RingTerms {
  private final Claim claim;
  private final Set<String> names = new HashSet<>();
  private final Set<String> defs = new HashSet<>();
  private final List<Expr> nodes = new ArrayList<>();

  RingTerms(Claim claim) {
    this.claim = claim;
    if (!claim.overRings()) {
      return;
    }
    claim
        .variables()
        .forEach(
            (name, domain) -> {
              if (domain == Claim.Domain.FIELD) {
                names.add(name);
              }
            });
    claim.steps().forEach(step -> nodes.addAll(Trees.nodes(step.left().minus(step.right()))));
    claim.hypotheses().forEach(h -> Trees.operands(h).forEach(e -> nodes.addAll(Trees.nodes(e))));
    claim.definitions().values().forEach(def -> nodes.addAll(Trees.nodes(def.body())));
    for (int before = -1; before < names.size() + defs.size(); ) {
      before = names.size() + defs.size();
      spread();
    }
  }

  private void spread() {
    claim
        .definitions()
        .forEach(
            (name, def) -> {
              if (isRingTerm(def.body())) {
                defs.add(name);
              }
            });
    for (Expr node : nodes) {
      if (node instanceof Expr.Call call) {
        for (int at = 0; at < call.arguments().size(); at++) {
          if (isRingTerm(call.arguments().get(at))) {
            names.add(claim.definition(call).parameters().get(at));
          }
        }
      }
    }
  }

  private boolean isRingTerm(Expr expr) {
    return Trees.nodes(expr).stream()
        .anyMatch(
            node ->
                (node instanceof Expr.Variable variable && names.contains(variable.name()))
                    || (node instanceof Expr.Call call && defs.contains(call.name())));
  }

  boolean speaksOfRing(Predicate predicate) {
    return Trees.leaves(predicate).stream().anyMatch(Predicate.Unit.class::isInstance)
        || Trees.operands(predicate).stream().anyMatch(this::isRingTerm);
  }

  /**
   * Whether the claim compares ring elements, or gives them to a function that is no polynomial.
   */
  boolean goesBeyondRings() {
    Set<Builtin> polynomial = Set.of(Builtin.DET, Builtin.ENTRY, Builtin.DERIVATIVE);
    return nodes.stream()
        .anyMatch(
            node ->
                (node instanceof Expr.Cases cases
                        && cases.branches().stream().anyMatch(b -> speaksOfRing(b.guard())))
                    || (node instanceof Expr.Apply apply
                        && !polynomial.contains(apply.function())
                        && isRingTerm(apply)));
  }
}
