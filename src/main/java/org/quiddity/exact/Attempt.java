package org.quiddity.exact;

import java.util.Optional;
import java.util.function.Supplier;
import org.quiddity.limits.LimitExceeded;

/** An evaluation that a search can do without. */
final class Attempt {
  private Attempt() {}

  /** Empty if it is undefined or too large. Running out of time still stops the search. */
  static <T> Optional<T> of(Supplier<T> evaluation) {
    try {
      return Optional.of(evaluation.get());
    } catch (Undefined e) {
      return Optional.empty();
    } catch (LimitExceeded e) {
      if (e.isTimeout()) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
