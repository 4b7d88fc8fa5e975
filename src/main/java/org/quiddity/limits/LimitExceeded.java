package org.quiddity.limits;

/** Work was refused or stopped at a documented limit, which the message names. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean timeout;

  /** Takes the limit in words, such as "1,000,000 bits in a number". */
  public LimitExceeded(String limit) {
    this("past the limit of " + limit, false);
  }

  private LimitExceeded(String message, boolean timeout) {
    super(message, null, false, false);
    this.timeout = timeout;
  }

  static LimitExceeded ofTime() {
    return new LimitExceeded("past the time limit", true);
  }

  /** Whether time ran out, in which case trying something smaller is of no use. */
  public boolean isTimeout() {
    return timeout;
  }
}
