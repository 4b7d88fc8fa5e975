package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Nullspace;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;

/**
 * Gosper's algorithm with parameters, as in Zeilberger's: for terms p_i(j) h(j) with h
 * hypergeometric, it looks for constants c_i and a rational R such that G = R h has the difference
 * G(j+1) - G(j) = sum of c_i p_i(j) h(j). The search is formal; {@link Telescoping} verifies.
 */
final class Gosper {
  private static final int LONGEST_SHIFT = 8;
  private static final int HIGHEST_DEGREE = 12;

  record Certificate(List<Polynomial> weights, Product multiplier) {}

  private final Atom index;

  // The ratio h(j+1)/h(j) is a(j)/b(j) times c(j+1)/c(j), where no a(j) divides a b(j + shift).
  private Product a;
  private Product b;
  private Product c = Product.ONE;

  Gosper(Product ratio, Atom index) {
    this.index = index;
    this.a = ratio.numerator();
    this.b = ratio.denominator();
    for (Polynomial factor : a.partWith(index).numeratorFactors()) {
      for (int shift = 1; shift <= LONGEST_SHIFT; shift++) {
        moveOut(Product.of(factor), shift);
      }
    }
  }

  private void moveOut(Product factor, int shift) {
    Product below = shifted(factor, index, -shift);
    while (divides(factor, a) && divides(below, b)) {
      a = a.times(factor.pow(-1));
      b = b.times(below.pow(-1));
      for (int i = 1; i <= shift; i++) {
        c = c.times(shifted(factor, index, -i));
      }
    }
  }

  private static boolean divides(Product factor, Product product) {
    return product.times(factor.pow(-1)).denominator().isConstant();
  }

  /** The rational function at j + steps. The index must occur within no other atom. */
  static Product shifted(Product product, Atom index, int steps) {
    Product result = Product.of(product.coefficient());
    for (Map.Entry<Polynomial, Integer> factor : product.allFactors().entrySet()) {
      Polynomial moved = factor.getKey().replace(index, Polynomial.of(index).plus(steps));
      result = result.times(Product.of(moved).pow(factor.getValue()));
    }
    return result;
  }

  /** Solves a(j) x(j+1) - b(j-1) x(j) = c(j) sum of c_i p_i(j) for a polynomial x and the c_i. */
  List<Certificate> certificates(List<Polynomial> numerators) {
    Product before = shifted(b, index, -1);
    Polynomial above = a.expand();
    Polynomial below = before.expand();
    List<Polynomial> sides = numerators.stream().map(p -> p.times(c.expand()).negate()).toList();
    int wanted = sides.stream().mapToInt(side -> side.degree(index)).max().orElse(0);
    int degree = Math.max(0, wanted - Math.max(above.degree(index), below.degree(index)) + 1);
    if (degree > HIGHEST_DEGREE) {
      return List.of();
    }
    Polynomial j = Polynomial.of(index);
    List<Polynomial> powers =
        IntStream.rangeClosed(0, degree).mapToObj(e -> j.pow(degree - e)).toList();
    List<Polynomial> columns = new ArrayList<>();
    powers.forEach(
        x -> columns.add(above.times(x.replace(index, j.plus(1))).minus(below.times(x))));
    columns.addAll(sides);
    List<List<Polynomial>> rows = new ArrayList<>();
    for (int e = columns.stream().mapToInt(column -> column.degree(index)).max().orElse(0);
        e >= 0;
        e--) {
      int power = e;
      rows.add(
          columns.stream()
              .map(column -> column.in(index).getOrDefault(power, Polynomial.ZERO))
              .toList());
    }
    List<Certificate> found = new ArrayList<>();
    for (List<Polynomial> solution : Nullspace.of(rows, columns.size())) {
      List<Polynomial> weights = solution.subList(powers.size(), columns.size());
      if (!weights.stream().allMatch(Polynomial::isZero)) {
        Product x = Product.of(Nullspace.dot(powers, solution));
        found.add(new Certificate(weights, x.times(before).times(c.pow(-1))));
      }
    }
    return found;
  }
}
