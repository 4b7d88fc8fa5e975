package org.quiddity.exact;

import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Text;

/**
 * Meters the work of evaluation. It counts operations and not time, so that a search visits the
 * same points on every machine.
 */
final class Budget {
  private static final int SMALL_BITS = 128;

  /** What one evaluation may take: the bits of a number, nested calls, terms, all operations. */
  record Allowance(long bits, int depth, long terms, long work) {
    /** The documented limits. */
    static final Allowance FULL = new Allowance(4_000_000, 20_000, 10_000_000, Long.MAX_VALUE);

    /** For a search, which has other points to turn to. */
    static final Allowance CHEAP = new Allowance(50_000, 500, 10_000, 100_000);
  }

  private Allowance allowance = Allowance.FULL;
  private long spent;
  private long spentAtStart;
  private long terms;
  private int depth;

  /** Begins an evaluation. */
  void start(Allowance granted) {
    Checkpoint.pass();
    allowance = granted;
    spentAtStart = spent;
    terms = 0;
    depth = 0;
  }

  /** The work of all evaluations so far. */
  long spent() {
    return spent;
  }

  /** Counts work that is done between evaluations. */
  void account(long work) {
    Checkpoint.pass();
    spent += work;
  }

  void charge(long work) {
    account(work);
    if (spent - spentAtStart > allowance.work) {
      throw past(allowance.work, "operations at one point");
    }
  }

  /** Pays for an operation on numbers of this size, before it is carried out. */
  void chargeNumber(long bits) {
    if (bits > allowance.bits) {
      throw past(allowance.bits, "bits in a number");
    }
    // Karatsuba's method takes about words^1.5 operations, each far cheaper than a small one.
    long words = bits / Long.SIZE;
    charge(
        bits <= SMALL_BITS ? 1 : 1 + words / 2 + (long) (words * Math.sqrt((double) words)) / 16);
  }

  /** Pays for the terms of a sum or product, before the first is evaluated. */
  int chargeTerms(Fraction count) {
    if (count.compareTo(Fraction.of(allowance.terms - terms)) > 0) {
      throw past(allowance.terms, "terms of sums and products at one point");
    }
    int granted = count.numerator().intValueExact();
    terms += granted;
    return granted;
  }

  void enterCall() {
    if (depth == allowance.depth) {
      throw past(allowance.depth, "nested calls of defs");
    }
    depth++;
  }

  void leaveCall() {
    depth--;
  }

  private static LimitExceeded past(long limit, String what) {
    return new LimitExceeded(Text.grouped(limit) + " " + what);
  }
}
