package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;

/**
 * A sum or product with no closed form. The part of its range that it shares with others of its
 * family is an atom, and the terms at either end are written out: S(n + 1) = S(n) + t(n + 1).
 */
final class OpenSeries {
  private static final BigInteger MOST_WRITTEN_OUT = BigInteger.valueOf(64);

  private OpenSeries() {}

  static Value of(Expr.SeriesKind kind, Ranges.Piece range, Value body, Context context) {
    if (range.high().minus(range.low()).isConstant()) {
      throw new Signal.Stuck("a sum or product has no closed form");
    }
    Expr term = body.toExpr();
    List<Object> family =
        List.of(kind, term, range.low().withoutConstant(), range.high().withoutConstant());
    int before = beyondAnchor(List.of(family, "low"), range.low().negate(), context);
    int after = beyondAnchor(List.of(family, "high"), range.high(), context);
    // The shared part may be empty, but must not run backwards.
    if (!Questions.isAtLeastZero(
        range.high().minus(range.low()).plus(1L - before - after), context)) {
      before = 0;
      after = 0;
    }
    Polynomial low = range.low().plus(before);
    Polynomial high = range.high().plus(-after);
    Expr shared = new Expr.Series(kind, range.index().name(), low.toExpr(), high.toExpr(), term);
    List<Value> parts = new ArrayList<>();
    for (int step = before; step > 0; step--) {
      parts.add(context.at(term, range.index(), low.plus(-step)));
    }
    parts.add(
        body instanceof Matrix matrix
            ? Matrix.of(matrix.rows(), matrix.columns(), (i, j) -> entry(shared, i, j, context))
            : Terms.of(context.opaque(shared, false)));
    for (int step = 1; step <= after; step++) {
      parts.add(context.at(term, range.index(), high.plus(step)));
    }
    return Ranges.combine(kind, parts);
  }

  private static int beyondAnchor(List<Object> family, Polynomial end, Context context) {
    BigInteger offset = end.constantTerm().getNumerator();
    BigInteger beyond = offset.subtract(context.session.anchors.least(family, offset));
    return beyond.compareTo(MOST_WRITTEN_OUT) <= 0 ? beyond.intValue() : 0;
  }

  /** An atom for an entry, counted from 0, of a matrix with no closed form. */
  static Terms entry(Expr matrix, int row, int column, Context context) {
    List<Expr> arguments = List.of(matrix, Expr.integer(row + 1L), Expr.integer(column + 1L));
    return Terms.of(context.opaque(new Expr.Apply(Builtin.ENTRY, arguments), false));
  }
}
