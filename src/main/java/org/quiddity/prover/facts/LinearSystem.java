package org.quiddity.prover.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;

/**
 * Fourier-Motzkin elimination, with each monomial as an unknown of its own. Every row it derives is
 * a positive combination of the given ones, rounded where it is about integers; dropping rows when
 * there are too many only weakens the answer.
 */
record LinearSystem(List<Inequality> rows) {
  private static final int MOST_ROWS = 400;

  LinearSystem with(Inequality row) {
    List<Inequality> all = new ArrayList<>(rows);
    all.add(row);
    return new LinearSystem(strongest(all));
  }

  boolean isContradictory() {
    return eliminateAllBut(Monomial.ONE, rows).stream().anyMatch(Inequality::isFalse);
  }

  /** The best constant below the form. The probe is a real atom that occurs nowhere else. */
  Optional<Bound> lowerBound(Polynomial form, Atom probe) {
    if (form.isConstant()) {
      return Optional.of(new Bound(form.constantTerm(), false));
    }
    List<Inequality> linked = linkedTo(form);
    if (linked.isEmpty()) {
      return Optional.empty();
    }
    BigFraction scale = form.withoutConstant().content();
    Polynomial varying = form.withoutConstant().primitive();
    linked.add(new Inequality(Polynomial.of(probe).minus(varying), false));
    Monomial kept = Monomial.of(probe);
    return eliminateAllBut(kept, linked).stream()
        .filter(row -> row.form().coefficient(kept).signum() > 0)
        .map(row -> bound(row, kept, varying.isInteger()))
        .max(Comparator.naturalOrder())
        .map(b -> new Bound(b.value().multiply(scale).add(form.constantTerm()), b.strict()));
  }

  private static Bound bound(Inequality row, Monomial unknown, boolean integer) {
    BigFraction value = row.form().constantTerm().negate().divide(row.form().coefficient(unknown));
    if (!integer) {
      return new Bound(value, row.strict());
    }
    BigFraction rounded = new BigFraction(Numbers.ceiling(value));
    return new Bound(row.strict() && value.isInteger() ? rounded.add(1) : rounded, false);
  }

  /** The rows that bear on the form, or none if some monomial of it is in no row. */
  private List<Inequality> linkedTo(Polynomial form) {
    Set<Monomial> reached = unknowns(form);
    Set<Monomial> unseen = unknowns(form);
    List<Inequality> linked = new ArrayList<>();
    List<Inequality> rest = new ArrayList<>(rows);
    for (int before = -1; linked.size() > before; ) {
      before = linked.size();
      for (Inequality row : List.copyOf(rest)) {
        Set<Monomial> own = unknowns(row.form());
        if (own.stream().anyMatch(reached::contains)) {
          reached.addAll(own);
          unseen.removeAll(own);
          linked.add(row);
          rest.remove(row);
        }
      }
    }
    return unseen.isEmpty() ? linked : new ArrayList<>();
  }

  private static Set<Monomial> unknowns(Polynomial form) {
    Set<Monomial> unknowns = new HashSet<>();
    form.terms().forEach(term -> unknowns.add(term.monomial()));
    unknowns.remove(Monomial.ONE);
    return unknowns;
  }

  private static List<Inequality> eliminateAllBut(Monomial kept, List<Inequality> given) {
    List<Inequality> rows = given;
    for (Optional<Monomial> next = cheapest(rows, kept);
        next.isPresent();
        next = cheapest(rows, kept)) {
      Checkpoint.pass();
      rows = eliminate(next.get(), rows);
    }
    return rows;
  }

  private static Optional<Monomial> cheapest(List<Inequality> rows, Monomial kept) {
    Map<Monomial, int[]> sides = new TreeMap<>();
    for (Inequality row : rows) {
      for (Polynomial.Term term : row.form().terms()) {
        int side = term.coefficient().signum() > 0 ? 0 : 1;
        sides.computeIfAbsent(term.monomial(), unused -> new int[2])[side]++;
      }
    }
    sides.remove(kept);
    sides.remove(Monomial.ONE);
    return sides.entrySet().stream()
        .min(Comparator.comparingInt(entry -> entry.getValue()[0] * entry.getValue()[1]))
        .map(Map.Entry::getKey);
  }

  private static List<Inequality> eliminate(Monomial unknown, List<Inequality> rows) {
    List<Inequality> result = new ArrayList<>();
    List<Inequality> below = new ArrayList<>();
    List<Inequality> above = new ArrayList<>();
    for (Inequality row : rows) {
      int side = row.form().coefficient(unknown).signum();
      (side == 0 ? result : side > 0 ? below : above).add(row);
    }
    for (Inequality low : below) {
      for (int i = 0; i < above.size() && result.size() < MOST_ROWS; i++) {
        Inequality high = above.get(i);
        Polynomial first = low.form().times(high.form().coefficient(unknown).negate());
        Polynomial second = high.form().times(low.form().coefficient(unknown));
        result.add(Inequality.of(first.plus(second), low.strict() || high.strict()));
      }
    }
    return strongest(result);
  }

  /** Of the rows that differ in their constant alone, the one that says most. */
  private static List<Inequality> strongest(Collection<Inequality> rows) {
    Map<Polynomial, Inequality> byShape = new LinkedHashMap<>();
    for (Inequality row : rows) {
      if (!row.form().isConstant() || row.isFalse()) {
        byShape.merge(row.form().withoutConstant(), row, LinearSystem::stronger);
      }
    }
    return List.copyOf(byShape.values());
  }

  private static Inequality stronger(Inequality a, Inequality b) {
    int order = a.form().constantTerm().compareTo(b.form().constantTerm());
    return order < 0 || (order == 0 && a.strict()) ? a : b;
  }
}
