package org.quiddity.prover.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Expr;

/**
 * A rational function kept as a list of factors, so that no gcd is ever needed. Each polynomial
 * factor has two terms or more, coprime integer coefficients, a positive leading one, and no
 * monomial divisor: equal factors therefore meet, whatever their sign or scale as written.
 */
public final class Product {
  public static final Product ZERO = of(BigFraction.ZERO);
  public static final Product ONE = of(BigFraction.ONE);

  private final BigFraction coefficient;
  private final Monomial monomial;
  private final Map<Polynomial, Integer> factors;

  private Product(BigFraction coefficient, Monomial monomial, Map<Polynomial, Integer> factors) {
    boolean zero = coefficient.signum() == 0;
    this.coefficient = coefficient;
    this.monomial = zero ? Monomial.ONE : monomial;
    this.factors = zero ? Map.of() : factors;
  }

  public static Product of(BigFraction constant) {
    return of(constant, Monomial.ONE);
  }

  public static Product of(BigFraction coefficient, Monomial monomial) {
    return new Product(coefficient, monomial, Map.of());
  }

  public static Product of(Atom atom) {
    return of(BigFraction.ONE, Monomial.of(atom));
  }

  public static Product of(Polynomial polynomial) {
    if (polynomial.isZero()) {
      return ZERO;
    }
    Polynomial.Term leading = polynomial.leading();
    if (polynomial.size() == 1) {
      return of(leading.coefficient(), leading.monomial());
    }
    Monomial common = leading.monomial();
    for (Polynomial.Term term : polynomial.terms()) {
      common = common.gcd(term.monomial());
    }
    BigFraction content = polynomial.content().multiply(leading.coefficient().signum());
    Polynomial factor = polynomial.times(content.reciprocal(), common.pow(-1));
    return new Product(content, common, Map.of(factor, 1));
  }

  public BigFraction coefficient() {
    return coefficient;
  }

  public Monomial monomial() {
    return monomial;
  }

  /** The factors of two terms or more, with their exponents. */
  public Map<Polynomial, Integer> factors() {
    return factors;
  }

  /** All factors but the coefficient, the single atoms first. */
  public Map<Polynomial, Integer> allFactors() {
    Map<Polynomial, Integer> all = new LinkedHashMap<>();
    monomial.atoms().forEach(atom -> all.put(Polynomial.of(atom), monomial.exponent(atom)));
    all.putAll(factors);
    return all;
  }

  /** The factors that stand above the line: the product is zero only if one of them is. */
  public List<Polynomial> numeratorFactors() {
    return allFactors().entrySet().stream()
        .filter(factor -> factor.getValue() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  public boolean isZero() {
    return coefficient.signum() == 0;
  }

  public boolean isConstant() {
    return monomial.isOne() && factors.isEmpty();
  }

  public Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>(monomial.atoms());
    factors.keySet().forEach(factor -> atoms.addAll(factor.atoms()));
    return atoms;
  }

  public Product withCoefficient(BigFraction replacement) {
    return new Product(replacement, monomial, factors);
  }

  public Product times(Product other) {
    Map<Polynomial, Integer> merged = factors.isEmpty() ? other.factors : factors;
    if (!factors.isEmpty() && !other.factors.isEmpty()) {
      Checkpoint.pass();
      merged = new LinkedHashMap<>(factors);
      for (Map.Entry<Polynomial, Integer> factor : other.factors.entrySet()) {
        merged.merge(factor.getKey(), factor.getValue(), (a, b) -> Sizes.exponent((long) a + b));
        merged.remove(factor.getKey(), 0);
      }
    }
    BigFraction scale = coefficient.multiply(other.coefficient);
    Sizes.checkNumber(Sizes.bits(scale));
    return new Product(scale, monomial.times(other.monomial), merged);
  }

  /**
   * A formal power: the caller answers for the base's not being zero if the exponent is negative.
   */
  public Product pow(int exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? ONE : this;
    } else if (isZero() && exponent > 0) {
      return ZERO;
    }
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    factors.forEach((f, times) -> powers.put(f, Sizes.exponent((long) times * exponent)));
    return new Product(Numbers.pow(coefficient, exponent), monomial.pow(exponent), powers);
  }

