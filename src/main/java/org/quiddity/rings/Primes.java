package org.quiddity.rings;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/** Factors integers with a bounded effort: trial division, roots, then Pollard's rho. */
public final class Primes {
  private static final int TRIAL_BITS = 12;
  private static final int MAX_PRIME_BITS = 4096;
  private static final int CERTAINTY = 100;

  /** Steps of rho on a number of up to 128 bits, enough for prime factors of 12 digits. */
  private static final long RHO_STEPS = 1 << 23;

  private static final int STEPS_PER_GCD = 256;

  private Primes() {}

  /** The largest k such that base^k divides n, for base >= 2 and n != 0. */
  public static int valuation(BigInteger base, BigInteger n) {
    int k = 0;
    BigInteger[] division = n.divideAndRemainder(base);
    while (division[1].signum() == 0) {
      k++;
      division = division[0].divideAndRemainder(base);
    }
    return k;
  }

  /** The primes that divide any of some positive numbers. */
  static SortedSet<BigInteger> dividing(List<BigInteger> numbers) {
    SortedSet<BigInteger> primes = new TreeSet<>();
    Deque<BigInteger> pending = new ArrayDeque<>(numbers);
    while (!pending.isEmpty()) {
      BigInteger n = pending.pop();
      for (BigInteger prime : primes) {
        n = n.divide(prime.pow(valuation(prime, n)));
      }
      if (n.equals(ONE)) {
        continue;
      }
      Optional<BigInteger> prime = smallestTrialDivisor(n);
      if (prime.isEmpty()) {
        prime = primeOfPower(n);
      }
      pending.push(n);
      if (prime.isPresent()) {
        primes.add(prime.get());
      } else {
        pending.push(properDivisor(n));
      }
    }
    return primes;
  }

  /** The prime of which n is a positive power, if there is one. */
  static Optional<BigInteger> primeOfPower(BigInteger n) {
    if (n.compareTo(TWO) < 0) {
      return Optional.empty();
    }
    Optional<BigInteger> small = smallestTrialDivisor(n);
    if (small.isPresent()) {
      return small.filter(p -> p.pow(valuation(p, n)).equals(n));
    }
    for (int k = 2; k <= n.bitLength() / TRIAL_BITS; k++) {
      if (BigInteger.valueOf(k).isProbablePrime(CERTAINTY)) {
        BigInteger root = floorRoot(n, k);
        if (root.pow(k).equals(n)) {
          return primeOfPower(root);
        }
      }
    }
    if (n.bitLength() > MAX_PRIME_BITS) {
      throw tooHard(n);
    }
    return n.isProbablePrime(CERTAINTY) ? Optional.of(n) : Optional.empty();
  }

  /** The least prime factor of n >= 2, if trial division settles it. */
  private static Optional<BigInteger> smallestTrialDivisor(BigInteger n) {
    for (int d = 2; d < 1 << TRIAL_BITS; d++) {
      BigInteger divisor = BigInteger.valueOf(d);
      if (n.bitLength() < Integer.SIZE && d * d > n.intValue()) {
        return Optional.of(n);
      }
      if (n.mod(divisor).signum() == 0) {
        return Optional.of(divisor);
      }
    }
    return Optional.empty();
  }

  /** Newton's iteration, from above. */
  private static BigInteger floorRoot(BigInteger n, int k) {
    BigInteger root = ONE.shiftLeft(n.bitLength() / k + 1);
    while (true) {
      Checkpoint.pass();
      BigInteger next =
          root.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(root.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  /** Pollard's rho with Brent's cycle finding, on a composite number. */
  private static BigInteger properDivisor(BigInteger n) {
    long words = (n.bitLength() + 127L) / 128;
    long stepsLeft = RHO_STEPS / (words * words);
    int batch = STEPS_PER_GCD;
    for (BigInteger increment = ONE; stepsLeft > 0; increment = increment.add(ONE)) {
      BigInteger tortoise = TWO;
      BigInteger hare = TWO;
      BigInteger product = ONE;
      BigInteger divisor = ONE;
      for (long step = 1; divisor.equals(ONE) && stepsLeft > 0; step++, stepsLeft--) {
        hare = hare.multiply(hare).add(increment).mod(n);
        product = product.multiply(hare.subtract(tortoise)).mod(n);
        if (step % batch == 0) {
          Checkpoint.pass();
          divisor = product.gcd(n);
        }
        if (Long.bitCount(step) == 1) {
          tortoise = hare;
        }
      }
      if (!divisor.equals(ONE) && !divisor.equals(n)) {
        return divisor;
      }
      // Every prime turned up within one batch.
      batch = Math.max(1, batch / 16);
    }
    throw tooHard(n);
  }

  private static LimitExceeded tooHard(BigInteger n) {
    return new LimitExceeded(
        ("factoring: a divisor of %d digits is too hard to factor. If you know the primes, write"
                + " the modulus as their product, as in Z/(101*103^2)")
            .formatted(n.toString().length()));
  }
}
