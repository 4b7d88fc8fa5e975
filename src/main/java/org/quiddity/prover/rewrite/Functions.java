package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.claim.Derivatives;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;

/** The built-in functions. One with no rewrite for its arguments stays an uninterpreted atom. */
final class Functions {
  private Functions() {}

  static Value value(Expr.Apply apply, Context context) {
    List<Expr> given = apply.arguments();
    return switch (apply.function()) {
      case FACTORIAL -> Terms.of(Factorials.factorial(integer(given.get(0), context), context));
      case BINOMIAL ->
          Factorials.binomial(
              context.scalar(given.get(0)), integer(given.get(1), context), context);
      case MIN, MAX -> {
        Terms first = context.scalar(given.get(0));
        Terms second = context.scalar(given.get(1));
        boolean firstIsMost = isAtLeastZero(first.minus(second), context);
        yield firstIsMost == (apply.function() == Builtin.MAX) ? first : second;
      }
      case ABS -> {
        Terms operand = context.scalar(given.get(0));
        yield isAtLeastZero(operand, context) ? operand : operand.negate();
      }
      case FLOOR -> floor(context.scalar(given.get(0)), context);
      case MOD -> mod(integer(given.get(0), context), integer(given.get(1), context), context);
      case GCD, VALUATION ->
          ofTwoIntegers(
              apply.function(),
              integer(given.get(0), context),
              integer(given.get(1), context),
              context);
      case DET -> Arithmetic.square(context.value(given.get(0))).characteristic().determinant();
      case ENTRY ->
          entry(
              context.value(given.get(0)),
              integer(given.get(1), context),
              integer(given.get(2), context));
      case DERIVATIVE -> derivative(((Expr.Variable) given.get(0)).name(), given.get(1), context);
      default -> throw new Signal.Stuck(Normaliser.RINGS_ARE_ONLY_EVALUATED);
    };
  }

  private static Value derivative(String variable, Expr body, Context context) {
    try {
      return context.value(Derivatives.of(body, variable));
    } catch (Signal.Undefined undefined) {
      // The power rule is undefined for x^0 at x = 0, where the derivative itself is not.
      throw new Signal.Stuck("the derivative is not shown to be defined");
    }
  }

  private static Polynomial integer(Expr expr, Context context) {
    return Integers.require(context.scalar(expr), context);
  }

  private static boolean isAtLeastZero(Terms value, Context context) {
    return Questions.hasSign(value.collapse(), Signs.NON_NEGATIVE, context);
  }

  private static Terms floor(Terms operand, Context context) {
    Optional<Polynomial> floor =
        operand.collapse().asPolynomial().flatMap(form -> Integers.floor(form, context));
    if (floor.isPresent()) {
      return Terms.of(floor.get());
    }
    Expr written = new Expr.Apply(Builtin.FLOOR, List.of(operand.collapse().toExpr()));
    return context.uninterpreted(written, true);
  }

  private static Terms mod(Polynomial number, Polynomial modulus, Context context) {
    if (!Questions.isAtLeastZero(modulus.plus(-1), context)) {
      throw new Signal.Undefined();
    }
    Terms quotient = Terms.of(Product.of(number).times(Product.of(modulus).pow(-1)));
    return Terms.of(number).minus(Terms.of(modulus).times(floor(quotient, context)));
  }

  private static Terms ofTwoIntegers(
      Builtin function, Polynomial a, Polynomial b, Context context) {
    if (!a.isConstant() || !b.isConstant()) {
      return context.uninterpreted(new Expr.Apply(function, List.of(a.toExpr(), b.toExpr())), true);
    }
    BigInteger first = a.constantTerm().getNumerator();
    BigInteger second = b.constantTerm().getNumerator();
    if (function == Builtin.GCD) {
      return Terms.of(new BigFraction(first.gcd(second)));
    } else if (first.compareTo(BigInteger.TWO) < 0 || second.signum() == 0) {
      throw new Signal.Undefined();
    }
    return Terms.of(Numbers.valuation(first, second));
  }

  private static Terms entry(Value value, Polynomial row, Polynomial column) {
    if (value instanceof Matrix matrix) {
      for (int i = 0; i < matrix.rows(); i++) {
        for (int j = 0; j < matrix.columns(); j++) {
          if (row.equals(Polynomial.of(i + 1L)) && column.equals(Polynomial.of(j + 1L))) {
            return matrix.entry(i, j);
          }
        }
      }
    }
    throw new Signal.Stuck("`entry` needs a matrix, and a constant row and column within it");
  }
}
