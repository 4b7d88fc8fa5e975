package org.quiddity.prover.facts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Polynomial;

/** Points that satisfy the linear facts, or nearly so: where to look for a counterexample. */
public final class Samples {
  private Samples() {}

  /** Gives each bounded variable in turn the value that lies so many steps from its bound. */
  public static Map<Atom, BigFraction> point(Facts given, Collection<Atom> variables, int steps) {
    Map<Atom, BigFraction> point = new LinkedHashMap<>();
    Facts facts = given;
    for (Atom variable : variables) {
      Polynomial form = Polynomial.of(variable);
      Optional<BigFraction> low = facts.linearBound(form).map(Bound::value);
      Optional<BigFraction> high = facts.linearBound(form.negate()).map(b -> b.value().negate());
      if (variable.isIntegerVariable() || low.isPresent() || high.isPresent()) {
        BigFraction value = choose(low, high, variable.isIntegerVariable(), steps);
        point.put(variable, value);
        Polynomial offset = form.minus(Polynomial.of(value));
        facts = facts.withAtLeastZero(offset, false).withAtLeastZero(offset.negate(), false);
      }
    }
    return point;
  }

  private static BigFraction choose(
      Optional<BigFraction> low, Optional<BigFraction> high, boolean integer, int steps) {
    if (low.isEmpty()) {
      return high.map(value -> value.subtract(steps)).orElse(new BigFraction(steps));
    }
    BigFraction stepped = low.get().add(steps);
    if (high.isEmpty() || stepped.compareTo(high.get()) < 0) {
      return stepped;
    }
    return integer ? high.get() : low.get().add(high.get().subtract(low.get()).divide(steps + 1));
  }
}
