package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.quiddity.limits.Checkpoint;

/**
 * Polynomials in one variable over a ring. A polynomial is the list of its coefficients, constant
 * first; a result never ends in zero, and a divisor must be monic.
 */
record Polynomials(Ring ring) {
  static final List<BigInteger> X = List.of(ZERO, ONE);

  record Division(List<BigInteger> quotient, List<BigInteger> remainder) {}

  static int degree(List<BigInteger> f) {
    return f.size() - 1;
  }

  static List<BigInteger> trimmed(List<BigInteger> f) {
    int length = f.size();
    while (length > 0 && f.get(length - 1).signum() == 0) {
      length--;
    }
    return List.copyOf(f.subList(0, length));
  }

  static List<BigInteger> zeros(int length) {
    return new ArrayList<>(Collections.nCopies(length, ZERO));
  }

  List<BigInteger> subtract(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> difference = zeros(Math.max(f.size(), g.size()));
    Collections.copy(difference, f);
    addMultiple(difference, ring.image(-1), 0, g);
    return trimmed(difference);
  }

  List<BigInteger> multiply(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> product = zeros(f.size() + g.size());
    for (int i = 0; i < f.size(); i++) {
      addMultiple(product, f.get(i), i, g);
    }
    return trimmed(product);
  }

  Division divide(List<BigInteger> f, List<BigInteger> monic) {
    List<BigInteger> remainder = new ArrayList<>(f);
    List<BigInteger> quotient = zeros(f.size());
    for (int shift = f.size() - monic.size(); shift >= 0; shift--) {
      BigInteger leading = remainder.get(shift + degree(monic));
      quotient.set(shift, leading);
      addMultiple(remainder, ring.negate(leading), shift, monic);
    }
    return new Division(trimmed(quotient), trimmed(remainder));
  }

  List<BigInteger> mod(List<BigInteger> f, List<BigInteger> monic) {
    return divide(f, monic).remainder();
  }

  List<BigInteger> powerMod(List<BigInteger> f, BigInteger exponent, List<BigInteger> monic) {
    List<BigInteger> result = List.of(ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Checkpoint.pass();
      result = mod(multiply(result, result), monic);
      if (exponent.testBit(bit)) {
        result = mod(multiply(result, f), monic);
      }
    }
    return result;
  }

  /** The monic greatest common divisor, over a field. */
  List<BigInteger> gcd(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> a = f;
    List<BigInteger> b = g;
    while (!b.isEmpty()) {
      List<BigInteger> remainder = mod(a, monic(b));
      a = b;
      b = remainder;
    }
    return a.isEmpty() ? a : monic(a);
  }

  private List<BigInteger> monic(List<BigInteger> f) {
    return multiply(List.of(ring.inverse(f.get(degree(f))).orElseThrow()), f);
  }

  /** Adds factor * x^shift * g to the sum, in place. */
  private void addMultiple(List<BigInteger> sum, BigInteger factor, int shift, List<BigInteger> g) {
    if (factor.signum() == 0) {
      return;
    }
    for (int i = 0; i < g.size(); i++) {
      if (g.get(i).signum() != 0) {
        sum.set(i + shift, ring.add(sum.get(i + shift), ring.multiply(factor, g.get(i))));
      }
    }
  }

  static String power(String variable, int exponent) {
    return exponent == 1 ? variable : variable + "^" + exponent;
  }

  /** Writes the terms from the last down, given the monomial for each position above 0. */
  static String format(Ring ring, List<BigInteger> coefficients, IntFunction<String> monomial) {
    StringJoiner terms = new StringJoiner("+").setEmptyValue("0");
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      if (coefficients.get(i).signum() == 0) {
        continue;
      }
      String coefficient = ring.format(coefficients.get(i));
      if (i == 0) {
        terms.add(coefficient);
      } else if (coefficient.equals("1")) {
        terms.add(monomial.apply(i));
      } else {
        String factor = coefficient.contains("+") ? "(" + coefficient + ")" : coefficient;
        terms.add(factor + "*" + monomial.apply(i));
      }
    }
    return terms.toString();
  }
}
