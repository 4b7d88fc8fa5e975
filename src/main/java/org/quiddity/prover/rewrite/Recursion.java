package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/**
 * How a def calls itself.
 *
 * @param counters the positions of the parameters that change from call to call and stand in a
 *     guard; none if the def is not recursive
 * @param changing the positions of all parameters that change
 * @param globals the claim's variables that the def reaches
 */
public record Recursion(
    boolean recursive,
    boolean mutual,
    List<Integer> counters,
    List<Integer> changing,
    List<String> globals) {

  public static Recursion of(Claim.Definition definition, Claim claim) {
    Map<String, Claim.Definition> reached = new LinkedHashMap<>();
    reach(definition.body(), claim, reached);
    if (!reached.containsKey(definition.name())) {
      return new Recursion(false, false, List.of(), List.of(), List.of());
    }
    Set<String> globals = new TreeSet<>();
    boolean mutual = false;
    for (Claim.Definition other : reached.values()) {
      Trees.freeVariables(other.body()).stream()
          .filter(name -> !other.parameters().contains(name))
          .forEach(globals::add);
      mutual |=
          !other.name().equals(definition.name()) && !callsTo(definition, other.body()).isEmpty();
    }
    Set<String> guarded = new HashSet<>();
    Trees.nodes(definition.body()).forEach(node -> guarded.addAll(steering(node)));
    List<Expr.Call> calls = callsTo(definition, definition.body());
    Set<String> indices = indices(definition.body());
    List<Integer> changing = new ArrayList<>();
    for (int at = 0; at < definition.parameters().size(); at++) {
      Expr unchanged = new Expr.Variable(definition.parameters().get(at));
      int position = at;
      if (mutual
          || indices.contains(definition.parameters().get(at))
          || calls.stream().anyMatch(call -> !call.arguments().get(position).equals(unchanged))) {
        changing.add(at);
      }
    }
    List<Integer> counters =
        changing.stream().filter(at -> guarded.contains(definition.parameters().get(at))).toList();
    return new Recursion(true, mutual, counters, changing, List.copyOf(globals));
  }

  /** The names that sums and products bind, which may hide a parameter. */
  public static Set<String> indices(Expr expr) {
    return Trees.nodes(expr).stream()
        .filter(Expr.Series.class::isInstance)
        .map(node -> ((Expr.Series) node).index())
        .collect(Collectors.toSet());
  }

  /** The variables that decide whether the node's parts are evaluated. */
  private static Set<String> steering(Expr node) {
    List<Expr> deciding = new ArrayList<>();
    if (node instanceof Expr.Cases cases) {
      cases.branches().forEach(branch -> deciding.addAll(Trees.operands(branch.guard())));
    } else if (node instanceof Expr.Series series) {
      deciding.addAll(List.of(series.low(), series.high()));
    }
    return deciding.stream()
        .flatMap(expr -> Trees.freeVariables(expr).stream())
        .collect(Collectors.toSet());
  }

  private static void reach(Expr expr, Claim claim, Map<String, Claim.Definition> reached) {
    for (Expr node : Trees.nodes(expr)) {
      if (node instanceof Expr.Call call
          && reached.putIfAbsent(call.name(), claim.definition(call)) == null) {
        reach(claim.definition(call).body(), claim, reached);
      }
    }
  }

  public static List<Expr.Call> callsTo(Claim.Definition definition, Expr expr) {
    return Trees.nodes(expr).stream()
        .filter(node -> node instanceof Expr.Call call && call.name().equals(definition.name()))
        .map(Expr.Call.class::cast)
        .toList();
  }
}
