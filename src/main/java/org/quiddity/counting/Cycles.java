package org.quiddity.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;

/**
 * Lists solutions. All but the last three entries run through the ring, and those three are solved
 * for, so the time goes with the number of solutions and not with the number of tuples.
 */
public final class Cycles {
  private static final int MAX_LENGTH = 10_000;
  private static final BigInteger MAX_SEARCHED = ONE.shiftLeft(16);

  /** The first entries of a tuple, and the product that the others must have. */
  private record Prefix(@Nullable Prefix shorter, BigInteger last, int length, Matrix rest) {}

  private final Ring ring;
  private final int length;

  private Cycles(Ring ring, int length) {
    this.ring = ring;
    this.length = length;
  }

  /** The tuples whose product is the target, lazily and in lexicographic order. */
  public static Stream<List<BigInteger>> stream(Ring ring, int length, Matrix target) {
    Cycles cycles = new Cycles(ring, Lengths.of(length).last());
    target.requireOver(ring);
    if (!target.determinant(ring).equals(ONE)) {
      return Stream.empty();
    }
    if (length > MAX_LENGTH) {
      throw new LimitExceeded("10,000 entries in a listed cycle; count has no such limit");
    }
    if (!ring.isIntegersMod() && ring.size().compareTo(MAX_SEARCHED) > 0 && !ring.isField()) {
      throw new LimitExceeded("65,536 elements for listing cycles, outside Z/N and fields");
    }
    Prefix first = cycles.padded(new Prefix(null, ZERO, 0, target));
    return Stream.iterate(first, Objects::nonNull, cycles::next).flatMap(cycles::completions);
  }

  private Prefix extended(Prefix prefix, BigInteger entry) {
    return new Prefix(prefix, entry, prefix.length + 1, prefix.rest.afterEta(ring, entry));
  }

  private Prefix padded(Prefix start) {
    Prefix prefix = start;
    while (prefix.length < length - 3) {
      prefix = extended(prefix, ZERO);
    }
    return prefix;
  }

  private @Nullable Prefix next(Prefix after) {
    Checkpoint.pass();
    for (Prefix prefix = after; prefix.shorter != null; prefix = prefix.shorter) {
      BigInteger entry = prefix.last.add(ONE);
      if (entry.compareTo(ring.size()) < 0) {
        return padded(extended(prefix.shorter, entry));
      }
    }
    return null;
  }

  private Stream<List<BigInteger>> completions(Prefix prefix) {
    return endings(prefix.rest).map(ending -> join(prefix, ending));
  }

  /** Reads the last entries off their product, whose determinant settles its remaining entry. */
  private Stream<List<BigInteger>> endings(Matrix product) {
    BigInteger minusOne = ring.image(-1);
    if (length == 1) {
      boolean isEta = product.b().equals(minusOne) && product.d().signum() == 0;
      return isEta ? Stream.of(List.of(product.a())) : Stream.empty();
    }
    if (length == 2) {
      // eta(x) eta(y) = [[xy - 1, -x], [y, -1]].
      return product.d().equals(minusOne)
          ? Stream.of(List.of(ring.negate(product.b()), product.c()))
          : Stream.empty();
    }
    // eta(x) eta(y) eta(z) = [[x(yz - 1) - z, 1 - xy], [yz - 1, -y]].
    BigInteger y = ring.negate(product.d());
    return ring.quotients(ring.subtract(ONE, product.b()), y)
        .map(x -> List.of(x, y, ring.subtract(ring.multiply(x, product.c()), product.a())));
  }

  private List<BigInteger> join(Prefix start, List<BigInteger> ending) {
    BigInteger[] tuple = new BigInteger[length];
    for (Prefix prefix = start; prefix.shorter != null; prefix = prefix.shorter) {
      tuple[prefix.length - 1] = prefix.last;
    }
    for (int i = 0; i < ending.size(); i++) {
      tuple[start.length + i] = ending.get(i);
    }
    return List.of(tuple);
  }
}
