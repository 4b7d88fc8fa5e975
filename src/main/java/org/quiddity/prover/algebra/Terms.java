package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Expr;

/**
 * A scalar: a sum of products, left unexpanded until it is needed as a factor. The outermost sum of
 * a claim is therefore multiplied out by Symja alone.
 */
public final class Terms implements Value {
  public static final Terms ZERO = new Terms(List.of());
  public static final Terms ONE = of(Product.ONE);

  private final List<Product> products;
  private @Nullable Product collapsed;

  private Terms(List<Product> products) {
    this.products = products;
  }

  public static Terms of(Product product) {
    return product.isZero() ? ZERO : new Terms(List.of(product));
  }

  public static Terms of(Polynomial polynomial) {
    return of(Product.of(polynomial));
  }

  public static Terms of(Atom atom) {
    return of(Product.of(atom));
  }

  public static Terms of(BigFraction constant) {
    return of(Product.of(constant));
  }

  public static Terms of(long constant) {
    return of(new BigFraction(constant));
  }

  /** A product for each term. */
  public static Terms expanded(Polynomial polynomial) {
    return new Terms(
        polynomial.terms().stream().map(t -> Product.of(t.coefficient(), t.monomial())).toList());
  }

  /** Adds, collecting the products that differ in their coefficient alone. */
  public static Terms sum(List<Terms> summands) {
    Map<Product, BigFraction> coefficients = new LinkedHashMap<>();
    for (Terms summand : summands) {
      Checkpoint.pass();
      for (Product term : summand.products) {
        BigFraction total =
            coefficients.merge(
                term.withCoefficient(BigFraction.ONE), term.coefficient(), BigFraction::add);
        Sizes.checkNumber(Sizes.bits(total));
      }
      Sizes.checkPolynomial(coefficients.size(), 0);
    }
    List<Product> products = new ArrayList<>();
    coefficients.forEach((shape, coefficient) -> products.add(shape.withCoefficient(coefficient)));
    products.removeIf(Product::isZero);
    return new Terms(products);
  }

  public List<Product> products() {
    return products;
  }

  @Override
  public List<Terms> entries() {
    return List.of(this);
  }

  public Terms plus(Terms other) {
    return sum(List.of(this, other));
  }

  public Terms minus(Terms other) {
    return plus(other.negate());
  }

  /** The difference with nothing cancelled, for Symja to decide. */
  public Terms against(Terms other) {
    List<Product> both = new ArrayList<>(products);
    both.addAll(other.negate().products);
    return new Terms(both);
  }

  public Terms negate() {
    return new Terms(
        products.stream().map(p -> p.withCoefficient(p.coefficient().negate())).toList());
  }

  public Terms times(Terms other) {
    if (products.isEmpty() || other.products.isEmpty()) {
      return ZERO;
    } else if (other.isMonomial()) {
      return timesEach(other.products.get(0));
    } else if (isMonomial()) {
      return other.timesEach(products.get(0));
    }
    return of(collapse().times(other.collapse()));
  }

  /** Multiplies term by term. */
  public Terms timesEach(Product factor) {
    Sizes.checkFactors((long) products.size() * factor.factors().size());
    return factor.isZero() ? ZERO : new Terms(products.stream().map(factor::times).toList());
  }

  private boolean isMonomial() {
    return products.size() == 1 && products.get(0).factors().isEmpty();
  }

  /** The factor common to all terms, over their common denominator. */
  Product common() {
    return products.stream().reduce(Product::gcd).orElse(Product.ONE);
  }

  /** This as one product: the common factor times the expanded rest. */
  public Product collapse() {
    if (products.size() <= 1) {
      return products.isEmpty() ? Product.ZERO : products.get(0);
    }
    if (collapsed == null) {
      Product common = common();
      Product inverse = common.pow(-1);
      Polynomial rest = Polynomial.ZERO;
      List<Polynomial> batch = new ArrayList<>();
      long batched = 0;
      for (Product term : products) {
        Polynomial expanded = term.times(inverse).expand();
        batch.add(expanded);
        batched += expanded.size();
        // Adding in batches is linear in the terms, and holds few expansions at once.
        if (batched > rest.size() + 1000L) {
          rest = rest.plus(Polynomial.sum(batch));
          batch.clear();
          batched = 0;
        }
      }
      batch.add(rest);
      collapsed = common.times(Product.of(Polynomial.sum(batch)));
    }
    return collapsed;
  }

  public Optional<BigFraction> asConstant() {
    Product product = collapse();
    return product.isConstant() ? Optional.of(product.coefficient()) : Optional.empty();
  }

  @Override
  public Expr toExpr() {
    if (products.isEmpty()) {
      return Expr.integer(0);
    }
    Expr sum = products.get(0).toExpr();
    for (Product term : products.subList(1, products.size())) {
      Expr magnitude = term.withCoefficient(term.coefficient().abs()).toExpr();
      sum = term.coefficient().signum() < 0 ? sum.minus(magnitude) : sum.plus(magnitude);
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Terms terms && products.equals(terms.products);
  }

  @Override
  public int hashCode() {
    return products.hashCode();
  }
}
