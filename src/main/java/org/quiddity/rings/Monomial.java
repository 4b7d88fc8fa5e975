package org.quiddity.rings;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A product of powers of variables. Ordered by degree, and x before y within a degree. */
record Monomial(List<Integer> exponents) implements Comparable<Monomial> {
  static Monomial one(int variables) {
    return new Monomial(Collections.nCopies(variables, 0));
  }

  static Monomial variable(int index, int variables) {
    return new Monomial(IntStream.range(0, variables).mapToObj(i -> i == index ? 1 : 0).toList());
  }

  int degree() {
    return exponents.stream().mapToInt(Integer::intValue).sum();
  }

  Monomial times(Monomial other) {
    return new Monomial(
        positions().mapToObj(i -> exponents.get(i) + other.exponents.get(i)).toList());
  }

  boolean divides(Monomial other) {
    return positions().allMatch(i -> exponents.get(i) <= other.exponents.get(i));
  }

  String format(List<String> variables) {
    StringJoiner powers = new StringJoiner("*");
    positions()
        .filter(i -> exponents.get(i) > 0)
        .forEach(i -> powers.add(Polynomials.power(variables.get(i), exponents.get(i))));
    return powers.toString();
  }

  @Override
  public int compareTo(Monomial other) {
    int order = Integer.compare(degree(), other.degree());
    for (int i = 0; order == 0 && i < exponents.size(); i++) {
      order = Integer.compare(other.exponents.get(i), exponents.get(i));
    }
    return order;
  }

  private IntStream positions() {
    return IntStream.range(0, exponents.size());
  }
}
