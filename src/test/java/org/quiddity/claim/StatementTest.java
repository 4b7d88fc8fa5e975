package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quiddity.claim.Texts.claim;
import static org.quiddity.claim.Texts.claims;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quiddity.claim.Claim.Step;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

class StatementTest {
  @Test
  void readsEveryStatementAndWritesItBack() {
    String text =
        """
        claim lemma-4.5b_1e5 "A \\"quoted\\" # title \\\\alpha"
          source "Lemma 4.5 (b)"
          uses a-1, 2.b
          over rings
          var x, y
          int n
          prime p
          for q in {2, 3}
          for r in 1..q + 1
          let w = x*y
          def f(k) = cases(k <= 0: 1, else: w*f(k - 1))
          unit w
          assume 0 <= n < p
          show f(n)
             = w^n
             = x^n*y^n
          expect gap
          corrected-by other
        """;
    Claim claim = claim(text);
    assertThat(claim.heading().title()).isEqualTo("A \"quoted\" # title \\alpha");
    assertThat(claim.heading().uses()).containsExactly("a-1", "2.b");
    assertThat(ClaimWriter.write(claim)).isEqualTo(text);
  }

  @Test
  void numbersStepsAcrossShowsAndPlacesEachAtItsSign() {
    assertThat(claim("claim c\nshow 1\n\n# note\n = 2 =\n3\nshow 4 = 5").steps())
        .extracting(Step::number, Step::line, Step::continuesChain)
        .containsExactly(tuple(1, 5, false), tuple(2, 5, true), tuple(3, 7, false));
  }

  @Test
  void declarationsMayFollowTheirUse() {
    assertThat(claim("claim c\nshow w = x\nlet w = g(x)\nvar x\ndef g(t) = t").definitions())
        .containsOnlyKeys("g", "w");
  }

  @Test
  void keepsOnlyTheDefsThatAClaimReaches() {
    assertThat(
            claim("def a = b\ndef b = 1\ndef c = 2\nclaim c\nlet d = 3\nshow a = 1").definitions())
        .containsOnlyKeys("a", "b");
  }

  @Test
  void aDefAfterAClaimIsTheFilesUnlessItMentionsTheClaimsNames() {
    List<Claim> claims =
        claims(
            """
            claim one
            var x, j
            show own = shared(x)
            let own = x + 1
            def shared(x) = sum(j, 1, 2, x)
            claim two
            var x
            show own = shared(x)
            let own = x + 2
            """);
    assertThat(claims)
        .extracting(claim -> Printer.print(claim.definitions().get("own").body()))
        .containsExactly("x + 1", "x + 2");
    assertThat(claims).allMatch(claim -> claim.definitions().containsKey("shared"));
  }

  @Test
  void hidingADefOfTheFileLeavesItsOtherDefsAlone() {
    Claim claim = claim("def k = 1\ndef g(t) = t + k\nclaim c\nlet k = 2\nshow g(k) = 3");
    assertThat(ClaimWriter.write(claim))
        .contains("let k_file = 1\n", "def g(t) = t + k_file\n", "let k = 2\n", "show g(k)\n");
  }

  @Test
  void aDeclaredNameHidesABuiltin() {
    assertThat(claim("claim c\nvar size, sum\nshow size(sum) = 0").steps().get(0).left())
        .isEqualTo(new Expr.Variable("size").times(new Expr.Variable("sum")));
  }

  @Test
  void aLineThatStartsWithAVariableNamedLikeAKeywordContinuesTheFormula() {
    Claim claim =
        claim(
            """
            claim c
            var x, unit,
              source
            assume x > 0 and
              source > 1
            show x +
              unit - 1 = 2
              source * x
            unit x
            """);
    assertThat(Printer.print(claim.steps().get(0).left())).isEqualTo("x + unit - 1");
    assertThat(Printer.print(claim.steps().get(0).right())).isEqualTo("2*source*x");
    assertThat(claim.hypotheses()).hasSize(2);
  }

  @Test
  void aUnitTestMayStartAContinuationLine() {
    Claim claim = claim("claim c\nvar x\nassume x = 0 or\n unit(x)\nunit (x + 1)\nshow x = x");
    assertThat(claim.hypotheses())
        .map(Printer::print)
        .containsExactly("x = 0 or unit(x)", "unit(x + 1)");
  }

  @Test
  void anUncheckedEntryMayRunOverLines() {
    Entry entry =
        ClaimFiles.parse("unchecked r-1 \"By  \n   induction.\"\nsource “Remark 1”", "t.qd")
            .entries()
            .get(0);
    assertThat(entry)
        .isEqualTo(
            new Entry.Unchecked(
                new Entry.Heading("r-1", "", "Remark 1", "t.qd", 1, List.of()), "By induction."));
  }
}
