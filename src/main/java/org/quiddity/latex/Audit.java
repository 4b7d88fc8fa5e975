package org.quiddity.latex;

import java.util.Comparator;
import java.util.List;
import org.quiddity.latex.AuditedStep.Outcome;

/**
 * The audit of one paper.
 *
 * @param paper the main file's path as messages show it
 * @param steps one for each equals sign, in reading order
 * @param warnings what was left unread, such as a missing file or a side with a stray bracket
 */
public record Audit(String paper, List<AuditedStep> steps, List<String> warnings) {
  public Audit {
    steps = List.copyOf(steps);
    warnings = List.copyOf(warnings);
  }

  /** The suspects, likeliest misprint first. */
  public List<AuditedStep> suspects() {
    return steps.stream()
        .filter(step -> step.outcome() == Outcome.SUSPECT)
        .sorted(Comparator.comparingInt(AuditedStep::rank))
        .toList();
  }

  public long count(Outcome outcome) {
    return steps.stream().filter(step -> step.outcome() == outcome).count();
  }
}
