package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.quiddity.rings.LocalFactor;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Primes;
import org.quiddity.rings.Ring;

/**
 * The closed formulas, over a local ring R with maximal ideal I, for a target e = 1 or -1.
 *
 * <p>Theorems 3.2 and 4.12 in one: each cycle over R/I other than (0, ..., 0) lifts to |I|^(n-3)
 * cycles over R, and the cycles within I are counted apart. Whether e is (-1)^(n/2) is asked in R/I
 * for the first part and in R for the second, which keeps p = 2 and r = 1 right.
 */
final class Formula implements Counter {
  private final LocalFactor factor;
  private final Ring ring;
  private final Matrix target;
  private final IdealRecursion idealRecursion;

  Formula(LocalFactor factor, Matrix target) {
    this.factor = factor;
    this.ring = factor.ring();
    this.target = target;
    this.idealRecursion = new IdealRecursion(factor);
  }

  @Override
  public Cost cost(Lengths lengths) {
    if (!isSign(1) && !isSign(-1)) {
      return Cost.impossible("it covers only the targets 1 and -1");
    }
    Cost cost =
        Cost.of(lengths.total(n -> 4 * Cost.multiplication((double) n * ring.size().bitLength())));
    if (ring.isIntegersMod() || factor.idealSize().equals(ONE)) {
      return cost;
    }
    // Of any four lengths in a row, one has cycles within I.
    for (int n = lengths.last();
        n >= Math.max(lengths.last() - 3, Math.max(3, lengths.first()));
        n--) {
      if (zerosAreCycleModIdeal(n)) {
        return cost.plus(idealRecursion.cost(new Lengths(lengths.first(), n)));
      }
    }
    return cost;
  }

  @Override
  public BigInteger count(int length) {
    if (length <= 2) {
      // eta(c) is never scalar, and eta(b) eta(c) only for b = c = 0, when it is -1.
      return length == 2 && isSign(-1) ? ONE : ZERO;
    }
    BigInteger lifts = factor.idealSize().pow(length - 3);
    if (!zerosAreCycleModIdeal(length)) {
      return overResidueField(length).multiply(lifts);
    }
    return overResidueField(length).subtract(ONE).multiply(lifts).add(withinIdeal(length));
  }

  private boolean isSign(int sign) {
    return target.equals(Matrix.scalar(ring.image(sign)));
  }

  /** Whether eta(0)^n, which is (-1)^(n/2) for even n, is the target. */
  private boolean zerosAreCycle(int length) {
    return length % 2 == 0 && isSign(length % 4 == 0 ? 1 : -1);
  }

  private boolean zerosAreCycleModIdeal(int length) {
    return zerosAreCycle(length) || (length % 2 == 0 && !factor.residueSize().testBit(0));
  }

  /** Theorem 1.3, which holds for the lengths 3 and 4 too. */
  private BigInteger overResidueField(int length) {
    BigInteger q = factor.residueSize();
    BigInteger qSquaredLessOne = q.multiply(q).subtract(ONE);
    if (length % 2 == 1) {
      return q.pow(length - 1).subtract(ONE).divide(qSquaredLessOne);
    }
    BigInteger power = q.pow(length / 2 - 1);
    BigInteger binomialTerm =
        power.multiply(q).subtract(ONE).multiply(power.subtract(ONE)).divide(qSquaredLessOne);
    return zerosAreCycleModIdeal(length) ? binomialTerm.add(power) : binomialTerm;
  }

  private BigInteger withinIdeal(int length) {
    if (factor.idealSize().equals(ONE)) {
      return ONE;
    }
    if (!ring.isIntegersMod()) {
      return idealRecursion.count(length, ring.image(zerosAreCycle(length) ? 1 : -1));
    }
    // Theorem 4.11 for r >= 2. The other sign occurs for p = 2 alone, and is its case l = 1.
    if (!zerosAreCycle(length)) {
      return ZERO;
    }
    BigInteger p = factor.residueSize();
    int r = Primes.valuation(p, ring.size());
    int m = length / 2;
    BigInteger x = p.pow(m - 2);
    return p.pow((m - 1) * r - 1)
        .multiply(p.multiply(qNumber(r - 1, x)).subtract(qNumber(r - 2, x)));
  }

  /** [k]_q = 1 + q + ... + q^(k-1) (Definition 4.8). */
  private static BigInteger qNumber(int k, BigInteger q) {
    if (k <= 1) {
      return BigInteger.valueOf(k);
    }
    // By halves, which needs no long division and allows q = 1.
    BigInteger even = qNumber(k / 2, q).multiply(q.pow(k / 2).add(ONE));
    return k % 2 == 0 ? even : even.multiply(q).add(ONE);
  }
}
