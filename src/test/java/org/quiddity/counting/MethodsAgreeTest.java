package org.quiddity.counting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;

/** Enumeration vouches for transfer, and transfer for the methods that rest on the paper. */
class MethodsAgreeTest {
  static Stream<Ring> residueRings() {
    return Samples.rings("Z/2 Z/4 Z/8 Z/16 Z/32 Z/3 Z/9 Z/27 Z/5 Z/25 Z/7 Z/6 Z/12 Z/60");
  }

  static Stream<Ring> allRings() {
    return Stream.concat(
        residueRings(),
        Samples.rings(
            """
            GF(4) GF(8) GF(9) GR(4,2) GF(2)[x]/(x^2) GF(2)[x]/(x^5) GF(3)[x]/(x^3) GF(4)[x]/(x^2)
            GF(2)[x]/(x^3+x) GF(2)[x]/(x^4+x^2+1) GF(2)[x,y]/(x^2,x*y,y^2) GF(2)[x,y]/(x^2,y^2)
            Z/4[x]/(x^2) Z/6[x]/(x^2)
            """));
  }

  private static List<BigInteger> counts(Ring ring, int last, Matrix target, Method method) {
    List<BigInteger> counts = new ArrayList<>();
    Counts.table(ring, new Lengths(1, last), target, method)
        .forEachRemaining(row -> counts.add(row.count()));
    return counts;
  }

  private static void assertAgree(Ring ring, int last, List<Matrix> targets, Method method) {
    SharedWalks walks = new SharedWalks();
    for (Matrix target : targets) {
      List<BigInteger> walked =
          Stream.iterate(1, n -> n + 1)
              .limit(last)
              .map(n -> walks.cycles(ring, n, target))
              .toList();
      assertThat(counts(ring, last, target, method)).as(target.format(ring)).isEqualTo(walked);
      assertThat(Counts.count(ring, last, target, method)).isEqualTo(walked.get(last - 1));
    }
  }

  @ParameterizedTest
  @MethodSource("allRings")
  void enumerate(Ring ring) {
    int last = (int) (Math.log(300_000) / Math.log(ring.size().doubleValue()));
    assertAgree(ring, last, Samples.targets(ring, 4), Method.ENUMERATE);
  }

  @ParameterizedTest
  @MethodSource("allRings")
  void formula(Ring ring) {
    assertAgree(ring, 30, Samples.signs(ring), Method.FORMULA);
  }

  @ParameterizedTest
  @MethodSource("residueRings")
  void recursion(Ring ring) {
    assertAgree(ring, 24, Samples.targets(ring, 100), Method.RECURSION);
  }

  @ParameterizedTest
  @MethodSource("allRings")
  void transferAndAuto(Ring ring) {
    assertAgree(ring, 9, Samples.targets(ring, 3), Method.TRANSFER);
    assertAgree(ring, 9, Samples.targets(ring, 3), Method.AUTO);
  }

  @ParameterizedTest
  @CsvSource({"Z/81, 2002", "Z/2^64, 40", "Z/10^18, 40", "Z/1000003^5, 20"})
  void formulaAndRecursionBeyondTheWalk(String name, int last) {
    Ring ring = Rings.parse(name);
    for (Matrix target : Samples.signs(ring)) {
      assertThat(Counts.count(ring, last, target, Method.RECURSION))
          .isEqualTo(Counts.count(ring, last, target, Method.FORMULA));
      assertThat(counts(ring, 16, target, Method.RECURSION))
          .isEqualTo(counts(ring, 16, target, Method.FORMULA));
    }
  }

  /** For odd p, the count depends only on the sizes in the chain of ideals. */
  @Test
  void formulaOverALargeRingThatIsNotZModN() {
    Ring ring = Rings.parse("GF(11)[x]/(x^3)");
    Ring twin = Rings.parse("Z/11^3");
    assertThat(counts(ring, 12, Matrix.IDENTITY, Method.FORMULA))
        .isEqualTo(counts(twin, 12, Matrix.IDENTITY, Method.FORMULA));
  }

  @Test
  void formulaTakesASignThatDiffersBetweenFactors() {
    Ring ring = Rings.integersMod(12);
    assertAgree(ring, 12, List.of(Matrix.parse(ring, "5")), Method.FORMULA);
  }

  /** The printed Theorems 3.2 and 4.12 give 6 and 2. */
  @ParameterizedTest
  @CsvSource({"Z/4, 4", "Z/2, 3"})
  void whereThePrintedStatementsSlip(String name, int count) {
    Ring ring = Rings.parse(name);
    for (Method method : Method.values()) {
      assertThat(Counts.count(ring, 4, Matrix.parse(ring, "-1"), method)).isEqualTo(count);
    }
  }
}
