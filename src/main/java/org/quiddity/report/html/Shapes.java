package org.quiddity.report.html;

import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;

/** How a typeset expression begins and ends, which decides the brackets and dots beside it. */
final class Shapes {
  private Shapes() {}

  static boolean is(Operator operator, Expr expr) {
    return expr instanceof Expr.Binary binary && binary.operator() == operator;
  }

  static boolean isSum(Expr expr) {
    return is(Operator.ADD, expr) || is(Operator.SUBTRACT, expr);
  }

  static boolean startsWithMinus(Expr expr) {
    Expr first = expr;
    while (first instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY) {
      first = binary.left();
    }
    return first instanceof Expr.Negate;
  }

  /** Whether a factor set after this one would look like a part of it, as after a ∑. */
  static boolean runsOn(Expr expr) {
    Expr last = lastFactor(expr);
    return last instanceof Expr.Series
        || last instanceof Expr.Cases
        || (last instanceof Expr.Apply apply && apply.function() == Builtin.DERIVATIVE);
  }

  /** Whether an exponent or a factorial sign can follow without brackets. */
  static boolean isClosed(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply.function() != Builtin.FACTORIAL && apply.function() != Builtin.DERIVATIVE;
    }
    return expr instanceof Expr.Literal
        || expr instanceof Expr.Variable
        || expr instanceof Expr.Call
        || expr instanceof Expr.Matrix;
  }

  /** Whether side by side the factors would read as one number, one word or a mixed fraction. */
  static boolean needsDot(Expr left, Expr right, boolean rightBracketed) {
    Expr before = lastFactor(left);
    if (isWordWithoutArguments(before)) {
      return true;
    }
    if (rightBracketed) {
      return false;
    }
    Expr after = right;
    if (after instanceof Expr.Binary power && power.operator() == Operator.POWER) {
      after = power.left();
    } else if (after instanceof Expr.Apply apply && apply.function() == Builtin.FACTORIAL) {
      after = apply.arguments().get(0);
    } else if (is(Operator.DIVIDE, after)) {
      return true;
    }
    return after instanceof Expr.Literal
        || isWordWithoutArguments(after)
        || (after instanceof Expr.Call call && Names.isWord(call.name()))
        || (after instanceof Expr.Apply apply && apply.function() != Builtin.BINOMIAL);
  }

  private static boolean isWordWithoutArguments(Expr expr) {
    return (expr instanceof Expr.Variable variable && Names.isWord(variable.name()))
        || (expr instanceof Expr.Call call
            && call.arguments().isEmpty()
            && Names.isWord(call.name()));
  }

  private static Expr lastFactor(Expr expr) {
    if (expr instanceof Expr.Negate negate) {
      return lastFactor(negate.operand());
    }
    return expr instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY
        ? binary.right()
        : expr;
  }
}
