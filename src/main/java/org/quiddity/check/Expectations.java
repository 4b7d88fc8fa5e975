package org.quiddity.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Expectation;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Verdict;

/** Holds a verdict against what the claim expects. */
final class Expectations {
  private Expectations() {}

  /**
   * Why the claim is not ok, if it is not. A condition qualifies only a claim that holds, so {@code
   * strict} asks nothing more of one that is refuted or undecided as expected.
   */
  static Optional<String> problem(
      Claim claim, Verdict verdict, List<Condition> conditions, boolean strict) {
    boolean holds = verdict instanceof Verdict.Proved || verdict instanceof Verdict.Tested;
    Expectation expected = claim.expectation();
    return switch (expected) {
      case HOLDS -> holds ? unexpected(claim, conditions, strict) : Optional.of(outcome(verdict));
      case REFUTED -> unless(verdict instanceof Verdict.Refuted, "to be refuted", verdict);
      case UNDECIDED -> unless(verdict instanceof Verdict.Undecided, "to be undecided", verdict);
      case GAP -> holds ? missingGap(conditions) : unless(false, "to hold with a gap", verdict);
    };
  }

  private static Optional<String> unless(boolean met, String expected, Verdict verdict) {
    return met
        ? Optional.empty()
        : Optional.of("it was expected " + expected + ", but " + outcome(verdict));
  }

  private static String outcome(Verdict verdict) {
    return "it is " + verdict.label();
  }

  private static Optional<String> unexpected(
      Claim claim, List<Condition> conditions, boolean strict) {
    if (!strict || conditions.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "it divides by %s, which %s%s"
            .formatted(
                conditions.stream().map(Condition::expression).collect(joining(" and by ")),
                claim.overRings()
                    ? "is not among the stated units; add it with 'unit'"
                    : "the hypotheses are not shown to keep from zero; add a hypothesis",
                hasGap(conditions) ? ", or write 'expect gap'" : ""));
  }

  private static Optional<String> missingGap(List<Condition> conditions) {
    return hasGap(conditions)
        ? Optional.empty()
        : Optional.of("a gap was expected, but no allowed point was found where a divisor is zero");
  }

  private static boolean hasGap(List<Condition> conditions) {
    return conditions.stream().anyMatch(condition -> condition.witness().isPresent());
  }
}
