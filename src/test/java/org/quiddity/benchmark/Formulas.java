package org.quiddity.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/**
 * Writes a claim for a peer, as scalars that should be zero, with defs and matrices written out and
 * the variables named v0, v1, ... A value is the list of its entries: one, or the four of a matrix.
 */
final class Formulas {
  private final Claim claim;
  private final String sumPattern;
  private final Map<String, List<String>> variables = new HashMap<>();
  private int indices;
  private boolean rational = true;
  private final List<String> differences = new ArrayList<>();

  /** The pattern writes a sum from its body, index, lower bound and upper bound. */
  Formulas(Claim claim, String sumPattern) {
    this.claim = claim;
    this.sumPattern = sumPattern;
    claim
        .variables()
        .keySet()
        .forEach(name -> variables.put(name, List.of("v" + variables.size())));
    for (Claim.Step step : claim.steps()) {
      differences.addAll(entries(step.left().minus(step.right()), variables));
    }
  }

  static boolean covers(Claim claim) {
    try {
      return claim.ranges().isEmpty() && !new Formulas(claim, "").differences().isEmpty();
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  String differences() {
    return String.join(", ", differences);
  }

  /** Whether the claim has no sum and no variable in an exponent. */
  boolean isRational() {
    return rational;
  }

  private List<String> entries(Expr expr, Map<String, List<String>> scope) {
    if (expr instanceof Expr.Literal literal) {
      return List.of(literal.value().toBigIntegerExact().toString());
    } else if (expr instanceof Expr.Variable variable) {
      return scope.get(variable.name());
    } else if (expr instanceof Expr.Negate negate) {
      return entries(negate.operand(), scope).stream().map(x -> "(-" + x + ")").toList();
    } else if (expr instanceof Expr.Binary binary) {
      if (binary.operator() == Expr.Operator.POWER) {
        rational &= Trees.freeVariables(binary.right()).isEmpty();
      }
      return combine(
          binary.operator(), entries(binary.left(), scope), entries(binary.right(), scope));
    } else if (expr instanceof Expr.Call call) {
      Claim.Definition definition = claim.definition(call);
      Map<String, List<String>> inner = new HashMap<>(variables);
      for (int i = 0; i < call.arguments().size(); i++) {
        inner.put(definition.parameters().get(i), entries(call.arguments().get(i), scope));
      }
      return entries(definition.body(), inner);
    } else if (expr instanceof Expr.Matrix matrix && Trees.children(matrix).size() == 4) {
      return Trees.children(matrix).stream().map(entry -> entries(entry, scope).get(0)).toList();
    } else if (expr instanceof Expr.Series sum && sum.kind() == Expr.SeriesKind.SUM) {
      rational = false;
      String index = "j" + indices++;
      Map<String, List<String>> inner = new HashMap<>(scope);
      inner.put(sum.index(), List.of(index));
      String low = entries(sum.low(), scope).get(0);
      String high = entries(sum.high(), scope).get(0);
      return List.of(sumPattern.formatted(entries(sum.body(), inner).get(0), index, low, high));
    }
    throw new UnsupportedOperationException(expr.getClass().getSimpleName());
  }

  private static List<String> combine(Expr.Operator operator, List<String> a, List<String> b) {
    boolean entrywise = operator == Expr.Operator.ADD || operator == Expr.Operator.SUBTRACT;
    if (a.size() == b.size() && (entrywise || a.size() == 1)) {
      char sign = "+-*/^".charAt(List.of(Expr.Operator.values()).indexOf(operator));
      return each(a.size(), i -> "(" + a.get(i) + sign + b.get(i) + ")");
    } else if (a.size() == b.size() && operator == Expr.Operator.MULTIPLY) {
      return each(
          4,
          i ->
              IntStream.range(0, 2)
                  .mapToObj(k -> a.get(i / 2 * 2 + k) + "*" + b.get(2 * k + i % 2))
                  .collect(joining("+", "(", ")")));
    }
    throw new UnsupportedOperationException(operator.name());
  }

  private static List<String> each(int size, IntFunction<String> entry) {
    return IntStream.range(0, size).mapToObj(entry).toList();
  }
}
