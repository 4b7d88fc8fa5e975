package org.quiddity.exact;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.quiddity.limits.Checkpoint;

/**
 * A small polynomial in the variables that a search has yet to choose. It only suggests values:
 * every point is then checked against the hypotheses as written.
 *
 * @param terms non-zero coefficients by monomial, a monomial being positive exponents by variable
 */
record Polynomial(Map<SortedMap<String, Integer>, Scalar> terms) {
  static final Polynomial ONE = constant(Fraction.ONE);

  private static final int MAX_TERM_PRODUCTS = 2_000;
  private static final int MAX_DEGREE = 64;
  private static final int MAX_BITS = 100_000;

  static Polynomial constant(Scalar value) {
    return new Polynomial(
        value.equals(Fraction.ZERO) ? Map.of() : Map.of(Collections.emptySortedMap(), value));
  }

  static Polynomial power(String variable, int exponent) {
    return exponent == 0
        ? ONE
        : new Polynomial(Map.of(new TreeMap<>(Map.of(variable, exponent)), Fraction.ONE));
  }

  Polynomial plus(Polynomial other) {
    Map<SortedMap<String, Integer>, Scalar> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  Polynomial negate() {
    return scaledBy(Fraction.ONE.negate());
  }

  /** The factor must not be zero. */
  Polynomial scaledBy(Scalar factor) {
    Map<SortedMap<String, Integer>, Scalar> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((monomial, coefficient) -> coefficient.times(factor));
    return new Polynomial(scaled);
  }

  /** Throws {@link Undefined} when the product would be too large to be of use. */
  Polynomial times(Polynomial other) {
    Checkpoint.pass();
    if (terms.size() * other.terms.size() > MAX_TERM_PRODUCTS || bits() + other.bits() > MAX_BITS) {
      throw tooLarge();
    }
    Map<SortedMap<String, Integer>, Scalar> product = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach((right, b) -> add(product, join(left, right), a.times(b))));
    return new Polynomial(product);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isLinear() {
    return terms.keySet().stream()
        .allMatch(
            monomial -> monomial.isEmpty() || (monomial.size() == 1 && monomial.containsValue(1)));
  }

  Set<String> variables() {
    Set<String> variables = new LinkedHashSet<>();
    terms.keySet().forEach(monomial -> variables.addAll(monomial.keySet()));
    return variables;
  }

  int degree(String variable) {
    int degree = 0;
    for (Map<String, Integer> monomial : terms.keySet()) {
      degree = Math.max(degree, monomial.getOrDefault(variable, 0));
    }
    return degree;
  }

  /** The coefficient of {@code variable^exponent}, a polynomial in the other variables. */
  Polynomial coefficient(String variable, int exponent) {
    Map<SortedMap<String, Integer>, Scalar> found = new LinkedHashMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          if (monomial.getOrDefault(variable, 0) == exponent) {
            SortedMap<String, Integer> rest = new TreeMap<>(monomial);
            rest.remove(variable);
            found.put(rest, coefficient);
          }
        });
    return new Polynomial(found);
  }

  Scalar constantTerm() {
    return terms.getOrDefault(Collections.<String, Integer>emptySortedMap(), Fraction.ZERO);
  }

  /** The pseudo-remainder: of lower degree than the divisor, and zero wherever both are. */
  Polynomial reducedBy(Polynomial divisor, String variable) {
    int divisorDegree = divisor.degree(variable);
    Polynomial lead = divisor.coefficient(variable, divisorDegree);
    Polynomial rest = this;
    for (int degree = degree(variable); degree >= divisorDegree; degree = rest.degree(variable)) {
      Polynomial top =
          rest.coefficient(variable, degree).times(power(variable, degree - divisorDegree));
      rest = rest.times(lead).minus(divisor.times(top));
    }
    return rest;
  }

  long bits() {
    long bits = 0;
    for (Scalar coefficient : terms.values()) {
      bits += coefficient.bits();
    }
    return bits;
  }

  private static SortedMap<String, Integer> join(
      SortedMap<String, Integer> left, SortedMap<String, Integer> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    SortedMap<String, Integer> joined = new TreeMap<>(left);
    right.forEach((variable, exponent) -> joined.merge(variable, exponent, Integer::sum));
    if (Collections.max(joined.values()) > MAX_DEGREE) {
      throw tooLarge();
    }
    return joined;
  }

  private static void add(
      Map<SortedMap<String, Integer>, Scalar> sum,
      SortedMap<String, Integer> monomial,
      Scalar coefficient) {
    if (sum.merge(monomial, coefficient, Scalar::plus).equals(Fraction.ZERO)) {
      sum.remove(monomial);
    }
  }

  private static Undefined tooLarge() {
    return new Undefined("a polynomial too large to solve");
  }
}
