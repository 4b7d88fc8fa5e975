package org.quiddity.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Walks over expression trees. None of them looks into the body of a def. */
public final class Trees {
  private Trees() {}

  /** The expressions directly below this one, in reading order, those in guards included. */
  public static List<Expr> children(Expr expr) {
    List<Expr> children = new ArrayList<>();
    mapChildren(expr, collectInto(children));
    return children;
  }

  /** Every node of the trees, level by level from the roots. */
  public static List<Expr> nodes(List<Expr> roots) {
    List<Expr> nodes = new ArrayList<>(roots);
    for (int next = 0; next < nodes.size(); next++) {
      nodes.addAll(children(nodes.get(next)));
    }
    return nodes;
  }

  public static List<Expr> nodes(Expr root) {
    return nodes(List.of(root));
  }

  /** The comparisons, parities and units that a predicate joins, in reading order. */
  public static List<Predicate> leaves(Predicate predicate) {
    List<Predicate> joined;
    if (predicate instanceof Predicate.Not not) {
      joined = List.of(not.operand());
    } else if (predicate instanceof Predicate.All all) {
      joined = all.operands();
    } else if (predicate instanceof Predicate.Any any) {
      joined = any.operands();
    } else {
      return List.of(predicate);
    }
    List<Predicate> leaves = new ArrayList<>();
    joined.forEach(operand -> leaves.addAll(leaves(operand)));
    return leaves;
  }

  /** The expressions that a predicate speaks of, in reading order. */
  public static List<Expr> operands(Predicate predicate) {
    List<Expr> operands = new ArrayList<>();
    mapOperands(predicate, collectInto(operands));
    return operands;
  }

  /** The same node with each of its {@link #children} changed. */
  public static Expr mapChildren(Expr expr, UnaryOperator<Expr> change) {
    if (expr instanceof Expr.Negate negate) {
      return new Expr.Negate(change.apply(negate.operand()));
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(
          binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
    } else if (expr instanceof Expr.Series series) {
      return new Expr.Series(
          series.kind(),
          series.index(),
          change.apply(series.low()),
          change.apply(series.high()),
          change.apply(series.body()));
    } else if (expr instanceof Expr.Matrix matrix) {
      return new Expr.Matrix(
          matrix.rows().stream().map(row -> row.stream().map(change).toList()).toList());
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.name(), call.arguments().stream().map(change).toList());
    } else if (expr instanceof Expr.Apply apply) {
      return new Expr.Apply(apply.function(), apply.arguments().stream().map(change).toList());
    } else if (expr instanceof Expr.Cases cases) {
      return new Expr.Cases(
          cases.branches().stream()
              .map(b -> new Expr.Branch(mapOperands(b.guard(), change), change.apply(b.value())))
              .toList());
    }
    return expr;
  }

  /** The same predicate with each of its {@link #operands} changed. */
  public static Predicate mapOperands(Predicate predicate, UnaryOperator<Expr> change) {
    if (predicate instanceof Predicate.Compare compare) {
      return new Predicate.Compare(
          compare.relation(), change.apply(compare.left()), change.apply(compare.right()));
    } else if (predicate instanceof Predicate.Parity parity) {
      return new Predicate.Parity(parity.even(), change.apply(parity.operand()));
    } else if (predicate instanceof Predicate.Unit unit) {
      return new Predicate.Unit(change.apply(unit.operand()));
    } else if (predicate instanceof Predicate.Not not) {
      return new Predicate.Not(mapOperands(not.operand(), change));
    } else if (predicate instanceof Predicate.All all) {
      return new Predicate.All(all.operands().stream().map(p -> mapOperands(p, change)).toList());
    }
    Predicate.Any any = (Predicate.Any) predicate;
    return new Predicate.Any(any.operands().stream().map(p -> mapOperands(p, change)).toList());
  }

  /** The variables that no sum or product within the expression binds, in reading order. */
  public static Set<String> freeVariables(Expr expr) {
    Set<String> found = new LinkedHashSet<>();
    collectFree(expr, found);
    return found;
  }

  private static void collectFree(Expr expr, Set<String> found) {
    if (expr instanceof Expr.Variable variable) {
      found.add(variable.name());
    } else if (expr instanceof Expr.Series series) {
      collectFree(series.low(), found);
      collectFree(series.high(), found);
      Set<String> inBody = freeVariables(series.body());
      inBody.remove(series.index());
      found.addAll(inBody);
    } else {
      children(expr).forEach(child -> collectFree(child, found));
    }
  }

  private static UnaryOperator<Expr> collectInto(List<Expr> list) {
    return expr -> {
      list.add(expr);
      return expr;
    };
  }
}
