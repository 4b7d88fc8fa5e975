package org.quiddity.counting;

import java.util.Locale;

/** A way to count. Wherever two apply, they agree. */
public enum Method {
  /** For each local factor of the ring, the method that should be fastest. */
  AUTO,
  /** The closed formulas of Sections 3 and 4: any ring, targets 1 and -1. */
  FORMULA,
  /** The recursion of Section 5: Z/N, any target. */
  RECURSION,
  /** A walk on second columns that uses no result of the paper: small rings, any target. */
  TRANSFER,
  /** Multiplies out every tuple. */
  ENUMERATE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
