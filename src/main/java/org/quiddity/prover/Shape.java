package org.quiddity.prover;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** Tells a matrix from a scalar without evaluating. */
final class Shape {
  private final Claim claim;
  private final Set<String> globalMatrices = new HashSet<>();
  private final Map<List<Object>, Boolean> calls = new HashMap<>();

  private Shape(Claim claim) {
    this.claim = claim;
  }

  static boolean isMatrix(Expr expr, Claim claim, Map<String, Expr> fixed) {
    Shape shape = new Shape(claim);
    fixed.forEach(
        (name, value) -> {
          if (value instanceof Expr.Matrix) {
            shape.globalMatrices.add(name);
          }
        });
    return shape.isMatrix(expr, shape.globalMatrices);
  }

  private boolean isMatrix(Expr expr, Set<String> matrices) {
    if (expr instanceof Expr.Variable variable) {
      return matrices.contains(variable.name());
    } else if (expr instanceof Expr.Cases cases) {
      return cases.branches().stream().anyMatch(branch -> isMatrix(branch.value(), matrices));
    } else if (expr instanceof Expr.Call call) {
      Claim.Definition definition = claim.definition(call);
      Set<String> inBody = new HashSet<>(globalMatrices);
      inBody.removeAll(definition.parameters());
      IntStream.range(0, call.arguments().size())
          .filter(at -> isMatrix(call.arguments().get(at), matrices))
          .forEach(at -> inBody.add(definition.parameters().get(at)));
      List<Object> key = List.of(call.name(), inBody);
      if (calls.putIfAbsent(key, false) == null) {
        calls.put(key, isMatrix(definition.body(), inBody));
      }
      return calls.getOrDefault(key, false);
    }
    return expr instanceof Expr.Matrix
        || (!(expr instanceof Expr.Apply)
            && Trees.children(expr).stream().anyMatch(c -> isMatrix(c, matrices)));
  }
}
