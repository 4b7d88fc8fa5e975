package org.quiddity.prover.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Expr;

/** An expanded Laurent polynomial in atoms over the rationals, the leading term first. */
public final class Polynomial {
  public record Term(BigFraction coefficient, Monomial monomial) {}

  public static final Polynomial ZERO = new Polynomial(List.of());
  public static final Polynomial ONE = of(1);
  public static final Polynomial MINUS_ONE = of(-1);

  private final List<Term> terms;
  private int hash;

  private Polynomial(List<Term> terms) {
    this.terms = terms;
  }

  public static Polynomial of(long constant) {
    return of(new BigFraction(constant));
  }

  public static Polynomial of(BigInteger constant) {
    return of(new BigFraction(constant));
  }

  public static Polynomial of(BigFraction constant) {
    return of(constant, Monomial.ONE);
  }

  public static Polynomial of(Atom atom) {
    return of(BigFraction.ONE, Monomial.of(atom));
  }

  public static Polynomial of(BigFraction coefficient, Monomial monomial) {
    return coefficient.signum() == 0
        ? ZERO
        : new Polynomial(List.of(new Term(coefficient, monomial)));
  }

  public static Polynomial sum(List<Polynomial> summands) {
    Map<Monomial, BigFraction> total = new HashMap<>();
    for (Polynomial summand : summands) {
      Checkpoint.pass();
      summand.terms.forEach(t -> total.merge(t.monomial(), t.coefficient(), BigFraction::add));
      Sizes.checkPolynomial(total.size(), 0);
    }
    return collected(total);
  }

  private static Polynomial collected(Map<Monomial, BigFraction> coefficients) {
    List<Term> terms = new ArrayList<>(coefficients.size());
    coefficients.forEach(
        (monomial, coefficient) -> {
          if (coefficient.signum() != 0) {
            terms.add(new Term(coefficient, monomial));
          }
        });
    terms.sort((a, b) -> b.monomial().compareTo(a.monomial()));
    return new Polynomial(terms);
  }

  public List<Term> terms() {
    return terms;
  }

  public int size() {
    return terms.size();
  }

  public Term leading() {
    return terms.get(0);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return isZero() || (size() == 1 && leading().monomial().isOne());
  }

  public BigFraction coefficient(Monomial monomial) {
    for (Term term : terms) {
      if (term.monomial().equals(monomial)) {
        return term.coefficient();
      }
    }
    return BigFraction.ZERO;
  }

  public BigFraction constantTerm() {
    return coefficient(Monomial.ONE);
  }

  public Polynomial withoutConstant() {
    return part(monomial -> !monomial.isOne());
  }

  /** The terms whose monomials pass the test. */
  public Polynomial part(Predicate<Monomial> test) {
    return new Polynomial(terms.stream().filter(t -> test.test(t.monomial())).toList());
  }

