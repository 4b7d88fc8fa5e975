package org.quiddity.prover.algebra;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;

/** A product of integer powers of atoms, ordered lexicographically. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new Atom[0], new int[0]);

  private final Atom[] atoms;
  private final int[] exponents;
  private final int hash;

  private Monomial(Atom[] atoms, int[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
    int mixed = 0;
    for (int i = 0; i < atoms.length; i++) {
      mixed = (mixed * 8191 + atoms[i].hashCode() + 1) * 524287 + exponents[i];
    }
    hash = mixed;
  }

  public static Monomial of(Atom atom) {
    return of(atom, 1);
  }

  public static Monomial of(Atom atom, int exponent) {
    return exponent == 0 ? ONE : new Monomial(new Atom[] {atom}, new int[] {exponent});
  }

  public boolean isOne() {
    return atoms.length == 0;
  }

  boolean isVariable() {
    return atoms.length == 1 && exponents[0] == 1 && atoms[0].isVariable();
  }

  public List<Atom> atoms() {
    return List.of(atoms);
  }

  public int exponent(Atom atom) {
    int at = Arrays.binarySearch(atoms, atom);
    return at < 0 ? 0 : exponents[at];
  }

  public Monomial times(Monomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    return merge(other, Long::sum);
  }

  public Monomial over(Monomial other) {
    return other.isOne() ? this : merge(other, (a, b) -> a - b);
  }

  public Monomial pow(int exponent) {
    return merge(ONE, (a, b) -> a * exponent);
  }

  /** The least exponent of each atom. */
  public Monomial gcd(Monomial other) {
    return merge(other, Math::min);
  }

  public Monomial lcm(Monomial other) {
    return merge(other, Math::max);
  }

  public boolean hasNegativeExponent() {
    for (int exponent : exponents) {
      if (exponent < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a product of integer variables, and so an integer. */
  public boolean isInteger() {
    for (int i = 0; i < atoms.length; i++) {
      if (exponents[i] < 0 || !atoms[i].isIntegerVariable()) {
        return false;
      }
    }
    return true;
  }

  public boolean dependsOn(Atom variable) {
    return Arrays.stream(atoms).anyMatch(atom -> atom.variables().contains(variable));
  }

  /** The powers of the atoms that pass the test. */
  public Monomial part(Predicate<Atom> test) {
    Monomial part = ONE;
    for (int i = 0; i < atoms.length; i++) {
      if (test.test(atoms[i])) {
        part = part.times(of(atoms[i], exponents[i]));
      }
    }
    return part;
  }

  /** The exponent of each base once generators are put together again: p^m / p^2 is p^(m-2). */
  public Map<Polynomial, Polynomial> byBase() {
    Map<Polynomial, Polynomial> powers = new LinkedHashMap<>();
    for (int i = 0; i < atoms.length; i++) {
      Polynomial times = Polynomial.of(exponents[i]);
      if (atoms[i].meaning() instanceof Atom.Power power) {
        powers.merge(power.base(), power.exponent().times(times), Polynomial::plus);
      } else {
        powers.merge(Polynomial.of(atoms[i]), times, Polynomial::plus);
      }
    }
    return powers;
  }

  private Monomial merge(Monomial other, LongBinaryOperator combine) {
    Atom[] mergedAtoms = new Atom[atoms.length + other.atoms.length];
    int[] merged = new int[mergedAtoms.length];
    int size = 0;
    for (int i = 0, j = 0; i < atoms.length || j < other.atoms.length; ) {
      int order = firstOf(i, other, j);
      Atom atom = order <= 0 ? atoms[i] : other.atoms[j];
      long mine = order <= 0 ? exponents[i++] : 0;
      long theirs = order >= 0 ? other.exponents[j++] : 0;
      int exponent = Sizes.exponent(combine.applyAsLong(mine, theirs));
      if (exponent != 0) {
        mergedAtoms[size] = atom;
        merged[size++] = exponent;
      }
    }
    return new Monomial(Arrays.copyOf(mergedAtoms, size), Arrays.copyOf(merged, size));
  }

  private int firstOf(int i, Monomial other, int j) {
    if (i == atoms.length || j == other.atoms.length) {
      return i == atoms.length ? 1 : -1;
    }
    return atoms[i].compareTo(other.atoms[j]);
  }

  @Override
  public int compareTo(Monomial other) {
    for (int i = 0, j = 0; i < atoms.length || j < other.atoms.length; ) {
      int order = firstOf(i, other, j);
      int mine = order <= 0 ? exponents[i++] : 0;
      int theirs = order >= 0 ? other.exponents[j++] : 0;
      if (mine != theirs) {
        return Integer.compare(mine, theirs);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial monomial
        && hash == monomial.hash
        && Arrays.equals(exponents, monomial.exponents)
        && Arrays.equals(atoms, monomial.atoms);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
