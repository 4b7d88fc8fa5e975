package org.quiddity.rings;

/** A ring or element is malformed, or lacks what was asked of it. The message is for the user. */
public final class RingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public RingException(String message) {
    super(message);
  }
}
