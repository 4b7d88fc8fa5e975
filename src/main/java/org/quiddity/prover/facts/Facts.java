package org.quiddity.prover.facts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;

/** What holds at every point of one case: inequalities, and polynomials that are zero or not. */
public final class Facts {
  private final Atoms atoms;
  private final Set<Atom> primes;
  private final LinearSystem linear;
  private final Set<Polynomial> nonZero;
  private final Set<Polynomial> zero;
  private final Map<Polynomial, Signs> known = new HashMap<>();

  public Facts(Atoms atoms, Set<Atom> primes) {
    this(atoms, primes, new LinearSystem(List.of()), Set.of(), Set.of());
  }

  private Facts(
      Atoms atoms,
      Set<Atom> primes,
      LinearSystem linear,
      Set<Polynomial> nonZero,
      Set<Polynomial> zero) {
    this.atoms = atoms;
    this.primes = primes;
    this.linear = linear;
    this.nonZero = nonZero;
    this.zero = zero;
  }

  public Atoms atoms() {
    return atoms;
  }

  public Set<Atom> primes() {
    return primes;
  }

  public List<Inequality> inequalities() {
    return linear.rows();
  }

  public Set<Polynomial> nonZero() {
    return nonZero;
  }

  public Set<Polynomial> zero() {
    return zero;
  }

  /** Adds {@code form >= 0}, or {@code form > 0} if strict. */
  public Facts withAtLeastZero(Polynomial form, boolean strict) {
    return new Facts(atoms, primes, linear.with(Inequality.of(form, strict)), nonZero, zero);
  }

  /** Adds that a factor of a {@link Product} is not zero. */
  public Facts withNonZero(Polynomial factor) {
    return new Facts(atoms, primes, linear, adding(nonZero, factor), zero);
  }

  /** Adds that a factor of a {@link Product} is zero. */
  public Facts withZero(Polynomial factor) {
    return new Facts(atoms, primes, linear, nonZero, adding(zero, factor));
  }

  private static Set<Polynomial> adding(Set<Polynomial> set, Polynomial member) {
    Set<Polynomial> larger = new LinkedHashSet<>(set);
    larger.add(member);
    return larger;
  }

  public boolean inequalitiesConflict() {
    return linear.isContradictory();
  }

  public Signs signs(Polynomial polynomial) {
    Product product = Product.of(polynomial);
    Signs signs = signs(product);
    return signs.isKnown() || product.allFactors().size() == 1
        ? signs
        : signs.and(linearSigns(polynomial));
  }

  /** The signs of a product wherever it is defined. */
  public Signs signs(Product product) {
    Signs signs = Signs.of(product.coefficient().signum());
    for (Map.Entry<Polynomial, Integer> entry : product.allFactors().entrySet()) {
      Polynomial factor = entry.getKey();
      Signs own = factorSigns(factor).and(entry.getValue() < 0 ? Signs.NON_ZERO : Signs.ANY);
      boolean square = entry.getValue() % 2 == 0 && factor.atoms().stream().allMatch(Atom::isReal);
      Signs even = own.isKnown() || square ? own.squared() : own.or(own.negate());
      signs = signs.times(entry.getValue() % 2 == 0 ? even : own);
    }
    return signs;
  }

  private Signs factorSigns(Polynomial factor) {
    Signs signs = known.get(factor);
    if (signs == null) {
      // Bounds may refer to one another in a circle.
      known.put(factor, Signs.ANY);
      signs = zero.contains(factor) ? Signs.ZERO : deriveSigns(factor);
      known.put(factor, signs);
    }
    return signs;
  }

  private Signs deriveSigns(Polynomial factor) {
    Signs signs = linearSigns(factor);
    if (factor.size() == 1) {
      signs = signs.and(ownSigns(factor.leading().monomial().atoms().get(0)));
    } else if (!signs.isKnown()) {
      signs = signs.and(new Growth(this).signs(factor));
    }
    if (signs.meets(Signs.ZERO) && (dividesStatedNonZero(factor) || Roots.hasNone(factor, this))) {
      signs = signs.and(Signs.NON_ZERO);
    }
    return signs;
  }

  private Signs ownSigns(Atom atom) {
    if (atom.meaning() instanceof Atom.Power power) {
      // A power is made only of a base that is not zero, but that may rest on more facts than
      // these.
      Signs base = signs(power.base());
      return base == Signs.POSITIVE
          ? base
          : base.within(Signs.NON_ZERO) ? Signs.NON_ZERO : Signs.ANY;
    } else if (atom.meaning() instanceof Atom.Block block) {
      return signs(Product.of(block.base()).pow(block.exponent()));
    }
    return atom.meaning() instanceof Atom.Factorial ? Signs.POSITIVE : Signs.ANY;
  }

  /** Whether the factor divides a product of the polynomials stated not to be zero. */
  public boolean dividesStatedNonZero(Polynomial factor) {
    if (factor.isConstant() || nonZero.contains(factor)) {
      return true;
    }
    for (Polynomial stated : nonZero) {
      if (Ideal.divideExact(stated, factor).isPresent()
          || Ideal.divideExact(factor, stated).filter(this::dividesStatedNonZero).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private Signs linearSigns(Polynomial form) {
    Signs signs = linearBound(form).map(Bound::signs).orElse(Signs.ANY);
    return signs.isKnown()
        ? signs
        : signs.and(linearBound(form.negate()).map(b -> b.signs().negate()).orElse(Signs.ANY));
  }

  Optional<Bound> linearBound(Polynomial form) {
    return linear.lowerBound(form, atoms.scratch(0));
  }

  /** An integer that is at most the form, which must be integer-valued. */
  public Optional<BigInteger> least(Polynomial form) {
    return linearBound(form)
        .or(() -> new Shifts(this).lowerBound(form))
        .map(bound -> Numbers.ceiling(bound.value()));
  }

  /** An integer that is at least the form, which must be integer-valued. */
  public Optional<BigInteger> greatest(Polynomial form) {
    return least(form.negate()).map(BigInteger::negate);
  }

  /** The inequalities that are linear in the variable, with a constant slope. */
  public List<Inequality> boundsOn(Atom variable) {
    List<Inequality> bounds = new ArrayList<>(inequalities());
    bounds.removeIf(
        row -> row.form().linearIn(variable).filter(l -> l.slope().isConstant()).isEmpty());
    return bounds;
  }
}
