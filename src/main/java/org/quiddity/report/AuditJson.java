package org.quiddity.report;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.claim.Entry;
import org.quiddity.latex.Audit;
import org.quiddity.latex.AuditedStep;
import org.quiddity.latex.AuditedStep.Outcome;
import org.quiddity.limits.DeepStack;

/** An audit as JSON: the shape of {@link JsonReport}, with a claim for each equals sign. */
public final class AuditJson {
  private AuditJson() {}

  public static void write(Audit audit, Writer out) {
    JsonReport.write(
        DeepStack.call(() -> audit.steps().stream().map(AuditJson::fields).toList()),
        Map.of("warnings", audit.warnings()),
        out);
  }

  private static Map<String, Object> fields(AuditedStep step) {
    AuditedStep.Origin origin = step.origin();
    Entry.Heading heading =
        new Entry.Heading(
            origin.id(), "", origin.source(), origin.file(), origin.line(), List.of());
    Map<String, Object> fields =
        step.result().map(JsonReport::fields).orElseGet(() -> JsonReport.fields(heading, "", true));
    fields.put("verdict", step.outcome().label());
    fields.put("ok", step.outcome() != Outcome.SUSPECT);
    fields.remove("problem");
    fields.put("latex", origin.latex());
    if (!step.reason().isEmpty()) {
      fields.put("reason", step.reason());
    }
    step.claim()
        .ifPresent(
            claim -> {
              fields.put("claim", ClaimWriter.write(claim));
              fields.put("assumed", step.assumed());
            });
    step.repair().ifPresent(repair -> fields.put("repair", repair.description()));
    if (step.outcome() == Outcome.SUSPECT) {
      fields.put("rank", step.rank());
    }
    return fields;
  }
}
