package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Repair;

/** A failing step with its witness, and the one-token repair if there is one. */
record FailureView(
    int step, List<Value> witness, String left, String right, @Nullable Suggestion suggestion) {

  record Value(SafeString name, String value) {}

  record Suggestion(String description, List<Changes.Swap> swaps) {}

  static FailureView of(Failure failure, Claim claim, List<Repair> repairs) {

    Suggestion suggestion =
        repairs.stream()
            .filter(repair -> repair.repaired().number() == failure.step())
            .findFirst()
            .map(r -> new Suggestion(r.description(), Changes.madeBy(r, claim)))
            .orElse(null);
    return new FailureView(
        failure.step(),
        point(failure.witness()),
        withMinusSigns(failure.left()),
        withMinusSigns(failure.right()),
        suggestion);
  }

  static List<Value> point(Map<String, String> witness) {
    return witness.entrySet().stream()
        .map(value -> new Value(Formulas.name(value.getKey()), withMinusSigns(value.getValue())))
        .toList();
  }

  private static String withMinusSigns(String value) {
    return value.replace('-', '−');
  }
}
