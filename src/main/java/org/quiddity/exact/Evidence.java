package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;

/** What evaluation has shown of one step so far. */
public final class Evidence {
  private final Claim.Step step;
  private final List<Point> agreements = new ArrayList<>();
  private final List<Point> tooDear = new ArrayList<>();
  private @Nullable Counterexample counterexample;
  private @Nullable String undefined;
  private @Nullable String limit;

  /** An allowed point at which the sides are defined and differ. */
  public record Counterexample(Point point, Value left, Value right) {}

  Evidence(Claim.Step step) {
    this.step = step;
  }

  public Claim.Step step() {
    return step;
  }

  public Optional<Counterexample> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  /** The allowed points at which the sides are defined and equal. */
  public List<Point> agreements() {
    return List.copyOf(agreements);
  }

  /** Why the sides were compared nowhere, if that is so. */
  public Optional<String> obstacle() {
    if (!isBlank()) {
      return Optional.empty();
    } else if (limit != null) {
      return Optional.of("evaluating it is " + limit);
    } else if (undefined != null) {
      return Optional.of("it is undefined at every allowed point tried (" + undefined + ")");
    } else if (!tooDear.isEmpty()) {
      return Optional.of("the only allowed points found are too far out to evaluate it");
    }
    return Optional.of(
        "no point was found that satisfies the hypotheses; check that they do not contradict each"
            + " other");
  }

  boolean isBlank() {
    return agreements.isEmpty() && counterexample == null;
  }

  boolean isRefuted() {
    return counterexample != null;
  }

  List<Point> tooDear() {
    return tooDear;
  }

  void compared(Point point, Evaluator.Sides sides) {
    if (sides.equal()) {
      agreements.add(point);
    } else {
      counterexample = new Counterexample(point, sides.left(), sides.right());
    }
  }

  void undefined(Point point, Undefined cause) {
    if (undefined == null) {
      undefined = cause.getMessage() + (point.equals(Point.EMPTY) ? "" : " at " + point);
    }
  }

  void pastLimit(String message) {
    limit = message;
  }
}
