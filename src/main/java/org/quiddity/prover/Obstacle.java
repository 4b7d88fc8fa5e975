package org.quiddity.prover;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Samples;
import org.quiddity.prover.rewrite.Signal;
import org.quiddity.syntax.Expr;

/** The case at which a search gave up, and why. */
record Obstacle(String why, Region region, Optional<Facts> facts) {
  private static final int[] STEPS_FROM_BOUNDS = {0, 1, 2, 3, 7};

  String reason() {
    return region.choices().isEmpty()
        ? why
        : "in the case "
            + region.describe()
            + ": "
            + why
            + "; a hypothesis that excludes this case might help";
  }

  /** Values of the claim's variables at a few points of the case. */
  List<Map<String, Expr>> leads(Workspace workspace) {
    if (facts.isEmpty()) {
      return List.of();
    }
    Set<Atom> free = new TreeSet<>();
    workspace
        .claim
        .variables()
        .keySet()
        .forEach(
            name ->
                valueOf(name, region.bindings(), workspace)
                    .ifPresent(v -> free.addAll(v.variables())));
    Set<Map<String, Expr>> leads = new LinkedHashSet<>();
    for (int steps : STEPS_FROM_BOUNDS) {
      Map<String, Expr> bindings = new HashMap<>(region.bindings());
      Samples.point(facts.get(), free, steps)
          .forEach((v, value) -> bindings.put(v.name(), Terms.of(value).toExpr()));
      Map<String, Expr> lead = new LinkedHashMap<>();
      for (String name : workspace.claim.variables().keySet()) {
        valueOf(name, bindings, workspace)
            .filter(value -> value.atoms().isEmpty())
            .ifPresent(value -> lead.put(name, value.toExpr()));
      }
      leads.add(lead);
    }
    return List.copyOf(leads);
  }

  private static Optional<Terms> valueOf(
      String name, Map<String, Expr> bindings, Workspace workspace) {
    try {
      return Optional.of(workspace.bare(bindings).scalar(new Expr.Variable(name)));
    } catch (Signal unknown) {
      return Optional.empty();
    }
  }
}
