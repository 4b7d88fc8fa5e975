package org.quiddity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quiddity.syntax.InputException;
import org.quiddity.verdict.Result;

class QuiddityTest {
  private final Quiddity quiddity = Quiddity.standard();

  @Test
  void provesUnderHypotheses() {
    String gauss = "sum(k, 1, n, k) = n(n + 1)/2";
    assertThat(quiddity.prove(gauss, "n >= 0").verdict().label()).isEqualTo("proved");
    assertThat(Quiddity.describe(quiddity.prove(gauss))).contains("refuted", "is false at n = -");
  }

  @Test
  void checksTextAndFiles() {
    List<Result> results = quiddity.checkText("claim a\nshow 1 = 1\nclaim b\nshow 1 = 2");
    assertThat(results).map(Result::ok).containsExactly(true, false);
    assertThat(quiddity.check(Path.of("identities/lemma-4.5.qd")))
        .isNotEmpty()
        .allMatch(Result::ok);
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> quiddity.checkText("# nothing")).isInstanceOf(InputException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> quiddity.withTimeout(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> Quiddity.countCycles("GF(6)", 4));
  }

  @Test
  void derivativesOfProductsAgreeWithTheirExpansion() {
    assertThat(quiddity.prove("derivative(x, product(j, 1, 3, x + j)) = 3x^2 + 12x + 11").ok())
        .isTrue();
  }

  @Test
  void countsCycles() {
    assertThat(Quiddity.countCycles("Z/5", 5)).isEqualTo(5 * 5 + 1);
    assertThat(Quiddity.countCycles("Z/5", 2, "1")).isZero();
  }
}
