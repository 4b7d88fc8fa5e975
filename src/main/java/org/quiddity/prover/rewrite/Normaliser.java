package org.quiddity.prover.rewrite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.quiddity.limits.Checkpoint;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.syntax.Expr;

/** Hands each kind of node to its rewrite. */
final class Normaliser {
  static final String RINGS_ARE_ONLY_EVALUATED =
      "rings and counting functions are only evaluated: give every variable a range with `for`";

  private Normaliser() {}

  static Value value(Expr expr, Context context) {
    Checkpoint.pass();
    if (expr instanceof Expr.Literal literal) {
      return Terms.of(Numbers.exactly(literal.value()));
    } else if (expr instanceof Expr.Variable variable) {
      return variable(variable.name(), context);
    } else if (expr instanceof Expr.Negate negate) {
      return Arithmetic.negate(value(negate.operand(), context));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, context);
    } else if (expr instanceof Expr.Series series) {
      return series(series, context);
    } else if (expr instanceof Expr.Matrix matrix) {
      List<List<Expr>> rows = matrix.rows();
      return Matrix.of(
          rows.size(), rows.get(0).size(), (i, j) -> context.scalar(rows.get(i).get(j)));
    } else if (expr instanceof Expr.Call call) {
      return Calls.value(call, context);
    } else if (expr instanceof Expr.Apply apply) {
      return Functions.value(apply, context);
    } else if (expr instanceof Expr.Cases cases) {
      for (Expr.Branch branch : cases.branches()) {
        if (Guards.holds(branch.guard(), context)) {
          return value(branch.value(), context);
        }
      }
      throw new Signal.Undefined();
    }
    throw new Signal.Stuck(RINGS_ARE_ONLY_EVALUATED);
  }

  private static Value variable(String name, Context context) {
    Value value = context.locals.getOrDefault(name, context.globals.get(name));
    if (value != null) {
      return context.session.postponed.use(value);
    }
    Expr binding = context.session.bindings.get(name);
    if (binding == null) {
      return Terms.of(context.facts.atoms().variable(name));
    }
    return context.session.remember(
        List.of(name, context.facts), () -> value(binding, context.plain()));
  }

  private static Value binary(Expr.Binary binary, Context context) {
    if (isAdditive(binary)) {
      return sum(binary, context);
    }
    Value left = value(binary.left(), context);
    Value right = value(binary.right(), context);
    return switch (binary.operator()) {
      case DIVIDE -> Arithmetic.times(left, Arithmetic.inverse(right, context));
      case POWER -> Powers.power(left, Arithmetic.scalar(right), context);
      default -> Arithmetic.times(left, right);
    };
  }

  /** Adds a whole chain at once, which is linear in its length. */
  private static Value sum(Expr.Binary chain, Context context) {
    Deque<Expr> summands = new ArrayDeque<>();
    Expr rest = chain;
    while (rest instanceof Expr.Binary link && isAdditive(link)) {
      boolean added = link.operator() == Expr.Operator.ADD;
      summands.addFirst(added ? link.right() : new Expr.Negate(link.right()));
      rest = link.left();
    }
    summands.addFirst(rest);
    return Arithmetic.sum(summands.stream().map(context::value).toList());
  }

  private static boolean isAdditive(Expr.Binary binary) {
    return binary.operator() == Expr.Operator.ADD || binary.operator() == Expr.Operator.SUBTRACT;
  }

  private static Value series(Expr.Series series, Context context) {
    Polynomial low = Integers.require(context.scalar(series.low()), context);
    Polynomial high = Integers.require(context.scalar(series.high()), context);
    Ranges.Body body =
        (place, index) -> context.movedTo(place).with(series.index(), index).value(series.body());
    Value total =
        series.kind() == Expr.SeriesKind.SUM
            ? Sums.over(low, high, body, context)
            : Products.over(low, high, body, context);
    // An empty range gives 0 or 1 without a look at the body, which may be a matrix.
    return total.equals(Terms.ZERO) || total.equals(Terms.ONE)
        ? Arithmetic.shaped(total, context.shape(series))
        : total;
  }
}
