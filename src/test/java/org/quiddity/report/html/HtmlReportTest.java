package org.quiddity.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.quiddity.check.Checker;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Entry;
import org.quiddity.latex.AuditedStep;
import org.quiddity.latex.AuditedStep.Outcome;
import org.quiddity.verdict.Result;

class HtmlReportTest {
  private static final HtmlReport.About ABOUT =
      new HtmlReport.About("A <b>title</b>", "quiddity", List.of("<i>.qd"), List.of());
  private static final String FALSE = "var x\nshow x = x + 1\nexpect refuted\n";
  private static final String TRUE = "for n in 1..2\nshow n = n\n";

  private static Document sample;

  @BeforeAll
  static void renderSample() throws IOException {
    sample = page(Resources.toString(HtmlReportTest.class.getResource("sample.qd"), UTF_8));
  }

  @Test
  void summaryAndErrataComeFirst() {
    assertThat(sample.select("main > section").eachAttr("id"))
        .containsExactly("summary", "errata", "statements", "uses", "open");
    assertThat(sample.select(".tallies .count, .tallies th").eachText())
        .containsExactly(
            "6", "✓ proved", "1", "# tested", "2", "✗ refuted", "1", "○ unchecked", "1", "gap");
    assertThat(sample.expectFirst(".lead").text())
        .isEqualTo(
            "2 claims are refuted and 1 claim has a gap. A corrected claim holds for 2 of them.");
    assertThat(sample.select(".erratum .source").eachText())
        .containsExactly("Lemma 1.1", "Proof of Lemma 2.9", "Proposition 3.1");
  }

  @Test
  void statementsStandInThePapersOrderEachBeforeItsProof() {
    assertThat(sample.select(".statement > h3").eachText())
        .startsWith("Lemma 1.1", "Lemma 2.9", "Theorem 2.10", "Proposition 3.1", "Corollary 3.2");
    assertThat(sample.getElementById("statement-Lemma-2.9").select(".claim").eachAttr("id"))
        .containsExactly("claim-gauss", "claim-expansion-printed", "claim-expansion-repaired");
  }

  @Test
  void onlyTheFailingStepIsMarkedAndItsRepairShowsTheChange() {
    Element claim = sample.expectFirst("#claim-expansion-printed");
    assertThat(claim.select("> .chain .line"))
        .extracting(line -> line.hasClass("failing"))
        .containsExactly(false, false, true);
    assertThat(claim.expectFirst(".witness").text())
        .contains("Step 2 fails at x = 1", "y = 1", "the left side is 4 and the right side is 5");
    assertThat(claim.select(".repair .changed").eachText()).containsExactly("3", "2");
    assertThat(claim.expectFirst(".repair a").attr("href")).isEqualTo("#claim-expansion-repaired");
  }

  @Test
  void aGapShowsItsPointAndTheHypothesisThatClosesIt() {
    Element claim = sample.expectFirst("#claim-quotient-printed");
    assertThat(claim.attr("data-verdict")).isEqualTo("proved gap");
    assertThat(claim.expectFirst(".condition").text()).startsWith("Gap.").contains("at x = 1");
    assertThat(claim.expectFirst(".repair .row").text()).isEqualTo("Assume x≠1");
  }

  @Test
  void aClaimShowsItsHypothesesDefinitionsAndExplanation() {
    assertThat(sample.expectFirst("#claim-gauss .givens").text()).contains("n an integer; n≥0");
    assertThat(sample.select("#claim-main .definition").text()).contains("square", "≔");
    assertThat(sample.select("#claim-main .verdict").text()).isEqualTo("# tested 12 cases");
    assertThat(sample.select("#claim-gauss details:not([open]) pre")).hasSize(2);
  }

  @Test
  void aDefinitionIsShownOnceInAStatementAndLinkedAfterThat() {
    assertThat(sample.select("#claim-expansion-repaired .definition")).isEmpty();
    assertThat(sample.select("#claim-expansion-repaired .notation a").attr("href"))
        .isEqualTo("#claim-expansion-printed");
    assertThat(sample.select(".glossary dt").eachText()).containsExactly("mod(a, m)");
  }

  @Test
  void theRepairOfALongFormulaShowsTheChangeInItsContext() {
    String show =
        "var x\nshow 20*x = " + "x + ".repeat(10) + "N*x" + " + x".repeat(18) + " - 9*x\n";
    Document page =
        page(
            "claim a\n"
                + show.replace("N", "2")
                + "corrected-by b\nclaim b\n"
                + show.replace("N", "1"));
    assertThat(page.select("#claim-a .repair .formula").eachText())
        .map(text -> text.replaceAll("[\\s\u2062]", ""))
        .containsExactly("⋯+x+x+2x+x+x⋯", "⋯+x+x+1x+x+x⋯");
  }

  @Test
  void theGraphFollowsErrataThroughChainsOfUses() {
    assertThat(sample.select(".graph li").eachText())
        .containsExactly(
            "Lemma 1.1 ✗ 1 erratum, unrepaired",
            "Lemma 2.9 ✗ 1 erratum, repaired",
            "Theorem 2.10 rests on repaired errata Uses Lemma 2.9.",
            "Proposition 3.1 ✗ 1 erratum, repaired rests on an unrepaired erratum Uses Lemma 1.1.",
            "Corollary 3.2 rests on an unrepaired erratum Uses Proposition 3.1.");
    assertThat(sample.select(".graph .arrow").eachAttr("class"))
        .containsExactly("arrow repaired", "arrow unrepaired", "arrow unrepaired");
    assertThat(sample.expectFirst(".erratum .relations").text())
        .endsWith("Resting on it: Proposition 3.1, Corollary 3.2.");
  }

