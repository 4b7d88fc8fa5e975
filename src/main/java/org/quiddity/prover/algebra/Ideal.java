package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;

/** Division by polynomials that are known to be zero. No exponent may be negative. */
public record Ideal(List<Polynomial> generators) {
  private static final int MOST_GENERATORS = 24;
  private static final int LARGEST_GENERATOR = 200;

  /** The dividend is the remainder plus the sum of each quotient times its generator. */
  public record Division(List<Polynomial> quotients, Polynomial remainder) {}

  public static Optional<Polynomial> divideExact(Polynomial dividend, Polynomial divisor) {
    if (divisor.atoms().stream().anyMatch(atom -> divisor.degree(atom) > dividend.degree(atom))) {
      return Optional.empty();
    }
    Division division = new Ideal(List.of(divisor)).divide(dividend, true);
    return division.remainder().isZero()
        ? Optional.of(division.quotients().get(0))
        : Optional.empty();
  }

  public Division divide(Polynomial dividend) {
    return divide(dividend, false);
  }

  private Division divide(Polynomial dividend, boolean stopAtRemainder) {
    TreeMap<Monomial, BigFraction> rest = new TreeMap<>(Collections.reverseOrder());
    dividend.terms().forEach(term -> rest.put(term.monomial(), term.coefficient()));
    List<List<Polynomial>> quotients = new ArrayList<>();
    generators.forEach(unused -> quotients.add(new ArrayList<>()));
    List<Polynomial> remainder = new ArrayList<>();
    for (long steps = 0; !rest.isEmpty() && (remainder.isEmpty() || !stopAtRemainder); steps++) {
      Checkpoint.pass();
      Map.Entry<Monomial, BigFraction> top = rest.firstEntry();
      Sizes.checkPolynomial(steps + rest.size(), Sizes.bits(top.getValue()));
      int at = firstDividing(top.getKey());
      if (at < 0) {
        remainder.add(Polynomial.of(top.getValue(), top.getKey()));
        rest.pollFirstEntry();
        continue;
      }
      Polynomial.Term leading = generators.get(at).leading();
      BigFraction scale = top.getValue().divide(leading.coefficient());
      Monomial shift = top.getKey().over(leading.monomial());
      quotients.get(at).add(Polynomial.of(scale, shift));
      for (Polynomial.Term term : generators.get(at).times(scale.negate(), shift).terms()) {
        if (rest.merge(term.monomial(), term.coefficient(), BigFraction::add).signum() == 0) {
          rest.remove(term.monomial());
        }
      }
    }
    return new Division(
        quotients.stream().map(Polynomial::sum).toList(), Polynomial.sum(remainder));
  }

  private int firstDividing(Monomial monomial) {
    for (int at = 0; at < generators.size(); at++) {
      if (!monomial.over(generators.get(at).leading().monomial()).hasNegativeExponent()) {
        return at;
      }
    }
    return -1;
  }

  /**
   * The same ideal over the rationals, with the generators that Buchberger's algorithm adds until
   * it ends or they grow too many. Stopping early only makes division leave more.
   */
  public Ideal completed() {
    List<Polynomial> basis = new ArrayList<>(generators);
    for (int j = 1; j < basis.size(); j++) {
      for (int i = 0; i < j && basis.size() < MOST_GENERATORS; i++) {
        Monomial first = basis.get(i).leading().monomial();
        Monomial second = basis.get(j).leading().monomial();
        if (first.gcd(second).isOne()) {
          continue;
        }
        Monomial lcm = first.lcm(second);
        Polynomial pair = liftedTo(lcm, basis.get(i)).minus(liftedTo(lcm, basis.get(j)));
        Polynomial left = new Ideal(basis).divide(pair).remainder();
        if (!left.isZero() && left.size() <= LARGEST_GENERATOR) {
          basis.add(left.primitive());
        }
      }
    }
    return new Ideal(basis);
  }

  private static Polynomial liftedTo(Monomial leading, Polynomial polynomial) {
    Polynomial.Term top = polynomial.leading();
    return polynomial.times(top.coefficient().reciprocal(), leading.over(top.monomial()));
  }
}
