package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.syntax.Expr;

/** A matrix of scalars. The caller answers for shapes that fit. */
public record Matrix(int rows, int columns, List<Terms> entries) implements Value {

  /** Rows and columns count from 0. */
  public static Matrix of(int rows, int columns, BiFunction<Integer, Integer, Terms> entry) {
    List<Terms> entries = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        entries.add(entry.apply(row, column));
      }
    }
    return new Matrix(rows, columns, entries);
  }

  public static Matrix scalar(int size, Terms value) {
    return of(size, size, (row, column) -> row.equals(column) ? value : Terms.ZERO);
  }

  public Terms entry(int row, int column) {
    return entries.get(row * columns + column);
  }

  public Matrix plus(Matrix other) {
    return of(rows, columns, (i, j) -> entry(i, j).plus(other.entry(i, j)));
  }

  public Matrix times(Terms factor) {
    return of(rows, columns, (i, j) -> entry(i, j).times(factor));
  }

  public Matrix times(Matrix other) {
    return of(
        rows,
        other.columns,
        (i, j) ->
            Terms.sum(
                IntStream.range(0, columns)
                    .mapToObj(k -> entry(i, k).times(other.entry(k, j)))
                    .toList()));
  }

  /** A power with an exponent of at least 0. */
  public Matrix pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? scalar(rows, Terms.ONE) : this;
    }
    Matrix half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  /**
   * What the Faddeev-LeVerrier recursion gives.
   *
   * @param polynomial the coefficients of det(t - M) from t^0 up, without the leading 1
   */
  public record Characteristic(List<Terms> polynomial, Terms determinant, Matrix adjugate) {}

  public Characteristic characteristic() {
    List<Terms> polynomial = new ArrayList<>();
    Matrix partial = scalar(rows, Terms.ONE);
    for (int k = 1; k <= rows; k++) {
      Matrix next = times(partial);
      Terms trace = Terms.sum(IntStream.range(0, rows).mapToObj(i -> next.entry(i, i)).toList());
      Terms coefficient = trace.times(Terms.of(new BigFraction(-1, k)));
      polynomial.add(0, coefficient);
      if (k < rows) {
        partial = next.plus(scalar(rows, coefficient));
      }
    }
    Terms sign = Terms.of(rows % 2 == 0 ? 1 : -1);
    return new Characteristic(
        polynomial, polynomial.get(0).times(sign), partial.times(sign.negate()));
  }

  @Override
  public Expr toExpr() {
    return new Expr.Matrix(
        IntStream.range(0, rows)
            .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> entry(i, j).toExpr()).toList())
            .toList());
  }
}
