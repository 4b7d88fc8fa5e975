package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;
import org.quiddity.limits.Checkpoint;

/**
 * The numbers got by adjoining a root t of a polynomial. That need not be irreducible: an {@link
 * Algebraic} answers only questions whose answer is the same for every root.
 *
 * @param name what t is called: the variable that it was found for
 * @param level above that of every number chosen before, the coefficients among them
 * @param modulus monic, lowest coefficient first, as are all polynomials here
 */
record Extension(String name, int level, List<Scalar> modulus) {

  /** A root of the polynomial, whose degree must be at least 2. */
  static Scalar rootOf(List<Scalar> polynomial, String name, int level) {
    Scalar scale = polynomial.get(polynomial.size() - 1).inverse();
    Extension extension = new Extension(name, level, times(polynomial, List.of(scale)));
    return extension.element(List.of(Fraction.ZERO, Fraction.ONE));
  }

  /** The polynomial at t. */
  Scalar element(List<Scalar> polynomial) {
    List<Scalar> reduced = divide(polynomial, modulus).remainder();
    if (reduced.size() <= 1) {
      return reduced.isEmpty() ? Fraction.ZERO : reduced.get(0);
    }
    return new Algebraic(this, reduced);
  }

  /** By the extended Euclidean algorithm. Undefined if the polynomial is zero at some root. */
  Scalar inverse(List<Scalar> polynomial) {
    List<Scalar> previous = modulus;
    List<Scalar> current = polynomial;
    List<Scalar> previousFactor = List.of();
    List<Scalar> factor = List.of(Fraction.ONE);
    while (current.size() > 1) {
      Division division = divide(previous, current);
      List<Scalar> next = plus(previousFactor, negate(times(division.quotient(), factor)));
      previous = current;
      current = division.remainder();
      previousFactor = factor;
      factor = next;
    }
    if (current.isEmpty()) {
      throw new Undefined("a number that is zero for some roots of an equation and not for others");
    }
    return element(times(factor, List.of(current.get(0).inverse())));
  }

  static List<Scalar> plus(List<Scalar> left, List<Scalar> right) {
    List<Scalar> sum = new ArrayList<>(left.size() >= right.size() ? left : right);
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      sum.set(i, left.get(i).plus(right.get(i)));
    }
    return trimmed(sum);
  }

  static List<Scalar> negate(List<Scalar> polynomial) {
    return polynomial.stream().map(Scalar::negate).toList();
  }

  static List<Scalar> times(List<Scalar> left, List<Scalar> right) {
    List<Scalar> product = List.of();
    for (int degree = left.size() - 1; degree >= 0; degree--) {
      Checkpoint.pass();
      product = plus(shifted(product), right.stream().map(left.get(degree)::times).toList());
    }
    return product;
  }

  private record Division(List<Scalar> quotient, List<Scalar> remainder) {}

  private static Division divide(List<Scalar> dividend, List<Scalar> divisor) {
    Scalar scale = divisor.get(divisor.size() - 1).inverse();
    List<Scalar> quotient = List.of();
    List<Scalar> remainder = List.of();
    for (int degree = dividend.size() - 1; degree >= 0; degree--) {
      remainder = plus(shifted(remainder), List.of(dividend.get(degree)));
      quotient = shifted(quotient);
      if (remainder.size() == divisor.size()) {
        List<Scalar> digit = List.of(remainder.get(remainder.size() - 1).times(scale));
        remainder = plus(remainder, negate(times(digit, divisor)));
        quotient = plus(quotient, digit);
      }
    }
    return new Division(quotient, remainder);
  }

  private static List<Scalar> shifted(List<Scalar> polynomial) {
    List<Scalar> shifted = new ArrayList<>(polynomial);
    shifted.add(0, Fraction.ZERO);
    return trimmed(shifted);
  }

  private static List<Scalar> trimmed(List<Scalar> polynomial) {
    int size = polynomial.size();
    while (size > 0 && polynomial.get(size - 1).equals(Fraction.ZERO)) {
      size--;
    }
    return List.copyOf(polynomial.subList(0, size));
  }

  /** In the notation of the claim language, highest power first. */
  String format(List<Scalar> polynomial) {
    StringBuilder text = new StringBuilder();
    for (int degree = polynomial.size() - 1; degree >= 0; degree--) {
      Scalar coefficient = polynomial.get(degree);
      if (coefficient.equals(Fraction.ZERO)) {
        continue;
      }
      boolean minus = coefficient instanceof Fraction fraction && fraction.signum() < 0;
      Scalar size = minus ? coefficient.negate() : coefficient;
      String number = size instanceof Fraction ? size.toString() : "(" + size + ")";
      String power = degree == 1 ? name : name + "^" + degree;
      text.append(text.isEmpty() ? (minus ? "-" : "") : (minus ? " - " : " + "));
      text.append(degree == 0 ? number : size.equals(Fraction.ONE) ? power : number + "*" + power);
    }
    return text.toString();
  }
}
