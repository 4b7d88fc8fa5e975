package org.quiddity.prover.facts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;

/** Where a factor of a product can vanish, by divisibility. */
public final class Roots {
  private static final int LARGEST_CONSTANT_BITS = 31;
  private static final int HIGHEST_DEGREE = 64;

  private Roots() {}

  static boolean hasNone(Polynomial factor, Facts facts) {
    if (factor.size() == 1) {
      return false;
    }
    // The coefficients are coprime, so a common divisor of the others misses the constant: 2n + 1.
    if (factor.isInteger() && !factor.withoutConstant().content().equals(BigFraction.ONE)) {
      return true;
    }
    return integerRoots(factor)
            .filter(roots -> roots.stream().allMatch(root -> isExcluded(root, factor, facts)))
            .isPresent()
        || exponentsAtRoot(factor).stream().anyMatch(e -> facts.signs(e).within(Signs.NON_ZERO));
  }

  private static boolean isExcluded(Polynomial root, Polynomial factor, Facts facts) {
    Atom variable = root.atoms().iterator().next();
    BigInteger value = root.constantTerm().negate().getNumerator();
    return (facts.primes().contains(variable) && Numbers.isNotPrime(value))
        || (!root.equals(factor) && facts.signs(root).within(Signs.NON_ZERO));
  }

  /**
   * For a factor in one integer variable n, all n - r with r a root. Each r divides the constant.
   */
  public static Optional<List<Polynomial>> integerRoots(Polynomial factor) {
    Set<Atom> atoms = factor.atoms();
    BigInteger constant = factor.constantTerm().getNumerator().abs();
    if (atoms.size() != 1
        || !factor.isInteger()
        || constant.signum() == 0
        || constant.bitLength() > LARGEST_CONSTANT_BITS
        || factor.degree(atoms.iterator().next()) > HIGHEST_DEGREE) {
      return Optional.empty();
    }
    Atom variable = atoms.iterator().next();
    List<BigInteger> divisors = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.ONE.negate()));
    Numbers.factors(constant)
        .forEach(
            (prime, times) -> {
              List<BigInteger> coprime = List.copyOf(divisors);
              for (int power = 1; power <= times; power++) {
                coprime.stream().map(prime.pow(power)::multiply).forEach(divisors::add);
              }
            });
    return Optional.of(
        divisors.stream()
            .map(Polynomial::of)
            .filter(root -> factor.replace(variable, root).isZero())
            .map(root -> Polynomial.of(variable).minus(root))
            .toList());
  }

  /**
   * For two terms made of powers of numbers, such as 3^n - 2^(n+1): forms that are all zero at a
   * root, since each prime then divides both terms equally often.
   */
  public static List<Polynomial> exponentsAtRoot(Polynomial factor) {
    if (factor.size() != 2) {
      return List.of();
    }
    Polynomial.Term first = factor.terms().get(0);
    Polynomial.Term second = factor.terms().get(1);
    Monomial ratio = first.monomial().over(second.monomial());
    BigFraction scale = first.coefficient().divide(second.coefficient());
    List<Polynomial> exponents = new ArrayList<>();
    for (Map.Entry<Polynomial, Polynomial> power : ratio.byBase().entrySet()) {
      BigInteger base = power.getKey().constantTerm().getNumerator();
      // A longer base may not be a prime.
      if (!power.getKey().isConstant() || base.bitLength() > LARGEST_CONSTANT_BITS) {
        return List.of();
      } else if (base.signum() > 0) {
        exponents.add(power.getValue().plus(Numbers.valuation(base, scale)));
      }
    }
    return exponents;
  }
}
