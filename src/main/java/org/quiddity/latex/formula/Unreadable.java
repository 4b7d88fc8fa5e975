package org.quiddity.latex.formula;

/** A formula has no single sure reading. The message says why, for the paper's author. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unreadable(String reason) {
    super(reason, null, false, false);
  }
}
