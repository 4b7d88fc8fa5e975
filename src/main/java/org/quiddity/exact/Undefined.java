package org.quiddity.exact;

/** The expression has no value at this point. That is never a counterexample. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the cause as a phrase, such as "division by zero". */
  Undefined(String cause) {
    super(cause, null, false, false);
  }
}
