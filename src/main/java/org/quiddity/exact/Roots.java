package org.quiddity.exact;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quiddity.limits.Checkpoint;

/**
 * The roots of a polynomial in one variable.
 *
 * @param explicit simplest first: rational ones, of which some may be missed, and those of a linear
 *     or quadratic factor that remains
 * @param rest the factor left by the rational roots found, highest coefficient first
 */
record Roots(List<Scalar> explicit, List<Scalar> rest) {
  private static final int LARGEST_TRIAL_DIVISOR = 1_000;
  private static final int MAX_TRIALS = 2_000;

  static Roots of(Polynomial polynomial, String variable) {
    List<Scalar> coefficients = new ArrayList<>();
    for (int exponent = polynomial.degree(variable); exponent >= 0; exponent--) {
      coefficients.add(polynomial.coefficient(variable, exponent).constantTerm());
    }
    Set<Scalar> roots = new LinkedHashSet<>();
    coefficients = divideOut(Fraction.ZERO, coefficients, roots);
    if (coefficients.size() > 3 && areRational(coefficients)) {
      for (Fraction candidate : rationalCandidates(coefficients)) {
        coefficients = divideOut(candidate, coefficients, roots);
      }
    }
    if (coefficients.size() == 2) {
      roots.add(coefficients.get(1).negate().times(coefficients.get(0).inverse()));
    } else if (coefficients.size() == 3 && areRational(coefficients)) {
      Fraction lead = (Fraction) coefficients.get(0);
      Fraction middle = ((Fraction) coefficients.get(1)).over(lead.times(Fraction.of(-2)));
      Fraction product = ((Fraction) coefficients.get(2)).over(lead);
      Scalar offset = Surd.rootOf(middle.times(middle).minus(product));
      roots.add(middle.plus(offset));
      roots.add(middle.minus(offset));
    }
    return new Roots(
        roots.stream().sorted(Comparator.comparing(Simplicity::of)).toList(), coefficients);
  }

  List<Fraction> rational() {
    return explicit.stream().filter(Fraction.class::isInstance).map(Fraction.class::cast).toList();
  }

  /** The explicit roots, and then one that stands for any root of the rest. */
  List<Scalar> all(String variable, int level) {
    List<Scalar> all = new ArrayList<>(explicit);
    if (rest.size() > 2) {
      Attempt.of(() -> Extension.rootOf(Lists.reverse(rest), variable, level)).ifPresent(all::add);
    }
    return all;
  }

  private static boolean areRational(List<Scalar> coefficients) {
    return coefficients.stream().allMatch(Fraction.class::isInstance);
  }

  /** Divides by (x - candidate) as often as that leaves no remainder, by Horner's rule. */
  private static List<Scalar> divideOut(
      Fraction candidate, List<Scalar> coefficients, Set<Scalar> roots) {
    Checkpoint.pass();
    List<Scalar> quotient = new ArrayList<>();
    Scalar carried = Fraction.ZERO;
    for (Scalar coefficient : coefficients) {
      carried = carried.times(candidate).plus(coefficient);
      quotient.add(carried);
    }
    if (coefficients.size() == 1 || !carried.equals(Fraction.ZERO)) {
      return coefficients;
    }
    roots.add(candidate);
    return divideOut(candidate, quotient.subList(0, quotient.size() - 1), roots);
  }

  /** By the rational root theorem. */
  private static List<Fraction> rationalCandidates(List<Scalar> coefficients) {
    Fraction scale = Fraction.ONE;
    for (Scalar coefficient : coefficients) {
      scale = scale.times(Fraction.of(((Fraction) coefficient).times(scale).denominator()));
    }
    List<Fraction> tops =
        divisors(((Fraction) coefficients.get(coefficients.size() - 1)).times(scale));
    List<Fraction> candidates = new ArrayList<>();
    for (Fraction bottom : divisors(((Fraction) coefficients.get(0)).times(scale))) {
      for (int i = 0; i < tops.size() && candidates.size() < MAX_TRIALS; i++) {
        candidates.add(tops.get(i).over(bottom));
        candidates.add(tops.get(i).over(bottom).negate());
      }
    }
    return candidates;
  }

  private static List<Fraction> divisors(Fraction integer) {
    BigInteger size = integer.numerator().abs();
    int largest = size.min(BigInteger.valueOf(LARGEST_TRIAL_DIVISOR)).intValue();
    List<Fraction> divisors = new ArrayList<>();
    for (int trial = 1; trial <= largest; trial++) {
      if (size.mod(BigInteger.valueOf(trial)).signum() == 0) {
        divisors.add(Fraction.of(trial));
      }
    }
    return divisors;
  }
}
