package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;

/**
 * Lets related quantities share an atom. Of the sums up to n and up to n + 1, the shorter becomes
 * the atom and the other is that plus a term. An anchor is only a choice among valid rewrites.
 */
public final class Anchors {
  private final Map<List<Object>, BigInteger> leastOffsets = new HashMap<>();
  private final Set<Polynomial> bases = new LinkedHashSet<>();

  /** The least offset seen in this family, the given one included. */
  BigInteger least(List<Object> family, BigInteger offset) {
    BigInteger before = leastOffsets.putIfAbsent(family, offset);
    if (before != null && offset.compareTo(before) < 0) {
      leastOffsets.put(family, offset);
      throw new Signal.Restart();
    }
    return before == null ? offset : before;
  }

  Optional<BigInteger> find(List<Object> family) {
    return Optional.ofNullable(leastOffsets.get(family));
  }

  /** The product with its factors divided by one another, so that x^2 - 1 meets x - 1. */
  Product splitBases(Product product) {
    Product split = Product.of(product.coefficient(), product.monomial());
    for (Map.Entry<Polynomial, Integer> factor : product.factors().entrySet()) {
      split = split.times(splitBase(factor.getKey()).pow(factor.getValue()));
    }
    return split;
  }

  private Product splitBase(Polynomial base) {
    if (bases.contains(base)) {
      return Product.of(base);
    }
    for (Polynomial seen : bases) {
      Optional<Polynomial> quotient = Ideal.divideExact(base, seen);
      if (quotient.isPresent()) {
        return Product.of(seen).times(splitBases(Product.of(quotient.get())));
      }
    }
    boolean dividesEarlier = bases.removeIf(seen -> Ideal.divideExact(seen, base).isPresent());
    bases.add(base);
    if (dividesEarlier) {
      throw new Signal.Restart();
    }
    return Product.of(base);
  }
}
