package org.quiddity.counting;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;

/** Counts over a local ring by a {@link Walk}, of which it keeps only the latest step. */
final class Transfer implements Counter {
  private final Ring ring;
  private final Matrix target;
  private Walk.@Nullable Layer latest;

  Transfer(Ring ring, Matrix target) {
    this.ring = ring;
    this.target = target;
  }

  @Override
  public Cost cost(Lengths lengths) {
    return Walk.cost(ring.size(), lengths.last());
  }

  @Override
  public BigInteger count(int length) {
    if (latest == null) {
      latest = new Walk(ring, Walk.Entries.RING).start();
    }
    while (latest.length() < length) {
      latest = latest.next();
    }
    return latest.count(target);
  }
}
