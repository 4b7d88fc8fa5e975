package org.quiddity.exact;

/** What an expression evaluates to. Its {@code toString} is how a witness shows it. */
public sealed interface Value permits Scalar, Matrix, FiniteRing {

  /** Roughly the memory that it takes, which is also a measure of the work it causes. */
  long bits();

  /** What sort of thing it is, for messages: "a number", "a 2 by 2 matrix". */
  String kind();
}
