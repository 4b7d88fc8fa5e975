package org.quiddity.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quiddity.check.Checker;
import org.quiddity.claim.Entry.Heading;
import org.quiddity.latex.AuditedStep.Origin;
import org.quiddity.latex.AuditedStep.Outcome;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Cue;
import org.quiddity.latex.reading.Equation;
import org.quiddity.latex.reading.Hints;
import org.quiddity.latex.reading.Reading;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Verdict;

/** The work on one step, in three stages: {@link #check}, {@link #weigh} and {@link #excuse}. */
final class Inquiry {
  private static final String IN_CONTEXT = "it holds at most in context";
  private static final int MAX_EXCUSES = 4;

  private final Equation equation;
  private final Origin origin;
  private final Checker.Options options;
  private Outcome outcome = Outcome.SKIPPED;
  private String reason = "";
  private @Nullable Trial trial;
  private @Nullable Suspicion suspicion;
  private Optional<Repair> repair = Optional.empty();
  private boolean suppositionsUndecided;

  Inquiry(Equation equation, Origin origin, Checker.Options options) {
    this.equation = equation;
    this.origin = origin;
    this.options = options;
  }

  /** Checks the step as an identity, and then under the equations that the text supposes. */
  void check(Hints hints) {
    try {
      Trial best = retried(Trial.of(Reading.of(equation, hints), heading(), options));
      trial = best;
      outcome =
          best.proved() ? Outcome.PROVED : best.refuted() ? Outcome.SUSPECT : Outcome.UNDECIDED;
      if (best.result().verdict() instanceof Verdict.Undecided undecided) {
        reason = undecided.reason().replaceFirst("^step 1: ", "");
        if (isCondition() && !best.faulty()) {
          skip("the text supposes it");
        }
      }
    } catch (Unreadable | LimitExceeded e) {
      skip(String.valueOf(e.getMessage()));
    }
  }

  private Trial retried(Trial plain) {
    if (plain.proved() || plain.faulty() || plain.ranOutOfTime(options) || isCondition()) {
      return plain;
    }
    Optional<Trial> supposing = plain.reading().withSuppositions().flatMap(this::attempt);
    if (supposing.filter(it -> it.proved() || it.refuted()).isPresent()) {
      return supposing.get();
    }
    suppositionsUndecided = supposing.isPresent();
    return plain.refuted() || plain.claim().hypotheses().isEmpty()
        ? plain
        : attempt(plain.reading().withoutConditions()).filter(Trial::proved).orElse(plain);
  }

  /** Decides, of a step that is false as it was read, whether it looks like a misprint. */
  void weigh(boolean neighbourProved) {
    if (outcome != Outcome.SUSPECT || trial == null) {
      return;
    }
    suspicion = new Suspicion(equation, trial, neighbourProved);
    if (suppositionsUndecided) {
      suspicion.add(-3, "it may follow from an equation that the text supposes");
    }
    if (suspicion.couldBeEnoughWithRepair()) {
      Checker checker = new Checker(options);
      repair = checker.repair(trial.claim(), trial.failure().orElseThrow());
      repair.ifPresent(suspicion::weigh);
      if (repair.isEmpty()
          && !suspicion.isEnough()
          && SingleTerm.separatesSides(trial.claim(), checker)) {
        suspicion.weighMissingTerm();
      }
    }
    settle(suspicion);
  }

  /** Clears a suspect that follows from equations which hold in context, given newest first. */
  void excuse(List<Equation> earlier) {
    if (outcome != Outcome.SUSPECT || trial == null || suspicion == null) {
      return;
    }
    Reading reading = trial.reading();
    List<Equation> bearing =
        earlier.stream()
            .filter(it -> reading.following(List.of(it)).isPresent())
            .limit(MAX_EXCUSES)
            .toList();
    List<Reading> readings = new ArrayList<>();
    reading.withHabits().ifPresent(readings::add);
    bearing.forEach(it -> reading.following(List.of(it)).ifPresent(readings::add));
    if (bearing.size() > 1) {
      reading.following(bearing).ifPresent(readings::add);
    }
    boolean open = false;
    for (Reading other : readings) {
      Optional<Trial> excused = attempt(other);
      if (excused.filter(Trial::proved).isPresent()) {
        skip("it holds in context, given " + excused.get().assumed().get(0));
        return;
      }
      open |= excused.filter(Trial::refuted).isEmpty();
    }
    if (!bearing.isEmpty()) {
      suspicion.add(open ? -2 : -1, "an earlier equation ties its variables");
    }
    settle(suspicion);
  }

  private boolean isCondition() {
    return equation.cue().supposes() || equation.cue() == Cue.SOLVE;
  }

  private void settle(Suspicion evidence) {
    if (evidence.isEnough()) {
      reason = evidence.reasonsFor();
    } else {
      skip(IN_CONTEXT + evidence.chiefReasonAgainst().map(why -> ": " + why).orElse(""));
    }
  }

  private Optional<Trial> attempt(Reading reading) {
    try {
      return Optional.of(Trial.of(reading, heading(), options));
    } catch (Unreadable | LimitExceeded e) {
      return Optional.empty();
    }
  }

  private void skip(String why) {
    outcome = Outcome.SKIPPED;
    reason = why;
  }

  private Heading heading() {
    return new Heading(origin.id(), "", origin.source(), origin.file(), origin.line(), List.of());
  }

  Equation equation() {
    return equation;
  }

  Outcome outcome() {
    return outcome;
  }

  /** A false statement matters more than a slip in its proof. */
  int priority() {
    return (suspicion == null ? 0 : suspicion.score()) + (equation.place().inStatement() ? 3 : 0);
  }

  AuditedStep finding(int rank) {
    Optional<Trial> kept = Optional.ofNullable(trial).filter(it -> outcome != Outcome.SKIPPED);
    return new AuditedStep(
        origin,
        outcome,
        kept.map(Trial::result),
        reason,
        kept.map(Trial::assumed).orElse(List.of()),
        repair.filter(it -> outcome == Outcome.SUSPECT),
        rank);
  }
}
