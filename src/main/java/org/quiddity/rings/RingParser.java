package org.quiddity.rings;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quiddity.limits.LimitExceeded;

/**
 * Reads the name of a ring.
 *
 * <pre>
 * ring    = (base | "(" ring ")") {"[" names "]" "/" "(" polynomials ")"}
 * base    = "Z" ["/" | "_"] integer ["Z"] | ("GF" | "F") ["_"] integer | "GR" "(" integer "," integer ")"
 * integer = (number | "(" integer ")") ["^" number] {"*" integer}
 * </pre>
 */
final class RingParser {
  private static final String EXAMPLES =
      ". Rings look like Z/360, Z/2^10, GF(9), GR(4,2), GF(3)[x]/(x^2) or"
          + " GF(2)[x,y]/(x^2,x*y,y^2)";
  private static final int MAX_VARIABLES = 32;

  private final Cursor cursor;

  /** The numbers whose powers were multiplied so far. */
  private final List<BigInteger> bases = new ArrayList<>();

  private RingParser(String text) {
    cursor = new Cursor(text, "a ring", EXAMPLES);
  }

  static Ring parse(String text) {
    RingParser parser = new RingParser(text);
    Ring ring = parser.ring();
    parser.cursor.expectEnd();
    return ring;
  }

  private Ring ring() {
    String bracket = cursor.open("(");
    Ring ring = bracket.isEmpty() ? base() : ring();
    cursor.close(bracket);
    while (cursor.accept("[")) {
      ring = quotient(ring);
    }
    return ring;
  }

  private Ring base() {
    if (acceptIntegers()) {
      cursor.acceptWord("/", "_", "mod");
      BigInteger modulus = integer();
      acceptIntegers();
      return build(() -> Rings.integersMod(modulus, bases));
    }
    if (cursor.acceptWord("GR")) {
      cursor.expect("(");
      BigInteger characteristic = integer();
      cursor.expect(",");
      int degree = degree();
      cursor.expect(")");
      return build(() -> Rings.galoisRing(characteristic, degree));
    }
    if (cursor.acceptWord("GF", "FF", "F", "\\mathbb{F}")) {
      cursor.accept("_");
      String bracket = cursor.open("({");
      BigInteger first = integer();
      BigInteger size = cursor.accept(",") ? power(first, integer()) : first;
      cursor.close(bracket);
      return build(() -> Rings.galoisField(size));
    }
    throw cursor.expected("Z, GF, F or GR");
  }

  private boolean acceptIntegers() {
    return cursor.acceptWord("ZZ", "Z", "\\mathbb{Z}");
  }

  private int degree() {
    return integer().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private BigInteger integer() {
    BigInteger product = ONE;
    do {
      int known = bases.size();
      String bracket = cursor.open("({<");
      BigInteger factor = bracket.isEmpty() ? cursor.number() : integer();
      if (bracket.isEmpty()) {
        bases.add(factor);
      } else {
        acceptIntegers();
        cursor.close(bracket);
      }
      if (cursor.accept("^")) {
        factor = power(factor, cursor.exponent());
      }
      if (factor.equals(ONE)) {
        bases.subList(known, bases.size()).clear();
      }
      product = product.multiply(factor);
      Ring.requireSizeBits(product.bitLength());
    } while (cursor.accept("*"));
    return product;
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    int bounded = exponent.min(BigInteger.valueOf(Ring.MAX_SIZE_BITS + 1)).intValue();
    Ring.requireSizeBits((base.bitLength() - 1L) * bounded);
    return base.pow(bounded);
  }

  private Ring quotient(Ring base) {
    List<String> variables = new ArrayList<>();
    do {
      variables.add(cursor.name());
    } while (cursor.accept(","));
    if (variables.size() + base.generators().size() > MAX_VARIABLES) {
      throw new LimitExceeded(MAX_VARIABLES + " variables in a ring");
    }
    cursor.expect("]");
    if (!cursor.accept("/")) {
      throw cursor.expected("relations, such as /(" + variables.get(0) + "^2),");
    }
    PolynomialParser parser = new PolynomialParser(base, variables, cursor);
    List<Map<Monomial, BigInteger>> relations = new ArrayList<>();
    String bracket = cursor.open("(<");
    do {
      relations.add(parser.sum());
    } while (cursor.accept(","));
    cursor.close(bracket);
    relations.removeIf(Map::isEmpty);
    return variables.size() == 1 && !relations.isEmpty() && base.isField()
        ? principalQuotient(base, variables.get(0), relations)
        : monomialQuotient(base, variables, relations);
  }

  private Ring principalQuotient(
      Ring field, String variable, List<Map<Monomial, BigInteger>> relations) {
    List<BigInteger> generator = List.of();
    for (Map<Monomial, BigInteger> relation : relations) {
      List<BigInteger> dense = Polynomials.zeros(Collections.max(relation.keySet()).degree() + 1);
      relation.forEach((monomial, coefficient) -> dense.set(monomial.degree(), coefficient));
      generator = new Polynomials(field).gcd(generator, dense);
    }
    if (Polynomials.degree(generator) == 0) {
      throw zeroRing();
    }
    return new FieldQuotient(field, variable, generator);
  }

  private Ring monomialQuotient(
      Ring base, List<String> variables, List<Map<Monomial, BigInteger>> relations) {
    List<Monomial> monomials = new ArrayList<>();
    for (Map<Monomial, BigInteger> relation : relations) {
      if (relation.size() > 1 || !relation.values().stream().allMatch(base::isUnit)) {
        throw cursor.error(
            "the relations must be monomials, except in one variable over a field"
                + " (write a Galois ring as GR(p^r,d))");
      }
      monomials.addAll(relation.keySet());
    }
    if (monomials.contains(Monomial.one(variables.size()))) {
      throw zeroRing();
    }
    return build(() -> MonomialQuotient.of(base, List.copyOf(variables), monomials));
  }

  private RingException zeroRing() {
    return cursor.error("the relations make 1 equal to 0");
  }

  /** Adds the text and the examples to a factory's complaint. */
  private Ring build(Supplier<Ring> factory) {
    try {
      return factory.get();
    } catch (RingException e) {
      throw cursor.error(String.valueOf(e.getMessage()));
    }
  }
}
