package org.quiddity.paper;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Expectation;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.paper.ErrataPage.Gap;
import org.quiddity.paper.ErrataPage.Refutation;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Verdict;

/**
 * Keeps docs/errata.md in step with the claims: its rows, witnesses, values, repairs and counts.
 */
class ErrataTest {
  private static final ErrataPage PAGE = ErrataPage.read();
  private static final Checker CHECKER = new Checker(Checker.Options.DEFAULT);

  static List<Refutation> refutations() {
    return PAGE.refutations();
  }

  static List<Gap> gaps() {
    return PAGE.gaps();
  }

  @Test
  void listsExactlyTheRefutedSteps() {
    List<String> refuted =
        expecting(Expectation.REFUTED).stream()
            .flatMap(
                claim -> failures(claim).stream().map(f -> claim.heading().id() + " " + f.step()))
            .toList();
    assertThat(refutations()).map(row -> row.id() + " " + row.step()).hasSameElementsAs(refuted);
  }

  @Test
  void listsExactlyTheGaps() {
    assertThat(gaps())
        .map(Gap::id)
        .hasSameElementsAs(expecting(Expectation.GAP).stream().map(c -> c.heading().id()).toList());
  }

  @ParameterizedTest
  @MethodSource("refutations")
  void witnessIsAllowedAndGivesTheStatedValues(Refutation row) {
    Claim claim = ShippedPaper.claim(row.id());
    assertThat(failures(parse(restricted(claim, row.witness()))))
        .extracting(Failure::step, Failure::witness, Failure::left, Failure::right)
        .contains(tuple(row.step(), row.witness(), row.left(), row.right()));
    assertThat(claim.correctedBy()).contains(row.repair());
  }

  @ParameterizedTest
  @MethodSource("gaps")
  void divisorIsZeroAtAnAllowedPoint(Gap row) {
    Claim claim = ShippedPaper.claim(row.id());
    assertThat(CHECKER.check(claim).conditions())
        .map(Condition::expression)
        .containsExactly(row.divisor());

    // "divisor = 1" is refuted only at an allowed point, and its left side is the divisor's value.
    String declarations = restricted(claim, row.witness()).replaceAll("(?m)^ *(show|=) .*\n", "");
    assertThat(failures(parse(declarations + "show " + row.divisor() + " = 1\n")))
        .extracting(Failure::witness, Failure::left)
        .containsExactly(tuple(row.witness(), "0"));
    assertThat(claim.correctedBy()).contains(row.repair());
  }

  @Test
  void everyRowCanBeRead() {
    assertThat(PAGE.rowCount()).isEqualTo(refutations().size() + gaps().size());
  }

  @Test
  void everyIdNamesAClaim() {
    assertThat(PAGE.mentionedIds())
        .isNotEmpty()
        .isSubsetOf(ShippedPaper.claims().stream().map(claim -> claim.heading().id()).toList());
  }

  @Test
  void summaryCountsTheFindings() {
    assertThat(PAGE.statedCounts()).isNotEmpty().isEqualTo(PAGE.actualCounts());
  }

  private static List<Claim> expecting(Expectation expectation) {
    return ShippedPaper.claims().stream().filter(c -> c.expectation() == expectation).toList();
  }

  private static List<Failure> failures(Claim claim) {
    return CHECKER.check(claim).verdict() instanceof Verdict.Refuted refuted
        ? refuted.failures()
        : List.of();
  }

  /** The claim with its own hypotheses and ranges, and more that leave only the given point. */
  private static String restricted(Claim claim, Map<String, String> point) {
    return ClaimWriter.write(claim)
        + point.entrySet().stream()
            .map(value -> "assume " + value.getKey() + " = " + literal(value.getValue()) + "\n")
            .collect(joining());
  }

  /** A witness shows a ring without its quotes. */
  private static String literal(String value) {
    return Character.isLetter(value.charAt(0)) ? '"' + value + '"' : value;
  }

  private static Claim parse(String text) {
    return ClaimFiles.parse(text, "restricted.qd").claims().get(0);
  }
}
