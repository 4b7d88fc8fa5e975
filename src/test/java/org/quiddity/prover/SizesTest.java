package org.quiddity.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;

/** Short claims that would fill the heap, or run on where no time limit can stop them. */
class SizesTest {
  @Test
  void refusesAGeneratorThatDoublesWithEachLet() {
    String lets = chain("let w%2$d = gcd(w%1$d, w%1$d + 1)");

    assertThat(reason("int n\nlet w0 = n\n" + lets + "show w40 = 1")).contains("100,000 symbols");
  }

  @Test
  void refusesADivisorThatDoublesWithEachDef() {
    String defs = chain("def f%2$d(a) = f%1$d(a + a)");
    Claim claim = claim("var x\ndef f0(a) = 1/a\n" + defs + "show f40(x) = 1");

    assertThatThrownBy(() -> DeepStack.call(() -> Prover.unguardedDivisors(claim, Map.of())))
        .hasMessageContaining("100,000 symbols");
  }

  @Test
  void refusesToClearTooManyDenominators() {
    assertThat(reason("var x\nshow sum(j, 1, 1100, 1/(x + j)) = 1")).contains("1,000,000 factors");
  }

  private static String chain(String link) {
    return IntStream.range(0, 40)
        .mapToObj(at -> link.formatted(at, at + 1) + "\n")
        .collect(Collectors.joining());
  }

  private static Claim claim(String statements) {
    return ClaimFiles.parse("claim c\n" + statements, "sizes.qd").claims().get(0);
  }

  private static String reason(String statements) {
    Claim claim = claim(statements);
    Outcome outcome = DeepStack.call(() -> Prover.prove(claim, claim.steps().get(0), Map.of()));
    return ((Outcome.Unproved) outcome).reason();
  }
}
