package org.quiddity.latex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quiddity.claim.Claim;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Result;

/**
 * What the audit found of one equals sign.
 *
 * @param result of checking the step as a one-step claim; absent exactly when it is skipped
 * @param reason why it is skipped or undecided, or why it looks like a misprint; empty if proved
 * @param assumed what the reading takes for granted beyond the claim's printed hypotheses
 * @param rank 1 for the likeliest misprint, 2 for the next; 0 unless the step is a suspect
 */
public record AuditedStep(
    Origin origin,
    Outcome outcome,
    Optional<Result> result,
    String reason,
    List<String> assumed,
    Optional<Repair> repair,
    int rank) {

  public AuditedStep {
    assumed = List.copyOf(assumed);
  }

  /** The step as it was read and checked, unless it is skipped. */
  public Optional<Claim> claim() {
    return result.map(checked -> (Claim) checked.entry());
  }

  /**
   * Where a step stands in the paper.
   *
   * @param id unique in the audit, and valid as a claim's id
   * @param source such as "Lemma 4.5 (b)", "Proof of Lemma 4.5" or "Section 2"
   * @param line the line of the equals sign
   * @param latex both sides, with macros expanded and layout removed
   */
  public record Origin(String id, String source, String file, int line, String latex) {}

  public enum Outcome {
    PROVED,
    SUSPECT,
    UNDECIDED,
    SKIPPED;

    /** The word for this outcome in text and JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
