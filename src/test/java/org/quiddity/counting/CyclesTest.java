package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;

class CyclesTest {
  static Stream<Ring> rings() {
    return Samples.rings("Z/2 Z/4 Z/5 Z/6 GF(4) GF(2)[x]/(x^2)");
  }

  @ParameterizedTest
  @MethodSource("rings")
  void listsExactlyTheSolutionsInOrder(Ring ring) {
    for (int length = 1; length <= 5; length++) {
      List<List<BigInteger>> tuples = Samples.tuples(ring.elements().toList(), length);
      for (Matrix target : Samples.targets(ring, 12)) {
        assertThat(Cycles.stream(ring, length, target).toList())
            .isEqualTo(
                tuples.stream()
                    .filter(tuple -> Samples.product(ring, tuple).equals(target))
                    .toList());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z/2^64", "Z/10^18", "GF(2^40)"})
  void startsAtOnceOverAHugeRing(String name) {
    Ring ring = Rings.parse(name);
    assertThat(Cycles.stream(ring, 1000, Matrix.IDENTITY).limit(5).toList())
        .hasSize(5)
        .allMatch(cycle -> Samples.product(ring, cycle).equals(Matrix.IDENTITY));
  }

  @ParameterizedTest
  @MethodSource("rings")
  void everyCycleHasAFriezeThatObeysTheDiamondRuleAndCloses(Ring ring) {
    int n = 6;
    for (Matrix sign : Samples.signs(ring)) {
      for (List<BigInteger> cycle : Cycles.stream(ring, n, sign).toList()) {
        Frieze frieze = new Frieze(ring, cycle);
        List<List<BigInteger>> rows = frieze.rows();
        assertThat(frieze.closes()).isTrue();
        assertThat(rows.get(n - 1)).containsOnly(ring.negate(sign.a()));
        assertThat(rows.get(n)).containsOnly(BigInteger.ZERO);
        for (int k = 1; k < n; k++) {
          Matrix diamond =
              new Matrix(
                  rows.get(k).get(0),
                  rows.get(k + 1).get(0),
                  rows.get(k - 1).get(1),
                  rows.get(k).get(1));
          assertThat(diamond.determinant(ring)).isEqualTo(ONE);
        }
      }
    }
  }
}
