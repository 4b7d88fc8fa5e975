package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/**
 * Reads a polynomial over a ring, as a map from its monomials to their non-zero coefficients.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signs power {["*" signs] power}
 * power   = (number | name | "(" sum ")") ["^" number]
 * </pre>
 */
final class PolynomialParser {
  private static final int MAX_TERMS = 1000;

  private final Ring ring;
  private final Cursor cursor;
  private final Monomial one;

  /** Longest first, so that x1 is not read as x times 1. */
  private final Map<String, Map<Monomial, BigInteger>> names =
      new TreeMap<>(Comparator.<String>reverseOrder());

  PolynomialParser(Ring ring, List<String> variables, Cursor cursor) {
    this.ring = ring;
    this.cursor = cursor;
    this.one = Monomial.one(variables.size());
    ring.generators().forEach((name, element) -> names.put(name, constant(element)));
    for (int i = 0; i < variables.size(); i++) {
      Map<Monomial, BigInteger> variable = Map.of(Monomial.variable(i, variables.size()), ONE);
      if (names.put(variables.get(i), variable) != null) {
        throw cursor.error("the name " + variables.get(i) + " is taken; choose another variable");
      }
    }
  }

  static BigInteger element(Ring ring, Cursor cursor) {
    PolynomialParser parser = new PolynomialParser(ring, List.of(), cursor);
    return parser.sum().getOrDefault(parser.one, ZERO);
  }

  Map<Monomial, BigInteger> sum() {
    Map<Monomial, BigInteger> sum = new HashMap<>();
    do {
      product().forEach((monomial, coefficient) -> addTerm(sum, monomial, coefficient));
    } while (cursor.peek() == '+' || cursor.peek() == '-');
    return sum;
  }

  private Map<Monomial, BigInteger> product() {
    Map<Monomial, BigInteger> product = constant(ONE);
    do {
      product = multiply(multiply(product, signs()), power());
    } while (cursor.accept("*") || cursor.peek() == '(' || Character.isLetter(cursor.peek()));
    return product;
  }

  private Map<Monomial, BigInteger> signs() {
    int sign = 1;
    while (true) {
      if (cursor.accept("-")) {
        sign = -sign;
      } else if (!cursor.accept("+")) {
        return constant(ring.image(sign));
      }
    }
  }

  private Map<Monomial, BigInteger> power() {
    Map<Monomial, BigInteger> base = atom();
    if (!cursor.accept("^")) {
      return base;
    }
    BigInteger exponent = cursor.exponent();
    Map<Monomial, BigInteger> power = constant(ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power);
      if (exponent.testBit(bit)) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  private Map<Monomial, BigInteger> atom() {
    if (cursor.atDigit()) {
      return constant(ring.image(cursor.number()));
    }
    String bracket = cursor.open("(");
    if (!bracket.isEmpty()) {
      Map<Monomial, BigInteger> inside = sum();
      cursor.close(bracket);
      return inside;
    }
    for (Map.Entry<String, Map<Monomial, BigInteger>> name : names.entrySet()) {
      if (cursor.accept(name.getKey())) {
        return name.getValue();
      }
    }
    List<String> known = names.keySet().stream().sorted().toList();
    throw cursor.expected(
        known.isEmpty() ? "an integer" : "an integer or " + String.join(" or ", known));
  }

  private Map<Monomial, BigInteger> constant(BigInteger element) {
    return element.signum() == 0 ? Map.of() : Map.of(one, element);
  }

  private Map<Monomial, BigInteger> multiply(
      Map<Monomial, BigInteger> f, Map<Monomial, BigInteger> g) {
    Checkpoint.pass();
    Map<Monomial, BigInteger> product = new HashMap<>();
    f.forEach((m, a) -> g.forEach((n, b) -> addTerm(product, m.times(n), ring.multiply(a, b))));
    return product;
  }

  private void addTerm(Map<Monomial, BigInteger> sum, Monomial monomial, BigInteger coefficient) {
    Algebra.requireDimension(monomial.degree());
    sum.merge(monomial, coefficient, ring::add);
    sum.remove(monomial, ZERO);
    if (sum.size() > MAX_TERMS) {
      throw new LimitExceeded("1,000 terms in a relation of a ring");
    }
  }
}
