package org.quiddity.syntax;

import java.util.Locale;

/** The functions of the claim language. A name that a file declares hides the one here. */
public enum Builtin {
  /** Undefined for n < 0. */
  FACTORIAL(1),
  /** {@code binomial(n, k)}: 0 for k < 0, else n(n-1)...(n-k+1)/k! for any scalar n. */
  BINOMIAL(2),
  MIN(2),
  MAX(2),
  ABS(1),
  FLOOR(1),
  /** {@code mod(a, m)} in 0..m-1, for integers a and m >= 1. */
  MOD(2),
  GCD(2),
  /** {@code valuation(p, a)}: the largest k with p^k dividing the integer a != 0, for p >= 2. */
  VALUATION(2),
  DET(1),
  /** {@code entry(M, row, column)}, counted from 1. */
  ENTRY(3),
  /** {@code derivative(x, body)}, where x is a {@code var} of the claim. */
  DERIVATIVE(2),
  /** {@code integers_mod(N)}: the ring Z/N. */
  INTEGERS_MOD(1),
  /** {@code size(R)}: the number of elements. */
  SIZE(1),
  /** {@code residue_field(R)} of a local ring. */
  RESIDUE_FIELD(1),
  /** {@code image(R, k)}: the integer k as an element of R. */
  IMAGE(2),
  /** {@code element(R, i)}: the elements of R, for i in 0..|R|-1. */
  ELEMENT(2),
  /** {@code ideal_element(R, i)}: those of the maximal ideal I, for i in 0..|I|-1. */
  IDEAL_ELEMENT(2),
  /** {@code cycles(R, n, T)}: how many n-tuples have the product T, a scalar or 2 by 2 matrix. */
  CYCLES(3),
  /** {@code ideal_cycles(R, n, T)}: those with every entry in the maximal ideal. */
  IDEAL_CYCLES(3),
  /** {@code cycles_with_second(R, n, T, x)}: those whose second entry is x. */
  CYCLES_WITH_SECOND(4);

  private final int arity;

  Builtin(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** The name in claim files. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
