package org.quiddity.prover.facts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;

/**
 * Signs of sums of powers. For a base b >= 1 and an exponent e >= d, b^e = b^d (1 + s) with s >= 0,
 * and {@link Shifts} does the rest: for m >= 3, p^(m-2) - 1 is p(1 + s) - 1, which is at least 1.
 * Powers of -1 are tried with both signs.
 */
final class Growth {
  private static final int MOST_TERMS = 40;
  private static final int MOST_SIGN_ATOMS = 3;
  private static final int LARGEST_STEP = 12;

  private final Facts facts;
  private final Shifts shifts;

  Growth(Facts facts) {
    this.facts = facts;
    this.shifts = new Shifts(facts);
  }

  Signs signs(Polynomial form) {
    List<Atom> signAtoms = form.atoms().stream().filter(Atom::isSign).toList();
    if (form.size() > MOST_TERMS || signAtoms.size() > MOST_SIGN_ATOMS) {
      return Signs.ANY;
    } else if (!signAtoms.isEmpty()) {
      return facts
          .signs(form.replace(signAtoms.get(0), Polynomial.ONE))
          .or(facts.signs(form.replace(signAtoms.get(0), Polynomial.MINUS_ONE)));
    }
    if (isFutile(form)) {
      return Signs.ANY;
    }
    List<Polynomial> terms = new ArrayList<>();
    form.terms().forEach(term -> terms.add(Polynomial.of(term.coefficient(), term.monomial())));
    for (Polynomial base : growingBases(form)) {
      replacePowers(base, terms, form);
    }
    Polynomial plain = Polynomial.sum(terms);
    Signs signs = shifts.lowerBound(plain).map(Bound::signs).orElse(Signs.ANY);
    return signs.isKnown()
        ? signs
        : signs.and(
            shifts.lowerBound(plain.negate()).map(b -> b.signs().negate()).orElse(Signs.ANY));
  }

  /** A free complex variable leaves no sign, and linear reasoning has settled what is linear. */
  private boolean isFutile(Polynomial form) {
    return form.atoms().stream()
            .anyMatch(a -> a.isVariable() && !a.isReal() && facts.boundsOn(a).isEmpty())
        || (form.isLinear()
            && facts.inequalities().stream().allMatch(row -> row.form().isLinear()));
  }

  private Set<Polynomial> growingBases(Polynomial form) {
    Set<Polynomial> bases = new LinkedHashSet<>();
    for (Atom atom : form.atoms()) {
      if (atom.meaning() instanceof Atom.Power power
          && facts.signs(power.base().plus(-1)).within(Signs.NON_NEGATIVE)) {
        bases.add(power.base());
      }
    }
    return bases;
  }

  /** Divides all terms by one power of the base, such that the powers left are bounded below. */
  private void replacePowers(Polynomial base, List<Polynomial> terms, Polynomial form) {
    List<Monomial> powers =
        form.terms().stream().map(term -> term.monomial().part(a -> hasBase(a, base))).toList();
    List<Polynomial> exponents =
        powers.stream().map(m -> m.byBase().getOrDefault(base, Polynomial.ZERO)).toList();
    for (Polynomial lowest : new LinkedHashSet<>(exponents)) {
      Optional<List<Integer>> steps = stepsAbove(lowest, exponents);
      if (steps.isEmpty()) {
        continue;
      }
      int least = steps.get().stream().min(Integer::compare).orElseThrow();
      Map<Polynomial, Polynomial> excess = new HashMap<>(Map.of(Polynomial.ZERO, Polynomial.ONE));
      for (int i = 0; i < terms.size(); i++) {
        int step = steps.get().get(i);
        Polynomial above = exponents.get(i).minus(lowest).plus(-step);
        Polynomial growth = excess.computeIfAbsent(above, unused -> shifts.slack(false).plus(1));
        Polynomial rest = terms.get(i).times(BigFraction.ONE, powers.get(i).pow(-1));
        terms.set(i, rest.times(base.pow(step - least)).times(growth));
      }
      return;
    }
  }

  private Optional<List<Integer>> stepsAbove(Polynomial lowest, List<Polynomial> exponents) {
    List<Integer> steps = new ArrayList<>();
    for (Polynomial exponent : exponents) {
      Optional<BigInteger> least = facts.least(exponent.minus(lowest));
      if (least.isEmpty() || least.get().compareTo(BigInteger.valueOf(-LARGEST_STEP)) < 0) {
        return Optional.empty();
      }
      steps.add(least.get().min(BigInteger.valueOf(LARGEST_STEP)).intValue());
    }
    return Optional.of(steps);
  }

  private static boolean hasBase(Atom atom, Polynomial base) {
    return Monomial.of(atom).byBase().containsKey(base);
  }
}
