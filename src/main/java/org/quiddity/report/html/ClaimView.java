package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Entry;
import org.quiddity.latex.AuditedStep;
import org.quiddity.report.html.Reliance.Footing;

/**
 * An entry as the templates show it. Absent text is empty.
 *
 * @param reason why it is undecided, unchecked, skipped or suspect
 * @param problem why it is not as its file expects
 * @param corrects the errata that name it in {@code corrected-by}
 */
record ClaimView(
    Link self,
    Entry.Heading heading,
    String statement,
    boolean inProof,
    String reason,
    String problem,
    @Nullable AuditedStep audited,
    @Nullable Body body,
    @Nullable Erratum erratum,
    Links corrects,
    Links uses,
    Footing below,
    Links errataBelow,
    List<String> explanation) {

  /**
   * @param definitions those that the statement has not shown before
   * @param repeated the others
   * @param text the claim in the claim language
   */
  record Body(
      List<SafeString> givens,
      List<Line> lines,
      boolean numbered,
      List<SafeString> definitions,
      List<Definition> repeated,
      List<Condition> conditions,
      String text) {}

  /** A name, and the claim under which it is defined. */
  record Definition(SafeString name, String anchor) {}

  record Condition(String divisor, boolean gap, List<FailureView.Value> witness) {}

  /**
   * @param failing the failing steps alone
   * @param repair the claim that {@code corrected-by} leads to
   * @param resting the statements that rest on the erratum
   */
  record Erratum(
      List<FailureView> failures,
      List<Line> failing,
      Footing footing,
      @Nullable Link repair,
      @Nullable Changes changes,
      Links resting) {}

  /**
   * @param mark the verdict, if the link leads to an entry
   * @param cases how many were tested, with separators
   */
  record Link(
      String anchor, String text, String title, @Nullable Mark mark, String cases, boolean gap) {}

  /** The first few links of a list. The page would otherwise grow as the square of a long chain. */
  record Links(List<Link> shown, int more) {}
}
