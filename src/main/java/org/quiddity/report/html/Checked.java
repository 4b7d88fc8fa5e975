package org.quiddity.report.html;

import java.util.List;
import java.util.Optional;
import org.quiddity.claim.Entry;
import org.quiddity.latex.AuditedStep;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** An entry of the report: the result of a claim, or of a step read from a paper's LaTeX. */
public final class Checked {
  private final Result result;
  private final List<Repair> repairs;
  private final Optional<AuditedStep> audited;

  private Checked(Result result, List<Repair> repairs, Optional<AuditedStep> audited) {
    this.result = result;
    this.repairs = List.copyOf(repairs);
    this.audited = audited;
  }

  /** Takes the one-token repairs found for the claim's failing steps. */
  public static Checked of(Result result, List<Repair> repairs) {
    return new Checked(result, repairs, Optional.empty());
  }

  public static Checked of(AuditedStep step) {
    return new Checked(
        step.result().orElseGet(() -> skipped(step)),
        step.repair().stream().toList(),
        Optional.of(step));
  }

  private static Result skipped(AuditedStep step) {
    return new Result(
        new Entry.Unchecked(heading(step.origin()), step.reason()),
        new Verdict.Unchecked(step.reason()),
        List.of(),
        Result.Status.PASSED,
        Optional.empty(),
        List.of(),
        0);
  }

  private static Entry.Heading heading(AuditedStep.Origin origin) {
    return new Entry.Heading(
        origin.id(), "", origin.source(), origin.file(), origin.line(), List.of());
  }

  Entry.Heading heading() {
    return audited.map(step -> heading(step.origin())).orElse(result.entry().heading());
  }

  Result result() {
    return result;
  }

  List<Repair> repairs() {
    return repairs;
  }

  Optional<AuditedStep> audited() {
    return audited;
  }

  Mark mark() {
    Verdict verdict = result.verdict();
    if (audited.isPresent()) {
      return switch (audited.get().outcome()) {
        case PROVED -> Mark.PROVED;
        case SUSPECT -> Mark.SUSPECT;
        case UNDECIDED -> Mark.UNDECIDED;
        case SKIPPED -> Mark.SKIPPED;
      };
    } else if (verdict instanceof Verdict.Proved) {
      return Mark.PROVED;
    } else if (verdict instanceof Verdict.Tested) {
      return Mark.TESTED;
    } else if (verdict instanceof Verdict.Refuted) {
      return Mark.REFUTED;
    }
    return verdict instanceof Verdict.Unchecked ? Mark.UNCHECKED : Mark.UNDECIDED;
  }

  /** Why it is undecided, unchecked, skipped or suspect; otherwise empty. */
  String reason() {
    if (audited.isPresent()) {
      return audited.get().reason();
    } else if (result.verdict() instanceof Verdict.Undecided undecided) {
      return undecided.reason();
    }
    return result.verdict() instanceof Verdict.Unchecked unchecked ? unchecked.reason() : "";
  }

  /** Why it is not as its file expects; otherwise empty. LaTeX expects nothing. */
  String problem() {
    boolean counts = audited.isEmpty() || result.status() == Result.Status.FAULT;
    return counts ? result.problem().orElse("") : "";
  }

  List<Failure> failures() {
    return fails() && result.verdict() instanceof Verdict.Refuted refuted
        ? refuted.failures()
        : List.of();
  }

  private boolean fails() {
    return mark() == Mark.REFUTED || mark() == Mark.SUSPECT;
  }

  boolean holds() {
    return mark() == Mark.PROVED || mark() == Mark.TESTED;
  }

  /** Hypotheses are not all read from LaTeX, so there a vanishing divisor is no fault. */
  boolean isGap(Condition condition) {
    return audited.isEmpty() && condition.witness().isPresent();
  }

  boolean hasGap() {
    return !fails() && result.conditions().stream().anyMatch(this::isGap);
  }

  boolean isErratum() {
    return fails() || hasGap();
  }
}
