package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;

/**
 * Factorials and binomials. (h + c)! is written through h!, or through the least (h + a)! that is
 * defined. A binomial is split at its boundaries: 0 for k < 0 and for 0 <= n < k, a quotient of
 * factorials for 0 <= k <= n, and (-1)^k binomial(k - n - 1, k) for n < 0.
 */
final class Factorials {
  private static final BigInteger FARTHEST_FROM_ANCHOR = BigInteger.valueOf(64);
  private static final BigInteger LARGEST_CONSTANT = BigInteger.valueOf(20_000);

  private Factorials() {}

  static Product factorial(Polynomial argument, Context context) {
    if (!Questions.isAtLeastZero(argument, context)) {
      throw new Signal.Undefined();
    }
    BigInteger offset = argument.constantTerm().getNumerator();
    Polynomial head = argument.withoutConstant();
    if (head.isZero()) {
      return falling(Terms.of(argument), offset);
    }
    BigInteger lowestDefined =
        context.facts.least(head).orElse(offset.negate()).negate().min(offset);
    BigInteger anchor = lowestDefined.max(BigInteger.ZERO);
    if (isFar(offset, anchor)) {
      anchor =
          context
              .session
              .anchors
              .least(List.of(Atom.Factorial.class, head, offset.signum()), offset)
              .max(lowestDefined);
      anchor = isFar(offset, anchor) ? offset : anchor;
    }
    Polynomial anchored = head.plus(Polynomial.of(anchor));
    Product atom = Product.of(context.atom(new Atom.Factorial(anchored)));
    // Below the anchor the factors divided out exceed the argument, so none is zero.
    return offset.compareTo(anchor) >= 0
        ? atom.times(falling(Terms.of(argument), offset.subtract(anchor)))
        : atom.times(falling(Terms.of(anchored), anchor.subtract(offset)).pow(-1));
  }

  private static boolean isFar(BigInteger offset, BigInteger anchor) {
    return offset.subtract(anchor).abs().compareTo(FARTHEST_FROM_ANCHOR) > 0;
  }

  static Terms binomial(Terms top, Polynomial k, Context context) {
    if (!Questions.isAtLeastZero(k, context)) {
      return Terms.ZERO;
    } else if (k.isConstant()) {
      Product above = falling(top, k.constantTerm().getNumerator());
      return Terms.of(above.times(factorial(k, context).pow(-1)));
    }
    Optional<Polynomial> integer = Integers.of(top, context);
    if (integer.isEmpty()) {
      Value above = Products.over(Polynomial.ZERO, k.plus(-1), (place, i) -> top.minus(i), context);
      return Arithmetic.scalar(above).timesEach(factorial(k, context).pow(-1));
    }
    Polynomial n = integer.get();
    if (!Questions.isAtLeastZero(n, context)) {
      Terms reflected = binomial(Terms.of(k.minus(n).plus(-1)), k, context);
      return Powers.power(Terms.of(-1), k, context).times(reflected);
    } else if (!Questions.isAtLeastZero(n.minus(k), context)) {
      return Terms.ZERO;
    }
    Product below = factorial(k, context).times(factorial(n.minus(k), context));
    return Terms.of(factorial(n, context).times(below.pow(-1)));
  }

  /** top (top - 1) ... with the given number of factors. */
  static Product falling(Terms top, BigInteger count) {
    if (count.compareTo(LARGEST_CONSTANT) > 0) {
      throw new LimitExceeded("20,000 factors in a factorial or binomial to be proved");
    }
    Product product = Product.ONE;
    for (int i = 0; i < count.intValue(); i++) {
      product = product.times(top.minus(Terms.of(i)).collapse());
    }
    return product;
  }
}
