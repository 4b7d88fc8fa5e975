package org.quiddity.prover.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;

/**
 * Lower bounds for polynomials that are not linear. Each variable is written as one of its bounds
 * plus a slack that is at least 0; if then every term but the constant is at least 0, the constant
 * is a lower bound. For m >= 3 and j >= 2, (m-2)(j-1) becomes 1 + s + t + st.
 */
final class Shifts {
  private static final int MOST_TRIES = 40;
  private static final int MOST_TERMS = 100;
  private static final int HIGHEST_DEGREE = 200;

  private final Facts facts;
  private final Set<Atom> slacks = new HashSet<>();
  private final Set<Atom> positiveSlacks = new HashSet<>();
  private int tries;
  private @Nullable Bound best;

  Shifts(Facts facts) {
    this.facts = facts;
  }

  /** A new quantity that is at least 0, or above 0 if strict. */
  Polynomial slack(boolean strict) {
    Atom slack = facts.atoms().scratch(1 + slacks.size());
    slacks.add(slack);
    if (strict) {
      positiveSlacks.add(slack);
    }
    return Polynomial.of(slack);
  }

  Optional<Bound> lowerBound(Polynomial form) {
    tries = 0;
    best = null;
    search(form, Set.of());
    return Optional.ofNullable(best);
  }

  private void search(Polynomial form, Set<Atom> replaced) {
    if (form.size() > MOST_TERMS || ++tries > MOST_TRIES || form.hasNegativeExponent()) {
      return;
    }
    List<Polynomial.Term> varying = form.withoutConstant().terms();
    if (varying.stream().allMatch(this::isAtLeastZero)) {
      boolean strict =
          varying.stream().anyMatch(t -> positiveSlacks.containsAll(t.monomial().atoms()));
      Bound found = new Bound(form.constantTerm(), strict);
      best = best == null || found.compareTo(best) > 0 ? found : best;
    }
    List<Atom> open = new ArrayList<>(form.atoms());
    open.removeIf(atom -> slacks.contains(atom) || form.degree(atom) > HIGHEST_DEGREE);
    // Indices are made last and are bounded by earlier variables, so they go first.
    Collections.reverse(open);
    for (Atom atom : open) {
      Set<Atom> now = new HashSet<>(replaced);
      now.add(atom);
      for (Polynomial value : rewritings(atom, replaced)) {
        if (tries <= MOST_TRIES) {
          search(form.replace(atom, value), now);
        }
      }
      if (best != null) {
        return;
      }
    }
  }

  private List<Polynomial> rewritings(Atom atom, Set<Atom> replaced) {
    List<Polynomial> values = new ArrayList<>();
    if (atom.meaning() instanceof Atom.Factorial) {
      values.add(slack(false).plus(1));
    } else if (!atom.isVariable()) {
      Signs signs = facts.signs(Polynomial.of(atom));
      if (signs.within(Signs.NON_NEGATIVE)) {
        values.add(slack(signs == Signs.POSITIVE));
      }
    } else {
      for (Inequality row : facts.boundsOn(atom)) {
        Polynomial.Linear linear = row.form().linearIn(atom).orElseThrow();
        if (Collections.disjoint(linear.rest().atoms(), replaced)) {
          Polynomial scaled = slack(row.strict()).minus(linear.rest());
          values.add(scaled.times(linear.slope().constantTerm().reciprocal()));
        }
      }
    }
    return values;
  }

  private boolean isAtLeastZero(Polynomial.Term term) {
    Monomial monomial = term.monomial();
    return term.coefficient().signum() > 0
        && monomial.atoms().stream()
            .allMatch(
                atom ->
                    slacks.contains(atom)
                        || (atom.isVariable()
                            && atom.isReal()
                            && monomial.exponent(atom) % 2 == 0));
  }
}
