package org.quiddity.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.RingException;
import org.quiddity.rings.Rings;

class CountsTest {
  private static BigInteger count(String name, int length, String target, Method method) {
    Ring ring = Rings.parse(name);
    return Counts.count(ring, length, Matrix.parse(ring, target), method);
  }

  @ParameterizedTest
  @EnumSource
  void anotherDeterminantHasNoSolutionsHoweverLargeTheJob(Method method) {
    assertThat(count("Z/2^64", 1000, "[[1,2],[3,4]]", method)).isZero();
    assertThat(count("GF(9)", 4, "0", method)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z/64 | 12 | -1 | ENUMERATE | Use --method formula
          Z/64 | 99999 | -1 | ENUMERATE | more than 1e+100 steps
          Z/2^64 | 5 | -1 | TRANSFER | Use --method formula
          Z/2^2000 | 5 | -1 | ENUMERATE | Use --method formula
          Z/81 | 10000 | [[0,1],[-1,2]] | TRANSFER | Use --method recursion
          Z/81 | 1000000 | 1 | RECURSION | Use --method formula
          Z/81 | 50 | [[0,1],[-1,2]] | FORMULA | only the targets 1 and -1. Use --method recursion
          GF(9) | 50 | [[a,1],[-1,0]] | RECURSION | only Z/N. Use --method transfer
          GF(2^20) | 9 | [[1,1],[0,1]] | TRANSFER | No other method can
          GF(2^20) | 9 | [[1,1],[0,1]] | AUTO | no method can
          GF(3)[x]/(x^40) | 8 | 1 | FORMULA | No other method can
          """)
  void refusesAndNamesTheMethodThatCan(
      String ring, int length, String target, Method method, String advice) {
    assertThatThrownBy(() -> count(ring, length, target, method))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(advice);
  }

  @Test
  void needsNoListOfTheIdealWhereTheorem32Applies() {
    BigInteger three = BigInteger.valueOf(3);
    assertThat(count("GF(3)[x]/(x^40)", 8, "-1", Method.AUTO))
        .isEqualTo(count("Z/3", 8, "-1", Method.ENUMERATE).multiply(three.pow(39 * 5)));
  }

  @Test
  void refusesACountTooLongToWrite() {
    assertThatThrownBy(() -> count("Z/360", Integer.MAX_VALUE, "1", Method.AUTO))
        .isInstanceOf(LimitExceeded.class);
  }

  @Test
  void refusesBadArguments() {
    assertThatThrownBy(() -> count("Z/5", 0, "1", Method.AUTO))
        .isInstanceOf(IllegalArgumentException.class);
    Matrix unreduced = Matrix.scalar(BigInteger.valueOf(-1));
    assertThatThrownBy(() -> Counts.count(Rings.integersMod(5), 4, unreduced, Method.AUTO))
        .isInstanceOf(RingException.class);
  }

  @ParameterizedTest
  @EnumSource
  void stopsWhenInterrupted(Method method) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> count("Z/8", 9, "1", method)).isInstanceOf(LimitExceeded.class);
    } finally {
      Thread.interrupted();
    }
  }
}
