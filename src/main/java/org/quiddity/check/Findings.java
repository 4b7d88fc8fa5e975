package org.quiddity.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;
import org.quiddity.prover.Proof;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Verdict;

/**
 * What has been found of one claim. It is kept apart from the work, so that a counterexample
 * outlives a time limit that stops the rest.
 */
final class Findings {
  private static final int MAX_EXPLANATION_LINES = 400;

  private final SortedMap<Integer, Failure> failures = new TreeMap<>();
  private final SortedMap<Integer, String> doubts = new TreeMap<>();
  private final Map<String, Condition> conditions = new LinkedHashMap<>();
  private final List<Proof> proofs = new ArrayList<>();
  private final List<String> explanation = new ArrayList<>();
  private long cases;
  private Duration waited = Duration.ZERO;
  private @Nullable String stopped;
  private @Nullable String invalid;
  private @Nullable String fault;

  synchronized void refuted(Failure failure) {
    failures.putIfAbsent(failure.step(), failure);
  }

  synchronized boolean isRefuted(Claim.Step step) {
    return failures.containsKey(step.number());
  }

  /** A step that is proved and confirmed, in a claim without ranges. */
  synchronized void proved(Proof proof) {
    proofs.add(proof);
  }

  /** Keeps the first reason for each step; 0 stands for the claim as a whole. */
  synchronized void doubt(int step, String reason) {
    doubts.putIfAbsent(step, reason);
  }

  synchronized long countCase() {
    return ++cases;
  }

  synchronized long cases() {
    return cases;
  }

  synchronized boolean hasDoubts() {
    return !doubts.isEmpty();
  }

  synchronized boolean hasGap(String expression) {
    Condition known = conditions.get(expression);
    return known != null && known.witness().isPresent();
  }

  synchronized void condition(Condition condition) {
    conditions.put(condition.expression(), condition);
  }

  synchronized void explain(String line) {
    if (explanation.size() < MAX_EXPLANATION_LINES) {
      explanation.add(line);
    } else if (explanation.size() == MAX_EXPLANATION_LINES) {
      explanation.add("(further lines are left out)");
    }
  }

  /** Time spent waiting for the prover to load, which is not the claim's. */
  synchronized void waited(Duration time) {
    waited = waited.plus(time);
  }

  synchronized Duration waited() {
    return waited;
  }

  /** The work ended early, at a limit. */
  synchronized void stopped(String reason) {
    stopped = reason;
    explain("stopped: " + reason);
  }

  /** The claim is at fault. */
  synchronized void invalid(String problem) {
    invalid = problem;
  }

  /** Quiddity is at fault. */
  synchronized void fault(String problem) {
    fault = problem;
  }

  synchronized Optional<String> invalidity() {
    return Optional.ofNullable(invalid);
  }

  synchronized Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  synchronized List<Condition> conditions() {
    return List.copyOf(conditions.values());
  }

  synchronized List<String> explanation() {
    return List.copyOf(explanation);
  }

  synchronized Verdict verdict(Claim claim) {
    Optional<String> broken = fault().or(this::invalidity);
    if (broken.isPresent()) {
      return new Verdict.Undecided(broken.get());
    } else if (!failures.isEmpty()) {
      return new Verdict.Refuted(List.copyOf(failures.values()));
    } else if (stopped != null) {
      return new Verdict.Undecided(stopped);
    } else if (!doubts.isEmpty()) {
      return new Verdict.Undecided(String.join("; ", doubts.values()));
    }
    return proofs.size() == claim.steps().size()
        ? new Verdict.Proved(proofs)
        : new Verdict.Tested(cases);
  }
}
