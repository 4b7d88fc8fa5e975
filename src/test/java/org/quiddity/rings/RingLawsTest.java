package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RingLawsTest {
  private final Random random = new Random(1);

  static Stream<Ring> small() {
    return Stream.of(
            "Z/2",
            "Z/360",
            "Z/81",
            "GF(8)",
            "GF(81)",
            "GR(4,2)",
            "GR(9,2)",
            "GF(3)[x]/(x+1)",
            "GF(3)[x]/(x^4+2x^2+1)",
            "GF(2)[x]/(x^7+x)",
            "GF(4)[x]/(x^4+x)",
            "GF(5)[x]/(x^3-x)",
            "GF(2)[x,y]/(x^2,y^3)",
            "GF(3)[x,y]/(x,y^2)",
            "Z/12[x]/(x^2)",
            "GF(2)[x]/(x^2+x)[y]/(y^2)")
        .map(Rings::parse);
  }

  static Stream<Ring> all() {
    Stream<String> large =
        Stream.of(
            "Z/10^18",
            "GF(2^20)",
            "GF(1000000007^3)",
            "GR(2^64,3)",
            "GF(101)[x]/((x^2+2)^2*(x^3-x)*(x^2+3))",
            "GF(7)[x,y]/(x^3,y^3)");
    return Stream.concat(small(), large.map(Rings::parse));
  }

  private BigInteger any(Ring ring) {
    return new BigInteger(ring.size().bitLength() + 8, random).mod(ring.size());
  }

  @ParameterizedTest
  @MethodSource("all")
  void isACommutativeRingWhoseElementsReadBack(Ring ring) {
    for (int i = 0; i < 20; i++) {
      BigInteger a = any(ring);
      BigInteger b = any(ring);
      BigInteger c = any(ring);
      BigInteger ab = ring.multiply(a, b);
      assertThat(ab).isEqualTo(ring.multiply(b, a));
      assertThat(ring.multiply(ab, c)).isEqualTo(ring.multiply(a, ring.multiply(b, c)));
      assertThat(ring.multiply(a, ring.add(b, c))).isEqualTo(ring.add(ab, ring.multiply(a, c)));
      assertThat(ring.multiply(a, ONE)).isEqualTo(a);
      assertThat(ring.add(a, ring.negate(a))).isEqualTo(ZERO);
      assertThat(ring.element(ring.format(a))).isEqualTo(a);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void projectionsAreHomomorphisms(Ring ring) {
    BigInteger size = ONE;
    for (LocalFactor factor : ring.localFactors()) {
      size = size.multiply(factor.ring().size());
      UnaryOperator<BigInteger> project = factor.projection();
      BigInteger a = any(ring);
      BigInteger b = any(ring);
      assertThat(project.apply(ring.add(ONE, ring.multiply(a, b))))
          .isEqualTo(
              factor.ring().add(ONE, factor.ring().multiply(project.apply(a), project.apply(b))));
      assertThat(factor.ring().isLocal()).isTrue();
    }
    assertThat(size).isEqualTo(ring.size());
  }

  @ParameterizedTest
  @MethodSource("small")
  void splitsIntoFactorsWhoseNonUnitsAreTheirIdeals(Ring ring) {
    Stream<List<BigInteger>> components =
        ring.elements()
            .map(a -> ring.localFactors().stream().map(f -> f.projection().apply(a)).toList());
    assertThat(components.distinct().count()).isEqualTo(ring.size().longValue());
    for (LocalFactor factor : ring.localFactors()) {
      Ring local = factor.ring();
      List<BigInteger> ideal =
          IntStream.range(0, factor.idealSize().intValue())
              .mapToObj(i -> local.idealElement(BigInteger.valueOf(i)))
              .toList();
      assertThat(ideal)
          .startsWith(ZERO)
          .containsExactlyInAnyOrderElementsOf(
              local.elements().filter(a -> !local.isUnit(a)).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("small")
  void tablesInversesAndQuotientsAgreeWithMultiplication(Ring ring) {
    SmallRing small = SmallRing.of(ring);
    for (int i = 0; i < 20; i++) {
      BigInteger a = any(ring);
      BigInteger b = any(ring);
      BigInteger product =
          ring instanceof Algebra algebra ? algebra.expandProduct(a, b) : ring.multiply(a, b);
      assertThat(small.multiply(a.intValue(), b.intValue())).isEqualTo(product.intValue());
      for (BigInteger wanted : List.of(ZERO, ONE, b, product)) {
        assertThat(ring.quotients(wanted, a).toList())
            .isEqualTo(ring.elements().filter(x -> ring.multiply(a, x).equals(wanted)).toList());
      }
      int inverse = ring.elements().map(x -> ring.multiply(a, x)).toList().indexOf(ONE);
      assertThat(small.inverse(a.intValue())).isEqualTo(inverse);
      assertThat(ring.inverse(a).map(BigInteger::intValue).orElse(-1)).isEqualTo(inverse);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(4) | a^2 | a+1
          GF(8) | a^3 | a+1
          GF(9) | a^2 | 2
          GR(4,2) | a^2 | 3*a+3
          GF(3)[x]/(x+1) | x | 2
          GF(4)[x]/(x^2) | (a+1)x + x^2 | (a+1)*x
          GF(2)[x,y]/(x^2,y^2) | (1+x)(1+y) | x*y+y+x+1
          Z/7 | 2*-3 + 2^100 | 3
          """)
  void generatorsObeyTheirRelations(String name, String text, String element) {
    Ring ring = Rings.parse(name);
    assertThat(ring.format(ring.element(text))).isEqualTo(element);
  }

  @Test
  void invertsInARingTooLargeForTables() {
    Ring ring = Rings.parse("GF(101)[x]/(x^3-x^2)");
    BigInteger unit = ring.element("x+1");
    assertThat(ring.multiply(unit, ring.inverse(unit).orElseThrow())).isEqualTo(ONE);
    assertThat(ring.inverse(ring.element("x-1"))).isEmpty();
  }

  @Test
  void onlyALocalRingHasAResidueField() {
    assertThat(Rings.parse("GF(3)[x]/((x^2+1)^2)").residueField()).hasToString("GF(9)");
    assertThatThrownBy(() -> Rings.integersMod(6).residueField())
        .isInstanceOf(RingException.class)
        .hasMessageContaining("not a local ring");
  }
}
