package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.quiddity.limits.LimitExceeded;

class PrimesTest {
  private static final BigInteger M521 = ONE.shiftLeft(521).subtract(ONE);
  private static final BigInteger M607 = ONE.shiftLeft(607).subtract(ONE);

  @Test
  void findsThePrimesOfAProduct() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      TreeSet<BigInteger> primes = new TreeSet<>();
      BigInteger product = ONE;
      for (int k = random.nextInt(4); k >= 0; k--) {
        BigInteger prime = BigInteger.probablePrime(2 + random.nextInt(24), random);
        primes.add(prime);
        product = product.multiply(prime.pow(1 + random.nextInt(3)));
      }
      assertThat(Primes.dividing(List.of(product))).isEqualTo(primes);
    }
  }

  @Test
  void takesRootsOfPowersOfLargePrimes() {
    assertThat(Primes.dividing(List.of(M521.pow(6).shiftLeft(5))))
        .containsExactly(BigInteger.TWO, M521);
  }

  @Test
  void refusesAHardModulusUnlessItIsWrittenAsAProduct() {
    assertThatThrownBy(() -> Rings.integersMod(M521.multiply(M607)).localFactors())
        .isInstanceOf(LimitExceeded.class)
        .hasMessageContaining("too hard to factor");
    assertThat(Rings.parse("Z/(" + M521 + "*" + M607 + ")").localFactors())
        .extracting(LocalFactor::residueSize)
        .containsExactly(M521, M607);
  }
}
