package org.quiddity.limits;

/** How a time limit stops work: the worker is interrupted, and every long loop looks. */
public final class Checkpoint {
  private Checkpoint() {}

  /** Throws {@link LimitExceeded} if this thread has been interrupted, and leaves it so. */
  public static void pass() {
    if (Thread.currentThread().isInterrupted()) {
      throw LimitExceeded.ofTime();
    }
  }
}
