package org.quiddity.exact;

/** The claim makes no sense, as when it adds a number to a matrix: it is neither true nor false. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mismatch(String problem) {
    super(problem, null, false, false);
  }

  /** The same problem, saying where it is. */
  public Mismatch within(String place) {
    return new Mismatch(place + ": " + getMessage());
  }
}
