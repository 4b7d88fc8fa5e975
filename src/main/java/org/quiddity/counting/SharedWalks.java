package org.quiddity.counting;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.Striped;
import java.math.BigInteger;
import java.util.concurrent.locks.Lock;
import org.quiddity.counting.Walk.Entries;
import org.quiddity.counting.Walk.Layer;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.LocalFactor;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.RingException;

/**
 * Counts by the transfer method, which uses no result of the paper. One walk over a ring answers
 * for every target and second entry, so the steps are kept, within a bound on memory, for later
 * questions. Thread-safe.
 *
 * <p>A length must not be negative, and entries of a target must be elements of the ring. Every
 * method throws {@link LimitExceeded} at once for a walk that is too large.
 */
public final class SharedWalks {
  private static final long DEFAULT_BYTES = 64L << 20;
  private static final int ENTRY_OVERHEAD_BYTES = 200;
  private static final int MAX_RING_BITS = 21;

  private record Step(Ring ring, Entries entries, int length) {}

  private final Cache<Step, Layer> layers;
  private final Striped<Lock> walkers = Striped.lock(64);

  /** Keeps at most 64 MB. */
  public SharedWalks() {
    this(DEFAULT_BYTES);
  }

  SharedWalks(long bytes) {
    layers =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(bytes)
            .weigher((Step step, Layer layer) -> (int) layer.bytes() + ENTRY_OVERHEAD_BYTES)
            .build();
  }

  /** The number of tuples of this length whose product is the target. */
  public BigInteger cycles(Ring ring, int length, Matrix target) {
    requireValid(ring, length, 0, target);
    BigInteger count = BigInteger.ONE;
    for (LocalFactor factor : ring.localFactors()) {
      Layer layer = layer(factor, Entries.RING, length);
      count = count.multiply(layer.count(target.map(factor.projection())));
    }
    return count;
  }

  /** Those within the maximal ideal. Throws {@link RingException} if the ring is not local. */
  public BigInteger idealCycles(Ring ring, int length, Matrix target) {
    requireValid(ring, length, 0, target);
    return layer(ring.asLocal(), Entries.MAXIMAL_IDEAL, length).count(target);
  }

  /** Those whose second entry is the given element. The length must be at least 2. */
  public BigInteger cyclesWithSecond(Ring ring, int length, Matrix target, BigInteger second) {
    requireValid(ring, length, 2, target);
    requireValid(ring, length, 2, Matrix.scalar(second));
    BigInteger count = BigInteger.ONE;
    for (LocalFactor factor : ring.localFactors()) {
      Layer rest = layer(factor, Entries.RING, length - 2);
      int localSecond = factor.projection().apply(second).intValue();
      count = count.multiply(rest.countAfterSecond(target.map(factor.projection()), localSecond));
    }
    return count;
  }

  private static void requireValid(Ring ring, int length, int shortest, Matrix target) {
    if (length < shortest) {
      throw new IllegalArgumentException("the length must be at least " + shortest);
    }
    target.requireOver(ring);
  }

  private Layer layer(LocalFactor factor, Entries entries, int length) {
    Ring ring = factor.ring();
    Layer known = layers.getIfPresent(new Step(ring, entries, length));
    if (known != null) {
      return known;
    }
    requireFeasible(factor, entries, length);
    Lock walker = walkers.get(new Step(ring, entries, 0));
    lock(walker);
    try {
      Layer layer = longestKnown(ring, entries, length);
      while (layer.length() < length) {
        layer = layer.next();
        layers.put(new Step(ring, entries, layer.length()), layer);
      }
      return layer;
    } finally {
      walker.unlock();
    }
  }

  private static void requireFeasible(LocalFactor factor, Entries entries, int length) {
    BigInteger size = entries == Entries.RING ? factor.ring().size() : factor.idealSize();
    Cost cost =
        entries == Entries.MAXIMAL_IDEAL && factor.ring().size().bitLength() > MAX_RING_BITS
            ? Cost.impossible("it takes rings of fewer than 2^21 elements")
            : Walk.cost(size, length);
    if (!cost.isFeasible()) {
      throw new LimitExceeded("the transfer method over " + factor.ring() + ": " + cost.obstacle());
    }
  }

  private Layer longestKnown(Ring ring, Entries entries, int atMost) {
    for (int length = atMost; length >= 0; length--) {
      Layer layer = layers.getIfPresent(new Step(ring, entries, length));
      if (layer != null) {
        return layer;
      }
    }
    Layer start = new Walk(ring, entries).start();
    layers.put(new Step(ring, entries, 0), start);
    return start;
  }

  /** Waits for another thread's walk, but no longer than this thread's time limit. */
  private static void lock(Lock lock) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Checkpoint.pass();
    }
  }
}
