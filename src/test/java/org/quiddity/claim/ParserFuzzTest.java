package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/** For a long run: {@code mvn test -Dtest=ParserFuzzTest -Dquiddity.fuzz.cases=100000}. */
class ParserFuzzTest {
  private static final int CASES = Integer.getInteger("quiddity.fuzz.cases", 3_000);
  private static final long SEED = Long.getLong("quiddity.fuzz.seed", 1);

  private static final String SAMPLE =
      """
      def eta(a) = [[a, -1], [1, 0]]
      def g(k) = cases(k <= 0 or odd(k): 1, else: k*g(k - 1))  # recursive
      claim one "A title"
        source "Lemma 1"
        over rings
        var x, y
        let w = x*y - 1
        unit w
        show eta(x)*eta(y) = [[w, -x], [y, -1]]
        expect gap
      unchecked two "Prose"
        uses one
      claim three
        prime p
        int n
        var z
        for r in 1..3, R in {"Z/4", integers_mod(r + 1)}
        assume 0 <= n < p, not (even(n) and n > 2)
        show sum(j, 1, n, g(j)*p^(-j)) = size(R)(2n + 0.5)
           = derivative(z, z^2)
        corrected-by one
      """;

  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } , : .. . + - * / ^ ** = == != < ! \" “ ” ' \\ # \n \r \t ² ⁻ ⁽ ⁾ ⁿ − × ≤ α ℓ ₁"
                  + " 𝑥 \ud800 \0 \u001b 0 1.5 1e9 x n j w g eta sum cases else and or not in even unit"
                  + " det entry derivative \nclaim \nshow \ndef \nlet \nvar \nint \nfor \nassume \nunit"
                  + " \nuses \nuse \nunchecked \nexpect \ncorrected-by")
              .split(" "));

  @Test
  void printedTreesReadBackTheSame() {
    RandomSyntax syntax = new RandomSyntax(new Random(SEED));
    DeepStack.call(
        () -> {
          for (int i = 0; i < CASES; i++) {
            Expr side = syntax.expression(4);
            Predicate hypothesis = syntax.predicate(3);
            String text = Printer.print(side) + " = 0\nassume " + Printer.print(hypothesis);
            Claim read = Texts.claim(Texts.showing(text));
            assertThat(read.steps().get(0).left()).as(text).isEqualTo(side);
            assertThat(read.hypotheses()).as(text).containsExactly(hypothesis);
          }
          return CASES;
        });
  }

  @Test
  void damagedFilesAreRefusedWithAPlaceOrReadAsWhatIsWrittenBack() {
    Random random = new Random(SEED);
    int accepted =
        DeepStack.call(
            () -> {
              int count = 0;
              for (int i = 0; i < CASES; i++) {
                String text = damage(random);
                try {
                  count += isAccepted(text) ? 1 : 0;
                } catch (RuntimeException e) {
                  throw new AssertionError("seed " + SEED + ", case " + i + ":\n" + text, e);
                }
              }
              return count;
            });
    assertThat(accepted).isBetween(CASES / 100, CASES - CASES / 100);
  }

  private static boolean isAccepted(String text) {
    List<Claim> claims;
    try {
      claims = Texts.claims(text);
    } catch (InputException e) {
      assertThat(e.getMessage()).as(text).doesNotContain("\u001b", "\0");
      assertThat(e.diagnostics()).as(text).isNotEmpty().allMatch(ParserFuzzTest::isHelpful);
      return false;
    }
    for (Claim claim : claims) {
      String written = ClaimWriter.write(claim);
      assertThat(ClaimWriter.write(Texts.claim(written))).as(text).isEqualTo(written);
    }
    return true;
  }

  private static boolean isHelpful(Diagnostic error) {
    return error.line() > 0
        && error.column() <= error.lineText().length() + 1
        && !error.remedy().isEmpty();
  }

  private static String damage(Random random) {
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(SAMPLE.length() - 20);
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(12));
        case 1 -> text.insert(at, SAMPLE, from, from + random.nextInt(20));
        case 2 -> text.replace(at, at + 1, piece);
        case 3 -> text.insert(at, " " + piece + " ");
        default -> text.insert(at, piece);
      }
    }
    return text.toString();
  }
}
