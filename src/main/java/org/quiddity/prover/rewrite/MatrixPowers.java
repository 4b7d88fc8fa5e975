package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Sizes;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.syntax.Expr;

/**
 * Powers of square matrices. By Cayley-Hamilton, M^n = u0 + u1 M + ... + u(d-1) M^(d-1) for n >= 0,
 * where the u are the first column of C^n for the companion matrix C. They become atoms, so powers
 * of M commute formally, and M^(n+1) = M^n M is what induction needs.
 */
final class MatrixPowers {
  private static final int FARTHEST_FROM_ANCHOR = 64;

  private MatrixPowers() {}

  static Value power(Matrix base, Polynomial exponent, Context context) {
    int size = base.rows();
    if (isDiagonal(base)) {
      return Matrix.of(
          size,
          size,
          (i, j) -> i.equals(j) ? Powers.power(base.entry(i, i), exponent, context) : Terms.ZERO);
    } else if (!Questions.isAtLeastZero(exponent, context)) {
      return power(
          Arithmetic.square(Arithmetic.inverse(base, context)), exponent.negate(), context);
    }
    BigInteger offset = exponent.constantTerm().getNumerator();
    if (exponent.isConstant()) {
      return base.pow(Sizes.exponent(offset));
    }
    Expr companion = companion(base).toExpr();
    List<Object> family = List.of(companion, exponent.withoutConstant());
    BigInteger extra = offset.subtract(context.session.anchors.least(family, offset));
    if (extra.compareTo(BigInteger.valueOf(FARTHEST_FROM_ANCHOR)) > 0
        || !Questions.isAtLeastZero(exponent.minus(Polynomial.of(extra)), context)) {
      extra = BigInteger.ZERO;
    }
    Expr anchored = companion.pow(exponent.minus(Polynomial.of(extra)).toExpr());
    Matrix sum = Matrix.scalar(size, Terms.ZERO);
    for (int i = 0; i < size; i++) {
      Terms weight = OpenSeries.entry(anchored, i, 0, context);
      sum = sum.plus(base.pow(extra.intValue() + i).times(weight));
    }
    return sum;
  }

  private static boolean isDiagonal(Matrix matrix) {
    return IntStream.range(0, matrix.entries().size())
        .allMatch(
            at -> at % (matrix.rows() + 1) == 0 || matrix.entries().get(at).equals(Terms.ZERO));
  }

  private static Matrix companion(Matrix matrix) {
    List<Terms> coefficients = matrix.characteristic().polynomial();
    int size = matrix.rows();
    return Matrix.of(
        size,
        size,
        (i, j) ->
            j == size - 1
                ? Terms.of(coefficients.get(i).negate().collapse())
                : Terms.of(i == j + 1 ? 1 : 0));
  }
}
