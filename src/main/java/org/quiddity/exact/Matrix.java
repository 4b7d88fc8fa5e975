package org.quiddity.exact;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** A rectangular matrix with at least one entry. Rows and columns count from 0. */
record Matrix(List<List<Scalar>> rows) implements Value {

  static Matrix of(int height, int width, BiFunction<Integer, Integer, Scalar> entry) {
    List<List<Scalar>> rows = new ArrayList<>(height);
    for (int row = 0; row < height; row++) {
      List<Scalar> entries = new ArrayList<>(width);
      for (int column = 0; column < width; column++) {
        entries.add(entry.apply(row, column));
      }
      rows.add(entries);
    }
    return new Matrix(rows);
  }

  static Matrix diagonal(int size, Scalar entry) {
    return of(size, size, (row, column) -> row.equals(column) ? entry : Fraction.ZERO);
  }

  int height() {
    return rows.size();
  }

  int width() {
    return rows.get(0).size();
  }

  boolean isSquare() {
    return height() == width();
  }

  boolean hasShapeOf(Matrix other) {
    return height() == other.height() && width() == other.width();
  }

  Scalar get(int row, int column) {
    return rows.get(row).get(column);
  }

  Matrix map(UnaryOperator<Scalar> change) {
    return of(height(), width(), (row, column) -> change.apply(get(row, column)));
  }

  @Override
  public long bits() {
    return rows.stream().flatMap(List::stream).mapToLong(Scalar::bits).sum();
  }

  @Override
  public String kind() {
    return "a " + height() + " by " + width() + " matrix";
  }

  @Override
  public String toString() {
    return rows.stream().map(List::toString).collect(joining(", ", "[", "]"));
  }
}
