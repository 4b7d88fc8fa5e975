package org.quiddity.exact;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Sets the arithmetic on JScience against Hipparchus's, which is on {@link BigInteger}. */
class FractionTest {
  private static final int CASES = Integer.getInteger("quiddity.fuzz.cases", 2_000);
  private static final long SEED = Long.getLong("quiddity.fuzz.seed", 1);

  /** Around the ends of JScience's 63-bit words, and where it turns to Karatsuba's method. */
  private static final List<Integer> EDGES = List.of(0, 1, 31, 62, 63, 64, 126, 189, 1827, 1890);

  @Test
  void agreesOnAllSmallFractions() {
    List<BigFraction> small =
        IntStream.rangeClosed(-8, 8)
            .boxed()
            .flatMap(top -> IntStream.rangeClosed(1, 4).mapToObj(d -> new BigFraction(top, d)))
            .toList();
    small.forEach(a -> small.forEach(b -> assertAgreement(a, b)));
  }

  @Test
  void agreesOnAwkwardNumbersInSeveralThreadsAtOnce() {
    IntStream.range(0, CASES)
        .parallel()
        .forEach(
            index -> {
              Random random = new Random(SEED * 1_000_003 + index * 7_919L);
              BigInteger shared = awkward(random).abs().add(ONE);
              BigInteger bottom = random.nextBoolean() ? ONE : awkward(random).abs().add(ONE);
              assertAgreement(
                  new BigFraction(awkward(random).multiply(shared), bottom),
                  new BigFraction(awkward(random), random.nextBoolean() ? ONE : shared));
            });
  }

  @Test
  void multipliesLargeNumbersInAnInterruptedThread() {
    BigInteger large = BigInteger.valueOf(3).pow(20_000);
    Thread.currentThread().interrupt();
    try {
      assertThat(Fraction.of(large).times(Fraction.of(large)).numerator()).isEqualTo(large.pow(2));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void cancelsHugePowersOfOneBase() {
    Fraction three = Fraction.of(3);
    assertThat(three.pow(170_002).over(three.pow(170_000))).isEqualTo(Fraction.of(9));
  }

  private static BigInteger awkward(Random random) {
    int bits =
        random.nextBoolean()
            ? EDGES.get(random.nextInt(EDGES.size()))
            : random.nextInt(random.nextInt(20) == 0 ? 6_000 : 300);
    BigInteger size =
        switch (random.nextInt(5)) {
          case 0 -> ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1L));
          case 1 -> ONE.shiftLeft(bits).subtract(ONE.shiftLeft(random.nextInt(bits + 1)));
          case 2 -> new BigInteger(random.nextInt(70), random).shiftLeft(bits);
          default -> new BigInteger(bits, random);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertAgreement(BigFraction a, BigFraction b) {
    Fraction x = fraction(a);
    Fraction y = fraction(b);
    assertSame(x.plus(y), a.add(b));
    assertSame(x.minus(y), a.subtract(b));
    assertSame(x.minus(x), BigFraction.ZERO);
    assertSame(x.times(y), a.multiply(b));
    assertSame(y.pow(3), b.pow(3));
    assertSame(y.abs(), b.abs());
    assertSame(x.floor(), new BigFraction(floor(a)));
    assertThat(Integer.signum(x.compareTo(y))).isEqualTo(a.compareTo(b));
    assertThat(x.equals(y)).isEqualTo(a.equals(b));
    assertThat(x.isEven()).isEqualTo(a.isInteger() && !a.getNumerator().testBit(0));
    if (!y.isZero()) {
      assertSame(x.over(y), a.divide(b));
    }
    assertSame(x.floor().gcd(y.floor()), new BigFraction(floor(a).gcd(floor(b))));
    if (floor(b).signum() > 0) {
      assertSame(x.floor().mod(y.floor()), new BigFraction(floor(a).mod(floor(b))));
    }
  }

  private static BigInteger floor(BigFraction value) {
    BigInteger top = value.getNumerator();
    return top.subtract(top.mod(value.getDenominator())).divide(value.getDenominator());
  }

  private static void assertSame(Fraction actual, BigFraction expected) {
    assertThat(actual.numerator()).isEqualTo(expected.getNumerator());
    assertThat(actual.denominator()).isEqualTo(expected.getDenominator());
    assertThat(actual.signum()).isEqualTo(expected.signum());
    assertThat(actual.isInteger()).isEqualTo(expected.isInteger());
    if (expected.isInteger()) {
      Fraction same = Fraction.of(expected.getNumerator());
      assertThat(actual).isEqualTo(same).hasSameHashCodeAs(same);
    }
  }

  private static Fraction fraction(BigFraction value) {
    return Fraction.of(value.getNumerator()).over(Fraction.of(value.getDenominator()));
  }
}