  @Test
  void anArrowIsDrawnInEveryPanelThatItCrosses() {
    StringBuilder claims = new StringBuilder("claim c0\nsource \"Lemma 0\"\n" + TRUE);
    for (int i = 1; i <= 14; i++) {
      claims.append("claim c" + i + "\nsource \"Lemma " + i + "\"\nuses c0\n" + TRUE);
    }
    assertThat(page(claims.toString()).select(".panel"))
        .extracting(panel -> panel.select(".arrow").size())
        .containsExactly(14, 9, 3);
  }

  @Test
  void aGraphTooLargeToDrawKeepsItsRows() {
    StringBuilder claims = new StringBuilder("unchecked c0 \"prose\"\nsource \"Lemma 0\"\n");
    for (int i = 1; i <= 501; i++) {
      claims.append("unchecked c" + i + " \"prose\"\nsource \"Lemma " + i + "\"\nuses c0\n");
    }
    Document page = page(claims.toString());
    assertThat(page.select(".graph .arrow")).isEmpty();
    assertThat(page.select(".graph .used")).hasSize(501);
  }

  @Test
  void aCorrectionThatFailsRepairsNothing() {
    Document page = page("claim a\n" + FALSE + "corrected-by b\nclaim b\nvar x\nshow x = x + 2\n");
    assertThat(page.select("#claim-a .repair strong").text()).contains("not established");
    assertThat(page.select(".lead").text())
        .isEqualTo("2 claims are refuted. No repair is established.");
    assertThat(page.select("#unexpected a").eachText()).containsExactly("a", "b");
  }

  @Test
  void circularUsesAndSharedIdsKeepEveryLinkRight() {
    List<Entry> entries = new ArrayList<>();
    entries.addAll(parse("claim a\nuses b\n" + FALSE + "claim b\nuses a\n" + TRUE, "one.qd"));
    entries.addAll(parse("claim a\n" + TRUE + "claim c\nuses a\n" + TRUE, "two.qd"));
    Document page = page(entries);
    assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(page.select(".claim:has(.below)").eachAttr("id")).containsExactly("claim-b");
    String usedByC = page.expectFirst("#claim-c .relations a").attr("href");
    assertThat(page.select(usedByC + " .origin").text()).isEqualTo("a · two.qd:1");
  }

  @Test
  void whatWasLeftUncheckedIsListedWithTheReason() {
    assertThat(sample.select("#open li").eachText())
        .containsExactly(
            "Proof of Theorem 2.10 ○ unchecked A bijection in prose, <i>not</i> a computation.");
  }

  @Test
  void usersTextStaysText() {
    assertThat(sample.select("b, i, img")).isEmpty();
    assertThat(sample.select("script")).hasSize(1);
    assertThat(sample.title()).isEqualTo("A <b>title</b>");
    assertThat(sample.select("#claim-markup h4").text()).contains("<script>", "& {{ 6 * 7 }}");
    assertThat(Escaping.html("a\u202eb\u0000")).isEqualTo("a&lt;U+202E&gt;b&lt;U+0000&gt;");
  }

  @Test
  void everyLinkLeadsIntoThePage() {
    assertThat(sample.select("[src]")).isEmpty();
    assertThat(sample.select("a").eachAttr("href"))
        .isNotEmpty()
        .allMatch(href -> href.startsWith("#") && sample.getElementById(href.substring(1)) != null);
  }

  @Test
  void stepsFromLatexAreSuspectOrSkippedNeverRefuted() {
    Optional<Result> fails =
        Optional.of(check(parse("claim a\nvar x\nshow x = x + 1", "p.tex")).get(0));
    List<Checked> steps =
        List.of(
            audited("Lemma 1", Outcome.SUSPECT, fails, 2),
            audited("Lemma 2", Outcome.SUSPECT, fails, 1),
            audited("Lemma 3", Outcome.UNDECIDED, fails, 0),
            audited("Lemma 4", Outcome.SKIPPED, Optional.empty(), 0));
    Document page = render(steps);
    assertThat(page.select(".erratum .source").eachText()).containsExactly("Lemma 2", "Lemma 1");
    assertThat(page.select(".claim").eachAttr("data-verdict"))
        .containsExactly("suspect", "suspect", "undecided");
    assertThat(page.select(".badge.refuted, #unexpected")).isEmpty();
    assertThat(page.select(".claim").text()).contains("Assumed in reading: n >= 1");
    assertThat(page.select("#skipped li").text()).isEqualTo("Lemma 4 p.tex:7 x<y=z the reason");
  }

  private static Checked audited(
      String source, Outcome outcome, Optional<Result> result, int rank) {
    AuditedStep.Origin origin = new AuditedStep.Origin("step", source, "p.tex", 7, "x<y=z");
    return Checked.of(
        new AuditedStep(
            origin, outcome, result, "the reason", List.of("n >= 1"), Optional.empty(), rank));
  }

  private static List<Entry> parse(String claims, String file) {
    return ClaimFiles.parse(claims, file).entries();
  }

  private static List<Result> check(List<Entry> entries) {
    return new Checker(Checker.Options.DEFAULT).checkAll(entries, result -> {});
  }

  private static Document page(String claims) {
    return page(parse(claims, "sample.qd"));
  }

  private static Document page(List<Entry> entries) {
    List<Checked> checked = check(entries).stream().map(r -> Checked.of(r, List.of())).toList();
    return render(checked);
  }

  private static Document render(List<Checked> checked) {
    StringWriter html = new StringWriter();
    assertThatNoException().isThrownBy(() -> HtmlReport.write(ABOUT, checked, html));
    return Jsoup.parse(html.toString());
  }
}
