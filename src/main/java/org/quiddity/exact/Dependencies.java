package org.quiddity.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/** What an expression of a claim reaches, through the defs that it calls. */
public final class Dependencies {
  private final Claim claim;
  private final Map<String, Summary> summaries = new HashMap<>();

  /** What one def's own body mentions. */
  private record Summary(Set<String> variables, List<String> calls) {}

  public Dependencies(Claim claim) {
    this.claim = claim;
  }

  /** The defs and lets that the expressions call, directly or not, nearest first. */
  public List<Definition> definitions(List<Expr> roots) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(calls(Trees.nodes(roots)));
    while (!pending.isEmpty()) {
      Checkpoint.pass();
      String name = pending.remove();
      if (seen.add(name)) {
        pending.addAll(summary(name).calls());
      }
    }
    return seen.stream().map(this::definition).toList();
  }

  Set<String> variables(List<Expr> roots) {
    Set<String> variables = new LinkedHashSet<>();
    roots.forEach(root -> variables.addAll(Trees.freeVariables(root)));
    definitions(roots).forEach(used -> variables.addAll(summary(used.name()).variables()));
    return variables;
  }

  Set<String> variables(Predicate predicate) {
    return variables(Trees.operands(predicate));
  }

  private Definition definition(String name) {
    return claim.definition(new Expr.Call(name, List.of()));
  }

  private Summary summary(String name) {
    return summaries.computeIfAbsent(name, key -> summarise(definition(key)));
  }

  private static Summary summarise(Definition definition) {
    Set<String> variables = Trees.freeVariables(definition.body());
    definition.parameters().forEach(variables::remove);
    return new Summary(variables, calls(Trees.nodes(definition.body())));
  }

  private static List<String> calls(List<Expr> nodes) {
    return nodes.stream()
        .filter(Expr.Call.class::isInstance)
        .map(node -> ((Expr.Call) node).name())
        .distinct()
        .toList();
  }
}
