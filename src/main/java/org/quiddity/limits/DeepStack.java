package org.quiddity.limits;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads whose stack holds a recursive walk of the deepest tree that the parser accepts. */
public final class DeepStack {
  /** Address space, not heap: only the pages that a walk reaches are ever used. */
  private static final long STACK_BYTES = 512L << 20;

  private DeepStack() {}

  /** An unstarted daemon thread. */
  public static Thread newThread(Runnable work) {
    return new Worker(work);
  }

  /** Runs the work on such a thread, which is the caller's own if that is one, and waits. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw LimitExceeded.ofTime();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "quiddity-worker", STACK_BYTES);
      setDaemon(true);
    }
  }
}
