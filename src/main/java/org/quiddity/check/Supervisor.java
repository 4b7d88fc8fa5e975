package org.quiddity.check;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;

/** Runs work on a deep stack, and stops it when its time is up. */
final class Supervisor {
  /** How long interrupted work is given to reach a checkpoint and free its memory. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(DeepStack::newThread);

  private Supervisor() {}

  /**
   * Returns the work's result or throws what it throws. Running out of time or stack becomes {@link
   * LimitExceeded}; so does an interrupt of the caller, who stays interrupted.
   */
  static <T> T run(Duration timeout, Function<Deadline, T> work) {
    Deadline deadline = new Deadline(timeout);
    CountDownLatch ended = new CountDownLatch(1);
    Future<T> future =
        WORKERS.submit(
            () -> {
              try {
                return work.apply(deadline);
              } finally {
                ended.countDown();
              }
            });
    try {
      for (long left = deadline.nanosLeft(); left > 0; left = deadline.nanosLeft()) {
        try {
          return future.get(left, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
          // The clock may have been stopped meanwhile.
        }
      }
      future.cancel(true);
      ended.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      future.cancel(true);
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw unchecked(e.getCause() == null ? e : e.getCause());
    }
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    throw new LimitExceeded(seconds + " s of time for a claim; raise it with --timeout");
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return new LimitExceeded("the stack: the claim's expressions or defs are nested too deeply");
    } else if (thrown instanceof OutOfMemoryError error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(thrown.toString(), thrown);
  }
}
