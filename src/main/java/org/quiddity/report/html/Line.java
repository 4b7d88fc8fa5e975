package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;

/**
 * A displayed line of a chain: its first side, the right side of a step, or a whole short step.
 *
 * @param continues whether an equals sign stands before the formula
 * @param step the number of the step that the line completes, or 0
 */
record Line(
    SafeString formula, boolean opens, boolean continues, int step, @Nullable FailureView failure) {

  static List<Line> of(List<Claim.Step> steps, List<FailureView> failures) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Claim.Step step = steps.get(i);
      FailureView failure =
          failures.stream().filter(f -> f.step() == step.number()).findFirst().orElse(null);
      boolean opens = i == 0 || !isNext(steps.get(i - 1), step);
      boolean closes = i + 1 == steps.size() || !isNext(step, steps.get(i + 1));
      SafeString whole = opens && closes ? Formulas.oneLine(step) : null;
      if (whole != null) {
        lines.add(new Line(whole, true, false, step.number(), failure));
        continue;
      }
      if (opens) {
        lines.add(new Line(Formulas.side(step.left()), true, false, 0, null));
      }
      lines.add(new Line(Formulas.side(step.right()), false, true, step.number(), failure));
    }
    return lines;
  }

  private static boolean isNext(Claim.Step step, Claim.Step next) {
    return next.continuesChain() && next.number() == step.number() + 1;
  }
}
