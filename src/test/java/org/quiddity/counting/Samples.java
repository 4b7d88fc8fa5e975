package org.quiddity.counting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.quiddity.rings.Matrix;
import org.quiddity.rings.Ring;
import org.quiddity.rings.Rings;

/** Rings, targets and tuples for the tests of counting. */
final class Samples {
  private Samples() {}

  static Stream<Ring> rings(String names) {
    return Stream.of(names.strip().split("\\s+")).map(Rings::parse);
  }

  /** 1, -1, and seeded matrices of determinant 1, many of them close to one of those two. */
  static List<Matrix> targets(Ring ring, int others) {
    List<Matrix> targets = new ArrayList<>(signs(ring));
    Random random = new Random(1);
    for (int i = 0; i < others; i++) {
      BigInteger scale = ring.power(any(ring, random), BigInteger.valueOf(random.nextInt(3)));
      List<BigInteger> tuple = new ArrayList<>();
      for (int k = 3 + random.nextInt(4); k > 0; k--) {
        tuple.add(ring.multiply(scale, any(ring, random)));
      }
      targets.add(product(ring, tuple));
    }
    return targets;
  }

  static List<Matrix> signs(Ring ring) {
    return List.of(Matrix.IDENTITY, Matrix.scalar(ring.image(-1)));
  }

  static Matrix product(Ring ring, List<BigInteger> tuple) {
    Matrix product = Matrix.IDENTITY;
    for (BigInteger entry : tuple) {
      product = product.timesEta(ring, entry);
    }
    return product;
  }

  /** In lexicographic order. */
  static List<List<BigInteger>> tuples(List<BigInteger> entries, int length) {
    if (length == 0) {
      return List.of(List.of());
    }
    return tuples(entries, length - 1).stream()
        .flatMap(
            start ->
                entries.stream().map(x -> Stream.concat(start.stream(), Stream.of(x)).toList()))
        .toList();
  }

  private static BigInteger any(Ring ring, Random random) {
    return new BigInteger(ring.size().bitLength() + 8, random).mod(ring.size());
  }
}