  public Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>();
    terms.forEach(term -> atoms.addAll(term.monomial().atoms()));
    return atoms;
  }

  /** The variables that the value depends on, those within other atoms too. */
  public Set<Atom> variables() {
    Set<Atom> variables = new TreeSet<>();
    atoms().forEach(atom -> variables.addAll(atom.variables()));
    return variables;
  }

  public boolean dependsOn(Atom variable) {
    return terms.stream().anyMatch(term -> term.monomial().dependsOn(variable));
  }

  /** Whether this has integer coefficients and only integer variables. */
  public boolean isInteger() {
    return terms.stream().allMatch(t -> t.coefficient().isInteger() && t.monomial().isInteger());
  }

  /** Whether each term is a number, or a number times a variable. */
  public boolean isLinear() {
    return terms.stream().allMatch(term -> term.monomial().isOne() || term.monomial().isVariable());
  }

  public boolean hasNegativeExponent() {
    return terms.stream().anyMatch(term -> term.monomial().hasNegativeExponent());
  }

  public int degree(Atom atom) {
    return terms.stream().mapToInt(term -> term.monomial().exponent(atom)).max().orElse(0);
  }

  /** This as a polynomial in one atom: the coefficient of each of its powers. */
  public SortedMap<Integer, Polynomial> in(Atom atom) {
    Map<Integer, List<Term>> groups = new HashMap<>();
    for (Term term : terms) {
      int power = term.monomial().exponent(atom);
      groups
          .computeIfAbsent(power, unused -> new ArrayList<>())
          .add(new Term(term.coefficient(), term.monomial().over(Monomial.of(atom, power))));
    }
    SortedMap<Integer, Polynomial> coefficients = new TreeMap<>();
    groups.forEach((power, group) -> coefficients.put(power, new Polynomial(group)));
    return coefficients;
  }

  /** The coefficient of the highest power of the atom. */
  public Polynomial leadingIn(Atom atom) {
    return in(atom).getOrDefault(degree(atom), ZERO);
  }

  /** The q for which this times the divisor's leading coefficient, less q divisors, is lower. */
  public Polynomial pseudoQuotient(Polynomial divisor, Atom atom) {
    return leadingIn(atom)
        .times(BigFraction.ONE, Monomial.of(atom, degree(atom) - divisor.degree(atom)));
  }

  /** A polynomial as {@code slope * variable + rest}, where neither depends on the variable. */
  public record Linear(Polynomial slope, Polynomial rest) {}

  public Optional<Linear> linearIn(Atom variable) {
    SortedMap<Integer, Polynomial> powers = in(variable);
    Polynomial slope = powers.remove(1);
    Polynomial rest = powers.containsKey(0) ? powers.remove(0) : ZERO;
    if (slope == null
        || !powers.isEmpty()
        || slope.dependsOn(variable)
        || rest.dependsOn(variable)) {
      return Optional.empty();
    }
    return Optional.of(new Linear(slope, rest));
  }

  /** Replaces the atom, which must have no negative power here, but not within other atoms. */
  public Polynomial replace(Atom atom, Polynomial value) {
    List<Polynomial> summands = new ArrayList<>();
    in(atom).forEach((power, coefficient) -> summands.add(coefficient.times(value.pow(power))));
    return sum(summands);
  }

  public Polynomial plus(Polynomial other) {
    return sum(List.of(this, other));
  }

  public Polynomial plus(long constant) {
    return constant == 0 ? this : plus(of(constant));
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  public Polynomial negate() {
    return times(BigFraction.MINUS_ONE, Monomial.ONE);
  }

  public Polynomial times(BigFraction factor) {
    return times(factor, Monomial.ONE);
  }

  public Polynomial times(BigFraction factor, Monomial monomial) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    List<Term> scaled = new ArrayList<>(size());
    for (Term term : terms) {
      scaled.add(new Term(term.coefficient().multiply(factor), term.monomial().times(monomial)));
    }
    return new Polynomial(scaled);
  }

  public Polynomial times(Polynomial other) {
    if (other.size() > size()) {
      return other.times(this);
    } else if (other.size() == 1) {
      return times(other.leading().coefficient(), other.leading().monomial());
    }
    long bits = coefficientBits() + other.coefficientBits();
    Sizes.checkNumber(bits);
    Map<Monomial, BigFraction> total = new HashMap<>();
    for (Term a : other.terms) {
      Checkpoint.pass();
      for (Term b : terms) {
        BigFraction coefficient = a.coefficient().multiply(b.coefficient());
        total.merge(a.monomial().times(b.monomial()), coefficient, BigFraction::add);
      }
      Sizes.checkPolynomial(total.size(), bits);
    }
    return collected(total);
  }

  public Polynomial pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("negative power of a polynomial");
    } else if (exponent == 1 || (isZero() && exponent > 0)) {
      return this;
    } else if (size() == 1) {
      return of(Numbers.pow(leading().coefficient(), exponent), leading().monomial().pow(exponent));
    }
    Sizes.checkPower(this, exponent);
    Polynomial power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  long coefficientBits() {
    return terms.stream().mapToLong(term -> Sizes.bits(term.coefficient())).max().orElse(0);
  }

  /** The positive number that leaves coprime integer coefficients when divided out; 0 for 0. */
  public BigFraction content() {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (Term term : terms) {
      if (!numerator.equals(BigInteger.ONE)) {
        numerator = numerator.gcd(term.coefficient().getNumerator());
      }
      denominator = Numbers.lcm(denominator, term.coefficient().getDenominator());
    }
    return new BigFraction(numerator, denominator);
  }

  /** The positive multiple with coprime integer coefficients. */
  public Polynomial primitive() {
    return isZero() ? this : times(content().reciprocal());
  }

  public Expr toExpr() {
    return Terms.expanded(this).toExpr();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial polynomial
        && hashCode() == polynomial.hashCode()
        && terms.equals(polynomial.terms);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = terms.hashCode();
    }
    return hash;
  }
}
