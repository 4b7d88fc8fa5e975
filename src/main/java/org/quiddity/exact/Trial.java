package org.quiddity.exact;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.limits.LimitExceeded;

/** Tries one step at the allowed points that it is given, and keeps the {@link Evidence}. */
final class Trial {
  private static final int DEAR_POINTS = 4;

  private final Region region;
  private final Evaluator evaluator;
  private final Evidence evidence;
  private final Set<Point> seen;
  private long stop;

  Trial(Region region, Evidence evidence) {
    this.region = region;
    this.evaluator = region.evaluator();
    this.evidence = evidence;
    this.seen = new HashSet<>(evidence.agreements());
  }

  /** Grants this much work from now on. */
  void allow(long work) {
    stop = evaluator.work() + work;
  }

  boolean goesOn() {
    return !evidence.isRefuted() && evaluator.work() < stop;
  }

  /** Takes points until one refutes the step, or the count, the work or the source runs out. */
  void take(int count, Supplier<Optional<Point>> source) {
    for (int taken = 0; taken < count && goesOn(); taken++) {
      Optional<Point> point = source.get();
      if (point.isEmpty()) {
        return;
      }
      at(point.get());
    }
  }

  /** A counterexample is made as simple as it can be. */
  void at(Point point) {
    if (evidence.isRefuted() || !seen.add(point)) {
      return;
    }
    if (!compare(point, Allowance.CHEAP)) {
      evidence.tooDear().add(point);
    } else if (evidence.isRefuted()) {
      compare(new Shrinker(region, this::refutes).shrink(point), Allowance.CHEAP);
    }
  }

  /** Tries the simplest of the points that were too dear again, under the full limits. */
  void retryDearPoints() {
    for (Point point : evidence.tooDear().stream().limit(DEAR_POINTS).toList()) {
      if (!evidence.isBlank() || !compare(point, Allowance.FULL)) {
        return;
      }
    }
  }

  private boolean refutes(Point point) {
    return Attempt.of(() -> !evaluator.sides(evidence.step(), point, Allowance.CHEAP).equal())
        .orElse(false);
  }

  /** Says whether the evaluation stayed within the allowance. */
  private boolean compare(Point unordered, Allowance allowance) {
    Point point = unordered.endingIn(region.variables());
    try {
      evidence.compared(point, evaluator.sides(evidence.step(), point, allowance));
    } catch (Undefined e) {
      evidence.undefined(point, e);
    } catch (LimitExceeded e) {
      if (e.isTimeout()) {
        throw e;
      } else if (allowance.equals(Allowance.FULL)) {
        evidence.pastLimit(String.valueOf(e.getMessage()));
      }
      return false;
    }
    return true;
  }
}
