package org.quiddity.counting;

/** A job is too large for its method, or outside it. The message says what can do it instead. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
