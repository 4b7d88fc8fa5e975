package org.quiddity.check;

import java.time.Duration;

/** A claim's time limit, with a clock that can be stopped while Symja loads. */
final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(365);

  private long end;
  private boolean paused;
  private long leftAtPause;

  Deadline(Duration timeout) {
    end = System.nanoTime() + (timeout.compareTo(LONGEST) > 0 ? LONGEST : timeout).toNanos();
  }

  synchronized long nanosLeft() {
    return paused
        ? Math.max(leftAtPause, Duration.ofMillis(10).toNanos())
        : end - System.nanoTime();
  }

  /** Runs work that does not count against the limit, and says how long it took. */
  Duration excluding(Runnable work) {
    long start = System.nanoTime();
    synchronized (this) {
      leftAtPause = nanosLeft();
      paused = true;
    }
    try {
      work.run();
      return Duration.ofNanos(System.nanoTime() - start);
    } finally {
      synchronized (this) {
        end = System.nanoTime() + leftAtPause;
        paused = false;
      }
    }
  }
}
