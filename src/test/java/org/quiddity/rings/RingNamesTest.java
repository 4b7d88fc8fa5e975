package org.quiddity.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.limits.LimitExceeded;

class RingNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z/12Z | Z/12
          z / (12) | Z/12
          Z/(12Z) | Z/12
          Z_12 | Z/12
          Zmod(12) | Z/12
          \\mathbb{Z}/12\\mathbb{Z} | Z/12
          Z/2^10 | Z/1024
          Z/2**10 | Z/1024
          Z/2^{10}Z | Z/1024
          ℤ/2¹⁰ℤ | Z/1024
          Z/(2^3*3^2*5) | Z/360
          Z/(7^0*4) | Z/4
          GF(5) | Z/5
          F_9 | GF(9)
          F9 | GF(9)
          𝔽₉ | GF(9)
          F_{3^2} | GF(9)
          GF(3,2) | GF(9)
          GR(3,2) | GF(9)
          GR(2^2, 2) | GR(4,2)
          GR(8,1) | Z/8
          F_3[x]/<x²> | GF(3)[x]/(x^2)
          (Z/3Z)[t]/(2t^2 - 1) | GF(3)[t]/(t^2+1)
          GF(2)[x]/((x+1)^2) | GF(2)[x]/(x^2+1)
          GF(2)[x]/(x^3+x, x^2) | GF(2)[x]/(x)
          GF(4)[x]/(x^2 + a x + a^2) | GF(4)[x]/(x^2+a*x+a+1)
          GF(2)[x,y]/(y^2, xy, x^2, x^3) | GF(2)[x,y]/(x^2,x*y,y^2)
          GF(2)[x1,x]/(x1^2, x^2) | GF(2)[x1,x]/(x1^2,x^2)
          Z/4[x]/(x^2) | Z/4[x]/(x^2)
          """)
  void readsTheUsualSpellings(String spelling, String name) {
    Ring ring = Rings.parse(spelling);
    assertThat(ring).hasToString(name).isEqualTo(Rings.parse(name));
    assertThat(ring.localFactors()).hasSameSizeAs(Rings.parse(name).localFactors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | expected Z, GF, F or GR at the end
          Q | expected Z, GF, F or GR at "Q"
          Z | expected a number at the end
          Z/1 | must be at least 2
          Z/0 | must be at least 2
          Z/-4 | expected a number at "-4"
          Z/3 2 | expected nothing more at "2"
          Z/2^2^2 | expected nothing more at "^2"
          GF(6) | must be a power of a prime
          GF(1) | must be a power of a prime
          GF(9 | expected ')' at the end
          GR(6,2) | must be a power of a prime
          GR(4,0) | must be at least 1
          GF(2)[x] | expected relations, such as /(x^2), at the end
          GF(2)[x]/(2) | the ring is infinite
          GF(2)[x]/(x, x+1) | make 1 equal to 0
          GF(2)[x]/(y^2) | expected an integer or x at "y^2)"
          GF(2)[x,y]/(x^2,x*y) | add a power of y
          GF(2)[x,y]/(x^2+y,y^2) | must be monomials
          Z/4[x]/(2x, x^2) | must be monomials
          GF(2)[x,x]/(x^2) | the name x is taken
          GF(4)[a]/(a^2) | the name a is taken
          """)
  void explainsAMalformedRingWithExamples(String text, String reason) {
    assertThatThrownBy(() -> Rings.parse(text))
        .isInstanceOf(RingException.class)
        .hasMessageContaining(reason)
        .hasMessageContaining("GR(4,2)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z/9^99999999999",
        "Z/((9^999)^999)^999",
        "GF(2^300)",
        "GR(4,99999999999)",
        "GF(2)[x]/(x^99999999999)",
        "GF(2)[x,y]/(x^99,y^99)",
        "GF(101)[x,y,z]/((x+y+z+1)^200)"
      })
  void refusesAHugeRing(String text) {
    assertThatThrownBy(() -> Rings.parse(text)).isInstanceOf(LimitExceeded.class);
  }

  @Test
  void refusesDeepBrackets() {
    assertThatThrownBy(() -> Rings.parse("Z/" + "(".repeat(50_000)))
        .isInstanceOf(LimitExceeded.class);
  }

  @Test
  void keepsControlCharactersOutOfMessages() {
    assertThatThrownBy(() -> Rings.parse("Z/\033[2J")).hasMessageNotContaining("\033");
  }

  @Test
  void aDamagedNameIsReadBackOrRefused() {
    Random random = new Random(1);
    String[] names = {"Z/(2^3*5)Z", "GR(4,2)", "GF(4)[x]/(x^2+a*x)", "F_2[x,y]/(x^2,x*y,y^2)"};
    String alphabet = "0123()[],^*+-/xya Z";
    int read = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder(names[i % names.length]);
      int place = random.nextInt(text.length());
      text.replace(place, place + random.nextInt(2), "" + alphabet.charAt(random.nextInt(19)));
      Ring ring;
      try {
        ring = Rings.parse(text.toString());
      } catch (RingException | LimitExceeded refused) {
        continue;
      }
      assertThat(Rings.parse(ring.toString()).size()).isEqualTo(ring.size());
      read++;
    }
    assertThat(read).isBetween(100, 1900);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[0,1],[-1,2]]", "[0, 1; 4, 7]", "{{0,1},{−1,2}}", "[[5,6],[2^2,1+1]]"})
  void readsMatrices(String text) {
    Ring ring = Rings.integersMod(5);
    assertThat(Matrix.parse(ring, text).format(ring)).isEqualTo("[[0,1],[4,2]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[1,0]]", "[[1,0,0],[0,1,0]]", "[[1,0],[0,1]] 2", "x", "1/2", "1.0", ""})
  void refusesMalformedMatrices(String text) {
    assertThatThrownBy(() -> Matrix.parse(Rings.integersMod(5), text))
        .isInstanceOf(RingException.class)
        .hasMessageContaining("[[0,1],[-1,2]]");
  }
}