  /**
   * The least power of each factor, with coefficient 1: a common denominator lies below its line.
   */
  public Product gcd(Product other) {
    Checkpoint.pass();
    Map<Polynomial, Integer> least = new LinkedHashMap<>();
    factors.forEach((f, times) -> least.put(f, Math.min(times, other.factors.getOrDefault(f, 0))));
    other.factors.forEach((f, times) -> least.putIfAbsent(f, Math.min(times, 0)));
    least.values().removeIf(times -> times == 0);
    return new Product(BigFraction.ONE, monomial.gcd(other.monomial), least);
  }

  /** The factors that depend on the variable, with coefficient 1. */
  public Product partWith(Atom variable) {
    return new Product(
        BigFraction.ONE,
        monomial.part(atom -> atom.variables().contains(variable)),
        factorsWhere(factor -> factor.getKey().dependsOn(variable)));
  }

  /** What stands above the line, the coefficient's numerator included. */
  public Product numerator() {
    return new Product(
        new BigFraction(coefficient.getNumerator()),
        monomial.lcm(Monomial.ONE),
        factorsWhere(factor -> factor.getValue() > 0));
  }

  public Product denominator() {
    return isZero() ? ONE : withCoefficient(coefficient.abs()).pow(-1).numerator();
  }

  private Map<Polynomial, Integer> factorsWhere(Predicate<Map.Entry<Polynomial, Integer>> test) {
    Map<Polynomial, Integer> kept = new LinkedHashMap<>(factors);
    kept.entrySet().removeIf(test.negate());
    return kept;
  }

  /** Multiplies out. Only atoms and numbers may stand below the line. */
  public Polynomial expand() {
    Polynomial expanded = Polynomial.of(coefficient, monomial);
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      expanded = expanded.times(factor.getKey().pow(factor.getValue()));
    }
    return expanded;
  }

  /** This as a Laurent polynomial, if its denominators divide out. */
  public Optional<Polynomial> asPolynomial() {
    Product below = new Product(BigFraction.ONE, Monomial.ONE, denominator().factors);
    Product above = new Product(BigFraction.ONE, Monomial.ONE, numerator().factors);
    Optional<Polynomial> quotient =
        below.isConstant()
            ? Optional.of(above.expand())
            : Ideal.divideExact(above.expand(), below.expand());
    return quotient.map(polynomial -> polynomial.times(coefficient, monomial));
  }

  public Expr toExpr() {
    Expr above = numerator().wholeToExpr();
    Product below = denominator();
    return below.equals(ONE) ? above : above.over(below.wholeToExpr());
  }

  private Expr wholeToExpr() {
    List<Expr> parts = new ArrayList<>();
    BigInteger magnitude = coefficient.getNumerator().abs();
    if (isConstant() || !magnitude.equals(BigInteger.ONE)) {
      parts.add(Expr.integer(magnitude));
    }
    monomial.atoms().forEach(atom -> parts.add(power(atom.toExpr(), monomial.exponent(atom))));
    factors.forEach((factor, times) -> parts.add(power(factor.toExpr(), times)));
    if (coefficient.signum() < 0) {
      parts.set(0, new Expr.Negate(parts.get(0)));
    }
    return parts.stream().reduce(Expr::times).orElseThrow();
  }

  private static Expr power(Expr base, int exponent) {
    return exponent == 1 ? base : base.pow(Expr.integer(exponent));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Product product
        && coefficient.equals(product.coefficient)
        && monomial.equals(product.monomial)
        && factors.equals(product.factors);
  }

  @Override
  public int hashCode() {
    return (coefficient.hashCode() * 31 + monomial.hashCode()) * 31 + factors.hashCode();
  }
}
