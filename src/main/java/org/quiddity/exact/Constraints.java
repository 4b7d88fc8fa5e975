package org.quiddity.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Polynomial equations and linear inequalities in the variables not yet chosen, and what they say
 * of the next one once the others are eliminated.
 */
final class Constraints {
  private static final int MAX_INEQUALITIES = 200;

  private final List<Polynomial> zero = new ArrayList<>();
  private final Set<Polynomial> nonNegative = new LinkedHashSet<>();

  /** A closed interval; an end is null if there is none. */
  record Bounds(@Nullable Fraction low, @Nullable Fraction high) {
    boolean contains(Fraction value) {
      return (low == null || low.compareTo(value) <= 0)
          && (high == null || value.compareTo(high) <= 0);
    }

    /** Its point nearest to 0. */
    Fraction anchor() {
      if (low != null && low.signum() > 0) {
        return low;
      }
      return high != null && high.signum() < 0 ? high : Fraction.ZERO;
    }

    Bounds roundedInward() {
      return new Bounds(low == null ? null : low.ceiling(), high == null ? null : high.floor());
    }
  }

  void addZero(Polynomial polynomial) {
    zero.add(polynomial);
    addNonNegative(polynomial);
    addNonNegative(polynomial.negate());
  }

  void addNonNegative(Polynomial polynomial) {
    if (polynomial.isLinear()
        && polynomial.terms().values().stream().allMatch(Fraction.class::isInstance)) {
      nonNegative.add(polynomial);
    }
  }

  /** The values that the equations leave to the variable, unless they leave it free. */
  Optional<Roots> solutions(String variable) {
    List<Polynomial> remaining = zero;
    try {
      for (String other : others(zero, variable)) {
        remaining = eliminate(other, remaining);
      }
    } catch (Undefined tooLarge) {
      remaining = zero;
    }
    return remaining.stream()
        .filter(each -> !each.isZero() && Set.of(variable).containsAll(each.variables()))
        .min(Comparator.comparingInt(each -> each.degree(variable)))
        .map(each -> Roots.of(each, variable));
  }

  /** Consequences free of the variable, by Euclid's algorithm on pseudo-remainders. */
  private static List<Polynomial> eliminate(String variable, List<Polynomial> equations) {
    List<Polynomial> free = new ArrayList<>();
    List<Polynomial> pending = equations;
    while (!pending.isEmpty()) {
      List<Polynomial> involved = new ArrayList<>();
      pending.forEach(each -> (each.degree(variable) == 0 ? free : involved).add(each));
      if (involved.size() <= 1) {
        break;
      }
      involved.sort(Comparator.comparingInt(each -> each.degree(variable)));
      Polynomial pivot = involved.get(0);
      pending = new ArrayList<>(List.of(pivot));
      for (Polynomial each : involved.subList(1, involved.size())) {
        pending.add(each.reducedBy(pivot, variable));
      }
    }
    return free;
  }

  /** By Fourier-Motzkin elimination; empty if the inequalities contradict each other. */
  Optional<Bounds> bounds(String variable) {
    List<Polynomial> rows = List.copyOf(nonNegative);
    for (String other : others(rows, variable)) {
      rows = combine(other, rows);
    }
    Fraction low = null;
    Fraction high = null;
    for (Polynomial row : rows) {
      Fraction slope = slope(row, variable);
      Fraction constant = (Fraction) row.constantTerm();
      if (slope.isZero()) {
        if (constant.signum() < 0) {
          return Optional.empty();
        }
        continue;
      }
      Fraction root = constant.negate().over(slope);
      if (slope.signum() > 0 && (low == null || root.compareTo(low) > 0)) {
        low = root;
      } else if (slope.signum() < 0 && (high == null || root.compareTo(high) < 0)) {
        high = root;
      }
    }
    boolean empty = low != null && high != null && low.compareTo(high) > 0;
    return empty ? Optional.empty() : Optional.of(new Bounds(low, high));
  }

  private static List<Polynomial> combine(String variable, List<Polynomial> rows) {
    Set<Polynomial> combined = new LinkedHashSet<>();
    List<Polynomial> below = new ArrayList<>();
    List<Polynomial> above = new ArrayList<>();
    for (Polynomial row : rows) {
      Fraction slope = slope(row, variable);
      if (slope.isZero()) {
        combined.add(row);
      } else {
        (slope.signum() > 0 ? below : above).add(row.scaledBy(slope.abs().inverse()));
      }
    }
    for (Polynomial lower : below) {
      for (int i = 0; i < above.size() && combined.size() < MAX_INEQUALITIES; i++) {
        combined.add(lower.plus(above.get(i)));
      }
    }
    return List.copyOf(combined);
  }

  private static Fraction slope(Polynomial row, String variable) {
    return (Fraction) row.coefficient(variable, 1).constantTerm();
  }

  private static Set<String> others(List<Polynomial> polynomials, String variable) {
    Set<String> others = new LinkedHashSet<>();
    polynomials.forEach(each -> others.addAll(each.variables()));
    others.remove(variable);
    return others;
  }
}
