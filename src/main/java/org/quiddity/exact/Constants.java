package org.quiddity.exact;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** The numbers that a claim mentions. If it fails only far from 0, it is likely to be near one. */
final class Constants {
  private static final Fraction SMALL = Fraction.of(5);

  private Constants() {}

  /**
   * The values of the largest parts that are plain arithmetic, leaving out the smallest numbers.
   */
  static List<Fraction> in(List<Expr> roots, Evaluator evaluator, int count) {
    List<Expr> parts = new ArrayList<>();
    List<Expr> trees = new ArrayList<>(roots);
    evaluator.dependencies().definitions(roots).forEach(used -> trees.add(used.body()));
    for (Expr tree : trees) {
      if (collect(tree, parts)) {
        parts.add(tree);
      }
    }
    Set<Fraction> constants = new LinkedHashSet<>();
    for (int i = 0; i < parts.size() && constants.size() < count; i++) {
      Expr part = parts.get(i);
      Value value =
          Attempt.of(() -> evaluator.evaluate(part, Point.EMPTY, Allowance.CHEAP)).orElse(null);
      if (value instanceof Fraction constant
          && (!constant.isInteger() || constant.abs().compareTo(SMALL) > 0)) {
        constants.add(constant);
      }
    }
    return List.copyOf(constants);
  }

  /** Says whether the tree is plain arithmetic, and if not collects its parts that are. */
  private static boolean collect(Expr expr, List<Expr> parts) {
    List<Expr> children = Trees.children(expr);
    List<Expr> plain = new ArrayList<>();
    for (Expr child : children) {
      if (collect(child, parts)) {
        plain.add(child);
      }
    }
    boolean arithmetic =
        expr instanceof Expr.Literal || expr instanceof Expr.Negate || expr instanceof Expr.Binary;
    if (arithmetic && plain.size() == children.size()) {
      return true;
    }
    parts.addAll(plain);
    return false;
  }
}
