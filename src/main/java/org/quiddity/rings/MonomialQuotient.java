package org.quiddity.rings;

import static java.math.BigInteger.ZERO;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** B[x, y, ...] modulo monomials. Its basis is the monomials that no relation divides. */
final class MonomialQuotient extends Algebra {
  private final List<String> variables;
  private final List<Monomial> relations;
  private final List<Monomial> basis;

  /** The position in the basis of each product of two basis elements, or -1 where it is zero. */
  private final int[][] products;

  private MonomialQuotient(
      Ring base, List<String> variables, List<Monomial> relations, List<Monomial> basis) {
    super(name(base, variables, relations), base, basis.size());
    this.variables = variables;
    this.relations = relations;
    this.basis = basis;
    Map<Monomial, Integer> positions = new HashMap<>();
    basis.forEach(monomial -> positions.put(monomial, positions.size()));
    products = new int[rank][rank];
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        products[i][j] = positions.getOrDefault(basis.get(i).times(basis.get(j)), -1);
      }
    }
  }

  /** The relations must not include 1. */
  static MonomialQuotient of(Ring base, List<String> variables, List<Monomial> relations) {
    List<Monomial> minimal = new ArrayList<>();
    for (Monomial relation : new TreeSet<>(relations)) {
      if (minimal.stream().noneMatch(kept -> kept.divides(relation))) {
        minimal.add(relation);
      }
    }
    for (int i = 0; i < variables.size(); i++) {
      int index = i;
      if (minimal.stream().noneMatch(m -> m.exponents().get(index) == m.degree())) {
        String variable = variables.get(i);
        throw new RingException(
            "the ring is infinite: add a power of %s, such as %s^2, to the relations"
                .formatted(variable, variable));
      }
    }
    return new MonomialQuotient(base, variables, minimal, basis(variables.size(), minimal));
  }

  private static List<Monomial> basis(int variables, List<Monomial> relations) {
    List<Monomial> basis = new ArrayList<>();
    TreeSet<Monomial> candidates = new TreeSet<>(List.of(Monomial.one(variables)));
    while (!candidates.isEmpty()) {
      Monomial least = candidates.first();
      candidates.remove(least);
      if (relations.stream().noneMatch(relation -> relation.divides(least))) {
        basis.add(least);
        requireDimension(basis.size());
        for (int i = 0; i < variables; i++) {
          candidates.add(least.times(Monomial.variable(i, variables)));
        }
      }
    }
    return basis;
  }

  private static String name(Ring base, List<String> variables, List<Monomial> relations) {
    String ideal = relations.stream().map(m -> m.format(variables)).collect(joining(","));
    return baseName(base) + "[" + String.join(",", variables) + "]/(" + ideal + ")";
  }

  @Override
  BigInteger expandProduct(BigInteger a, BigInteger b) {
    List<BigInteger> left = coordinates(a);
    List<BigInteger> right = coordinates(b);
    List<BigInteger> product = Polynomials.zeros(rank);
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank && left.get(i).signum() != 0; j++) {
        int k = products[i][j];
        if (k >= 0) {
          product.set(k, base.add(product.get(k), base.multiply(left.get(i), right.get(j))));
        }
      }
    }
    return fromCoordinates(product);
  }

  @Override
  String monomial(int position) {
    return basis.get(position).format(variables);
  }

  @Override
  Map<String, BigInteger> generators() {
    Map<String, BigInteger> generators = new TreeMap<>(base.generators());
    for (int i = 0; i < variables.size(); i++) {
      int position = Collections.binarySearch(basis, Monomial.variable(i, variables.size()));
      generators.put(variables.get(i), position < 0 ? ZERO : base.size().pow(position));
    }
    return generators;
  }

  /** An element is a unit just when its constant term is. */
  @Override
  BigInteger nonUnit(BigInteger index) {
    BigInteger[] division = index.divideAndRemainder(base.idealSize());
    return division[0].multiply(base.size()).add(base.nonUnit(division[1]));
  }

  /** The variables are nilpotent, so the ring splits as its base does. */
  @Override
  List<LocalFactor> split() {
    List<LocalFactor> factors = new ArrayList<>();
    for (LocalFactor factor : base.localFactors()) {
      MonomialQuotient local =
          base.isLocal() ? this : new MonomialQuotient(factor.ring(), variables, relations, basis);
      factors.add(
          new LocalFactor(
              local,
              factor.residueSize(),
              a ->
                  local.fromCoordinates(
                      coordinates(a).stream().map(factor.projection()).toList())));
    }
    return factors;
  }
}
