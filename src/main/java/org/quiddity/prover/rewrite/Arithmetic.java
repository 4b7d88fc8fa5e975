package org.quiddity.prover.rewrite;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;

/** The four operations on scalars and matrices. */
public final class Arithmetic {
  private Arithmetic() {}

  static Terms scalar(Value value) {
    if (value instanceof Terms terms) {
      return terms;
    }
    throw new Signal.Stuck("a matrix stands where a scalar is needed");
  }

  static Matrix square(Value value) {
    if (value instanceof Matrix matrix && matrix.rows() == matrix.columns()) {
      return matrix;
    }
    throw new Signal.Stuck("a square matrix is needed");
  }

  static Value negate(Value value) {
    return value instanceof Terms terms ? terms.negate() : times(Terms.of(-1), value);
  }

  static Value sum(List<Value> summands) {
    Optional<Value> shape = summands.stream().filter(Matrix.class::isInstance).findFirst();
    if (shape.isEmpty()) {
      return Terms.sum(summands.stream().map(Arithmetic::scalar).toList());
    }
    return summands.stream()
        .map(summand -> shapedLike((Matrix) shape.get(), summand))
        .reduce(Matrix::plus)
        .orElseThrow();
  }

  /** Left minus right, entry by entry, with nothing cancelled. */
  public static List<Terms> differences(Value left, Value right) {
    if (left instanceof Terms first && right instanceof Terms second) {
      return List.of(first.against(second));
    }
    Matrix shape = (Matrix) (left instanceof Matrix ? left : right);
    List<Terms> first = shapedLike(shape, left).entries();
    List<Terms> second = shapedLike(shape, right).entries();
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).against(second.get(i)))
        .toList();
  }

  /** The 0 or 1 of an empty range, as a matrix if the shape is one. */
  static Value shaped(Value neutral, Shapes.Shape shape) {
    return shape.isMatrix()
        ? shapedLike(Matrix.of(shape.rows(), shape.columns(), (i, j) -> Terms.ZERO), neutral)
        : neutral;
  }

  /**
   * An empty part of a range of matrices comes out as the scalar 0 or 1, and is given its shape.
   */
  private static Matrix shapedLike(Matrix shape, Value value) {
    if (value instanceof Matrix matrix) {
      if (matrix.rows() == shape.rows() && matrix.columns() == shape.columns()) {
        return matrix;
      }
    } else if (value.equals(Terms.ZERO)) {
      return shape.times(Terms.ZERO);
    } else if (value.equals(Terms.ONE) && shape.rows() == shape.columns()) {
      return Matrix.scalar(shape.rows(), Terms.ONE);
    }
    throw new Signal.Stuck("the shapes of two matrices, or of a matrix and a scalar, differ");
  }

  static Value times(Value left, Value right) {
    if (left instanceof Terms factor) {
      return right instanceof Matrix matrix ? matrix.times(factor) : factor.times(scalar(right));
    }
    Matrix first = (Matrix) left;
    if (!(right instanceof Matrix second)) {
      return first.times(scalar(right));
    } else if (first.columns() != second.rows()) {
      throw new Signal.Stuck("two matrices cannot be multiplied");
    }
    return first.times(second);
  }

  static Value inverse(Value value, Context context) {
    if (value instanceof Terms terms) {
      return Terms.of(divisor(terms, context).pow(-1));
    }
    Matrix.Characteristic characteristic = square(value).characteristic();
    return times(characteristic.adjugate(), inverse(characteristic.determinant(), context));
  }

  /** A scalar that the statement divides by, which is not zero where the statement is defined. */
  static Product divisor(Terms terms, Context context) {
    Product product = terms.collapse();
    boolean zero =
        context.mode().total()
            ? Questions.vanishes(product, context)
            : product.isZero()
                || !Collections.disjoint(product.numeratorFactors(), context.facts.zero());
    if (zero) {
      throw new Signal.Undefined();
    }
    return product;
  }
}
