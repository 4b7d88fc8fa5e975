package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.rings.LocalFactor;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Primes;
import org.quiddity.rings.Ring;

/**
 * Section 5, over Z/p^r and for any target [[a, b], [c, d]]: the recursion of Proposition 5.2 for
 * pi(u, n), the number of solutions whose second entry is u, summed by classes.
 *
 * <p>The class u(e, k) of Definition 5.3 is the difference of two balls B(e, k), the residues
 * congruent to e modulo p^k. We keep S(e, k, n), the sum of pi over B(e, k) for e = 1, -1, and the
 * sum tau(n) over all units. Balls may overlap, so p = 2, where the classes do, is no special case.
 *
 * <p>Zeta(x, u) is the sum of z(j) over the j in 1..r for which p^j divides x + u, where z(j) is
 * p^r - p^(r-1) for j < r and z(r) is p^r. Xi(x, u) is 1 for a unit u, and its sum over the
 * non-units is zeta(x, 1). Hence
 *
 * <pre>
 * S(e, k, n) = p^(r-k) (tau(n-1) + sum of z(j) S(-e, j, n-2) for j <= k)
 *              + S(-e, k, n-2) (sum of z(j) p^(r-j) for j > k)
 * count(n)   = tau(n) + sum of z(j) S(-1, j, n-1)
 * </pre>
 */
final class Recursion implements Counter {
  /** The sums at one length; the lists hold S(1, k) and S(-1, k) at index k - 1. */
  private record Sums(int length, BigInteger tau, List<BigInteger> plus, List<BigInteger> minus) {}

  private final Ring ring;
  private final Matrix target;
  private final BigInteger p;
  private final int r;
  private final BigInteger units;
  private @Nullable Sums previous;
  private @Nullable Sums current;

  Recursion(LocalFactor factor, Matrix target) {
    this.ring = factor.ring();
    this.target = target;
    this.p = factor.residueSize();
    this.r = Primes.valuation(p, ring.size());
    this.units = ring.size().subtract(factor.idealSize());
  }

  @Override
  public Cost cost(Lengths lengths) {
    if (!ring.isIntegersMod()) {
      return Cost.impossible("it covers only Z/N");
    }
    double bits = ring.size().bitLength();
    double length = lengths.last();
    if (length >= 4 && r * length * bits > 1e8) {
      return Cost.impossible("its sums would not fit in memory");
    }
    double perBall = 300 + length * bits / Long.SIZE * (8 + bits / 8);
    return Cost.of(length < 4 ? 0 : (length - 3) * (r + 1) * perBall);
  }

  @Override
  public BigInteger count(int length) {
    if (length < 4) {
      return countShort(length);
    }
    Sums before = previous != null ? previous : atThree();
    Sums now = current != null ? current : atFour();
    while (now.length < length) {
      Checkpoint.pass();
      // Proposition 5.7.
      BigInteger tau =
          now.tau.multiply(units).add(before.tau.multiply(ring.size().pow(2).divide(p)));
      Sums next =
          new Sums(now.length + 1, tau, step(now.tau, before.minus), step(now.tau, before.plus));
      before = now;
      now = next;
    }
    previous = before;
    current = now;
    BigInteger count = now.tau;
    for (int j = 1; j <= r; j++) {
      count = count.add(z(j).multiply(before.minus.get(j - 1)));
    }
    return count;
  }

  /** S(e, k, n) for every k, from tau(n-1) and the S(-e, k, n-2). */
  private List<BigInteger> step(BigInteger tau, List<BigInteger> opposite) {
    BigInteger[] sums = new BigInteger[r];
    BigInteger head = tau;
    BigInteger ballSize = ring.size();
    for (int k = 1; k <= r; k++) {
      ballSize = ballSize.divide(p);
      // The sum of z(j) p^(r-j) over j > k, a geometric series.
      BigInteger tail = k < r ? ballSize.multiply(ring.size().divide(p)) : ZERO;
      head = head.add(z(k).multiply(opposite.get(k - 1)));
      sums[k - 1] = head.multiply(ballSize).add(tail.multiply(opposite.get(k - 1)));
    }
    return List.of(sums);
  }

  private BigInteger z(int j) {
    return j < r ? units : ring.size();
  }

  /**
   * The second column of the target decides: it is (-1, 0) for one factor, (-c1, -1) for two and (1
   * - c1 c2, -c2) for three, and the last entry of the tuple then settles the first column.
   */
  private BigInteger countShort(int length) {
    BigInteger minusOne = ring.image(-1);
    return switch (length) {
      case 1 -> oneIf(target.b().equals(minusOne) && target.d().signum() == 0);
      case 2 -> oneIf(target.d().equals(minusOne));
      default -> {
        int depth = valuation(target.d());
        yield depth <= valuation(target.b().subtract(ONE)) ? p.pow(depth) : ZERO;
      }
    };
  }

  /** For a unit u, pi(u, 3) is 1 if u = -d, and else 0. */
  private Sums atThree() {
    int nearPlus = valuation(target.d().add(ONE));
    int nearMinus = valuation(target.d().subtract(ONE));
    return new Sums(
        3,
        oneIf(valuation(target.d()) == 0),
        balls(k -> oneIf(k <= nearPlus)),
        balls(k -> oneIf(k <= nearMinus)));
  }

  /**
   * For a unit u, pi(u, 4) counts the c1 with u(b - c1 d) = 1 - d. With m the valuation of d, that
   * is p^m if ub = 1 modulo p^m, and else 0.
   */
  private Sums atFour() {
    int m = valuation(target.d());
    return new Sums(4, m == 0 ? units : ring.size(), ballsAtFour(ONE), ballsAtFour(ONE.negate()));
  }

  private List<BigInteger> ballsAtFour(BigInteger centre) {
    int m = valuation(target.d());
    int near = valuation(target.b().subtract(centre));
    return balls(k -> Math.min(m, k) <= near ? p.pow(m + r - Math.max(m, k)) : ZERO);
  }

  private List<BigInteger> balls(IntFunction<BigInteger> sum) {
    return IntStream.rangeClosed(1, r).mapToObj(sum).toList();
  }

  /** As in the paper, that of 0 is r. */
  private int valuation(BigInteger integer) {
    return Primes.valuation(p, integer.gcd(ring.size()));
  }

  private static BigInteger oneIf(boolean condition) {
    return condition ? ONE : ZERO;
  }
}
