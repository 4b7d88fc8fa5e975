package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quiddity.limits.LimitExceeded;

/** Linear algebra over polynomials. What it finds is only a guess, which its callers verify. */
public final class Nullspace {
  private static final int LARGEST_ENTRY = 400;

  private Nullspace() {}

  /** A basis of the polynomial vectors that every row sends to zero. */
  public static List<List<Polynomial>> of(List<List<Polynomial>> rows, int columns) {
    List<List<Polynomial>> basis = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      List<Polynomial> unit = new ArrayList<>(Collections.nCopies(columns, Polynomial.ZERO));
      unit.set(i, Polynomial.ONE);
      basis.add(unit);
    }
    for (List<Polynomial> row : rows) {
      basis = restricted(basis, row);
    }
    return basis;
  }

  /** Spends the first vector that the row does not send to zero on correcting the others. */
  private static List<List<Polynomial>> restricted(
      List<List<Polynomial>> basis, List<Polynomial> row) {
    List<List<Polynomial>> kept = new ArrayList<>();
    List<Polynomial> pivot = null;
    for (List<Polynomial> vector : basis) {
      Polynomial image = dot(row, vector);
      if (image.isZero()) {
        kept.add(vector);
      } else if (pivot == null) {
        pivot = vector;
      } else {
        Polynomial pivotImage = dot(row, pivot);
        List<Polynomial> corrected = new ArrayList<>();
        for (int i = 0; i < vector.size(); i++) {
          corrected.add(vector.get(i).times(pivotImage).minus(pivot.get(i).times(image)));
        }
        kept.add(withoutCommonFactor(corrected));
      }
    }
    return kept;
  }

  public static Polynomial dot(List<Polynomial> first, List<Polynomial> second) {
    return Polynomial.sum(
        IntStream.range(0, first.size()).mapToObj(i -> first.get(i).times(second.get(i))).toList());
  }

  private static List<Polynomial> withoutCommonFactor(List<Polynomial> vector) {
    Polynomial common = gcd(vector);
    return vector.stream().map(entry -> quotient(entry, common)).toList();
  }

  private static Polynomial quotient(Polynomial dividend, Polynomial divisor) {
    return dividend.isZero() ? dividend : Ideal.divideExact(dividend, divisor).orElseThrow();
  }

  private static Polynomial gcd(Collection<Polynomial> polynomials) {
    return polynomials.stream()
        .sorted(Comparator.comparing(Polynomial::size))
        .reduce(Polynomial.ZERO, Nullspace::gcd);
  }

  /** Euclid's algorithm on primitive parts, one atom at a time. */
  private static Polynomial gcd(Polynomial first, Polynomial second) {
    if (first.isZero() || second.isZero()) {
      return first.plus(second).primitive();
    } else if (first.isConstant() || second.isConstant()) {
      return Polynomial.ONE;
    } else if (first.size() + second.size() > LARGEST_ENTRY) {
      throw new LimitExceeded("400 terms in the search for a telescoping sum");
    }
    Atom atom = first.atoms().iterator().next();
    Polynomial content = gcd(gcd(first.in(atom).values()), gcd(second.in(atom).values()));
    Polynomial a = primitiveIn(first, atom);
    Polynomial b = primitiveIn(second, atom);
    while (!b.isZero()) {
      Polynomial rest = a;
      while (!rest.isZero() && rest.degree(atom) >= b.degree(atom)) {
        rest = rest.times(b.leadingIn(atom)).minus(rest.pseudoQuotient(b, atom).times(b));
      }
      a = b;
      b = primitiveIn(rest, atom);
    }
    return a.times(content);
  }

  private static Polynomial primitiveIn(Polynomial polynomial, Atom atom) {
    return quotient(polynomial, gcd(polynomial.in(atom).values())).primitive();
  }
}
