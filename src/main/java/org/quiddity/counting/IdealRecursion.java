package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.rings.LocalFactor;
import org.quiddity.rings.Ring;

/**
 * Theorem 3.7: the cycles of even length within the maximal ideal I of any local ring.
 *
 * <p>Write z = (-1)^(n/2) t, and let w(g) count the pairs u, v in I with 1 - uv = g. The theorem
 * then says that s(t, n) is the sum of w(g) s(tg, n - 2), where s(t, 2) is 1 at t = 1 alone. So
 * s(t, n) is the coefficient of 1/t in w^(n/2 - 1), a power in the group ring of the units.
 */
final class IdealRecursion {
  private static final Map<BigInteger, BigInteger> IDENTITY = Map.of(ONE, ONE);

  private final LocalFactor factor;
  private final Ring ring;
  private @Nullable Map<BigInteger, BigInteger> weights;
  private Map<BigInteger, BigInteger> latest = IDENTITY;
  private int latestExponent;

  IdealRecursion(LocalFactor factor) {
    this.factor = factor;
    this.ring = factor.ring();
  }

  Cost cost(Lengths lengths) {
    double ideal = factor.idealSize().doubleValue();
    // The powers of w live on 1 + I^2, and I^2 is smaller than I by a factor of at least |R/I|.
    double support = factor.idealSize().divide(factor.residueSize()).doubleValue();
    double bits = (double) lengths.last() * factor.idealSize().bitLength();
    double product = ring.multiplicationCost();
    double squarings = Math.log(lengths.first()) / Math.log(2) * 2 * product;
    double first = squarings + Cost.multiplication(bits * lengths.first() / lengths.last() / 2);
    double later = (lengths.last() - lengths.first()) / 2.0 * (product + bits / Long.SIZE);
    double steps = ideal * ideal * product + support * support * (first + later);
    return Cost.of(Math.min(steps, Double.MAX_VALUE));
  }

  /** The number of cycles in I^n with product (-1)^(n/2) times the sign, for increasing even n. */
  BigInteger count(int length, BigInteger sign) {
    int exponent = length / 2 - 1;
    latest = multiply(latest, power(exponent - latestExponent));
    latestExponent = exponent;
    return latest.getOrDefault(sign, ZERO);
  }

  private Map<BigInteger, BigInteger> power(int exponent) {
    if (exponent == 0) {
      return IDENTITY;
    }
    Map<BigInteger, BigInteger> half = power(exponent / 2);
    Map<BigInteger, BigInteger> square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, weights());
  }

  private Map<BigInteger, BigInteger> weights() {
    if (weights == null) {
      List<BigInteger> ideal = new ArrayList<>();
      for (int i = 0; i < factor.idealSize().intValueExact(); i++) {
        ideal.add(ring.idealElement(BigInteger.valueOf(i)));
      }
      Map<BigInteger, BigInteger> products = new HashMap<>();
      for (BigInteger u : ideal) {
        Checkpoint.pass();
        ideal.forEach(v -> products.merge(ring.multiply(u, v), ONE, BigInteger::add));
      }
      Map<BigInteger, BigInteger> shifted = new HashMap<>();
      products.forEach((uv, pairs) -> shifted.put(ring.subtract(ONE, uv), pairs));
      weights = shifted;
    }
    return weights;
  }

  private Map<BigInteger, BigInteger> multiply(
      Map<BigInteger, BigInteger> left, Map<BigInteger, BigInteger> right) {
    Map<BigInteger, BigInteger> product = new HashMap<>();
    left.forEach(
        (g, a) -> {
          Checkpoint.pass();
          right.forEach(
              (h, b) -> product.merge(ring.multiply(g, h), a.multiply(b), BigInteger::add));
        });
    return product;
  }
}
