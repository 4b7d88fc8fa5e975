package org.quiddity.claim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.quiddity.claim.Claim.Range;
import org.quiddity.claim.Claim.Step;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/** Lists the expressions of a claim. */
final class Formulas {
  private Formulas() {}

  /** Those that stand in the statements themselves, as opposed to the bodies of defs. */
  static List<Expr> stated(List<Range> ranges, List<Predicate> hypotheses, List<Step> steps) {
    List<Expr> formulas = new ArrayList<>();
    for (Step step : steps) {
      if (!step.continuesChain()) {
        formulas.add(step.left());
      }
      formulas.add(step.right());
    }
    hypotheses.forEach(hypothesis -> formulas.addAll(Trees.operands(hypothesis)));
    ranges.forEach(range -> formulas.addAll(of(range)));
    return formulas;
  }

  static List<Expr> of(Range range) {
    return range instanceof Range.Interval interval
        ? List.of(interval.low(), interval.high())
        : ((Range.Listed) range).values();
  }

  /** Visits the expression and all within it. */
  static void forEachNode(Expr root, Consumer<Expr> visitor) {
    Deque<Expr> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Expr node = waiting.pop();
      visitor.accept(node);
      List<Expr> children = Trees.children(node);
      for (int i = children.size() - 1; i >= 0; i--) {
        waiting.push(children.get(i));
      }
    }
  }
}
