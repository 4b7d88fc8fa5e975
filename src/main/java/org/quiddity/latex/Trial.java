package org.quiddity.latex;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry.Heading;
import org.quiddity.latex.reading.Reading;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** What the checker makes of one reading of a step. */
record Trial(Reading reading, Result result, List<String> assumed) {

  /**
   * Assumes as little as will do for a proof. A witness comes from the attempt that assumes most,
   * so that it does not rest on a case that the author never meant.
   */
  static Trial of(Reading reading, Heading heading, Checker.Options options) {
    Checker checker = new Checker(options);
    Trial trial = null;
    for (Reading.Attempt attempt : reading.attempts(heading)) {
      trial = new Trial(reading, checker.check(attempt.claim()), attempt.assumed());
      if (trial.proved() || trial.faulty() || trial.ranOutOfTime(options)) {
        break;
      }
    }
    return Objects.requireNonNull(trial);
  }

  boolean faulty() {
    return result.status() == Result.Status.FAULT;
  }

  boolean ranOutOfTime(Checker.Options options) {
    return result.verdict() instanceof Verdict.Undecided
        && result.millis() >= options.timeout().toMillis();
  }

  Claim claim() {
    return (Claim) result.entry();
  }

  boolean proved() {
    return result.verdict() instanceof Verdict.Proved;
  }

  boolean refuted() {
    return failure().isPresent();
  }

  Optional<Failure> failure() {
    return result.verdict() instanceof Verdict.Refuted refuted
        ? Optional.of(refuted.failures().get(0))
        : Optional.empty();
  }
}
