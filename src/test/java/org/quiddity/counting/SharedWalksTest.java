package org.quiddity.counting;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.RingException;
import org.quiddity.rings.Rings;

class SharedWalksTest {
  private final SharedWalks walks = new SharedWalks();

  static Stream<Ring> localRings() {
    return Samples.rings(
        "Z/2 Z/3 Z/4 Z/8 Z/9 GF(4) GF(2)[x,y]/(x^2,x*y,y^2) GF(2)[x]/(x^3+x^2+x+1)");
  }

  static Stream<Ring> smallRings() {
    return Samples.rings("Z/2 Z/4 Z/5 Z/6 GF(4)");
  }

  private static Map<Matrix, List<List<BigInteger>>> byProduct(
      Ring ring, List<BigInteger> entries, int length) {
    return Samples.tuples(entries, length).stream()
        .collect(groupingBy(tuple -> Samples.product(ring, tuple)));
  }

  /** Those of any determinant. */
  private static List<Matrix> allMatrices(Ring ring) {
    return Samples.tuples(ring.elements().toList(), 4).stream()
        .map(m -> new Matrix(m.get(0), m.get(1), m.get(2), m.get(3)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("localRings")
  void countsWithinTheIdealForEveryMatrix(Ring ring) {
    List<BigInteger> ideal = ring.elements().filter(a -> !ring.isUnit(a)).toList();
    List<Matrix> targets = allMatrices(ring);
    for (int length = 0; length <= 7; length++) {
      Map<Matrix, List<List<BigInteger>>> tuples = byProduct(ring, ideal, length);
      int n = length;
      assertThat(targets.stream().map(t -> walks.idealCycles(ring, n, t).intValue()).toList())
          .isEqualTo(targets.stream().map(t -> tuples.getOrDefault(t, List.of()).size()).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("smallRings")
  void countsForEveryMatrixAndSecondEntry(Ring ring) {
    List<BigInteger> elements = ring.elements().toList();
    for (int length = 2; length <= 5; length++) {
      Map<Matrix, List<List<BigInteger>>> tuples = byProduct(ring, elements, length);
      for (Matrix target : allMatrices(ring)) {
        List<List<BigInteger>> solutions = tuples.getOrDefault(target, List.of());
        assertThat(walks.cycles(ring, length, target)).isEqualTo(solutions.size());
        for (BigInteger second : elements) {
          assertThat(walks.cyclesWithSecond(ring, length, target, second))
              .isEqualTo(solutions.stream().filter(tuple -> tuple.get(1).equals(second)).count());
        }
      }
    }
  }

  @Test
  void staysRightAcrossThreadsWhileItForgets() {
    SharedWalks forgetful = new SharedWalks(20_000);
    List<Ring> rings = Samples.rings("Z/8 Z/9 Z/12 GF(4)").toList();
    List<Boolean> agree =
        IntStream.range(0, 400)
            .parallel()
            .mapToObj(
                i -> {
                  Ring ring = rings.get(i % 4);
                  int length = 1 + i * 7 % 45;
                  return forgetful
                      .cycles(ring, length, Matrix.IDENTITY)
                      .equals(Counts.count(ring, length, Matrix.IDENTITY, Method.FORMULA));
                })
            .toList();
    assertThat(agree).containsOnly(true);
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatThrownBy(() -> walks.cycles(Rings.parse("Z/2^64"), 4, Matrix.IDENTITY))
        .isInstanceOf(LimitExceeded.class);
    assertThatThrownBy(() -> walks.cycles(Rings.parse("Z/81"), 100_000, Matrix.IDENTITY))
        .isInstanceOf(LimitExceeded.class);
    assertThatThrownBy(() -> walks.idealCycles(Rings.parse("Z/1000000007"), 4, Matrix.IDENTITY))
        .isInstanceOf(LimitExceeded.class);
    assertThatThrownBy(() -> walks.idealCycles(Rings.parse("Z/6"), 4, Matrix.IDENTITY))
        .isInstanceOf(RingException.class);
  }
}
