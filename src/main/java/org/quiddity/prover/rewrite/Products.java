package org.quiddity.prover.rewrite;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Expr;

/**
 * Products, factor by factor: one free of the index gives a power, b^e(j) gives b to the sum of the
 * exponents, and consecutive positive integers give a quotient of factorials. Any other factor, and
 * a product of matrices, stays an atom, for induction.
 */
final class Products {
  private final Ranges.Piece piece;
  private final Atom index;
  private final Polynomial count;
  private final Context context;

  private Products(Ranges.Piece piece, Context context) {
    this.piece = piece;
    this.index = piece.index();
    this.count = piece.high().minus(piece.low()).plus(1);
    this.context = context;
  }

  static Value over(Polynomial low, Polynomial high, Ranges.Body body, Context context) {
    return new Ranges(
            Expr.SeriesKind.PRODUCT, piece -> new Products(piece, context).total(), context)
        .fold(low, high, body);
  }

  private Value total() {
    if (piece.body() instanceof Matrix) {
      Matrix body = Arithmetic.square(piece.body());
      return body.variables().contains(index)
          ? OpenSeries.of(Expr.SeriesKind.PRODUCT, piece, body, context)
          : MatrixPowers.power(body, count, context);
    }
    Product body = Arithmetic.scalar(piece.body()).collapse();
    Product varying = body.partWith(index);
    Product total = Powers.power(Terms.of(body.times(varying.pow(-1))), count, context).collapse();
    for (Map.Entry<Polynomial, Integer> factor : varying.allFactors().entrySet()) {
      // A factor below the line is nowhere zero on the piece, so neither is its product.
      Product whole = ofFactor(factor.getKey());
      if (whole.isZero() && factor.getValue() < 0) {
        throw new Signal.Undefined();
      }
      total = total.times(whole.pow(factor.getValue()));
    }
    return Terms.of(total);
  }

  private Product ofFactor(Polynomial factor) {
    if (factor.size() == 1
        && factor.leading().monomial().atoms().get(0).meaning() instanceof Atom.Power power
        && !power.base().dependsOn(index)) {
      Expr exponent = power.exponent().toExpr();
      Ranges.Body body = (place, j) -> place.plain().with(index.name(), j).value(exponent);
      Terms sum = Arithmetic.scalar(Sums.over(piece.low(), piece.high(), body, context));
      Optional<Polynomial> total = Integers.of(sum, context);
      if (total.isPresent()) {
        return Powers.power(Terms.of(power.base()), total.get(), context).collapse();
      }
    }
    Optional<Polynomial.Linear> linear = factor.linearIn(index).filter(l -> l.slope().isConstant());
    if (linear.isEmpty()) {
      return open(piece, factor, factor);
    }
    BigFraction slope = linear.get().slope().constantTerm();
    Signs signs = piece.inside().facts.signs(factor);
    if (factor.isInteger()
        && slope.abs().equals(BigFraction.ONE)
        && (signs == Signs.POSITIVE || signs == Signs.NEGATIVE)) {
      return consecutive(factor, signs == Signs.NEGATIVE);
    }
    // Shifting the index lets x + j meet x + j + 1.
    Polynomial shift = Ranges.integerOffset(factor, index);
    Ranges.Piece shifted =
        new Ranges.Piece(
            piece.low().plus(shift), piece.high().plus(shift), index, piece.body(), piece.inside());
    return open(shifted, factor.minus(shift.times(slope)), factor);
  }

  private Product consecutive(Polynomial factor, boolean negative) {
    Polynomial positive = negative ? factor.negate() : factor;
    boolean rising = positive.coefficient(Monomial.of(index)).signum() > 0;
    Polynomial least = positive.replace(index, rising ? piece.low() : piece.high());
    Polynomial most = positive.replace(index, rising ? piece.high() : piece.low());
    return Powers.power(Terms.of(negative ? -1 : 1), count, context)
        .collapse()
        .times(Factorials.factorial(most, context))
        .times(Factorials.factorial(least.plus(-1), context).pow(-1));
  }

  /** Takes the factor in the index of the given range, and in that of this piece. */
  private Product open(Ranges.Piece range, Polynomial factor, Polynomial unshifted) {
    Value value = OpenSeries.of(Expr.SeriesKind.PRODUCT, range, Terms.of(factor), context);
    Product product = Arithmetic.scalar(value).collapse();
    if (Questions.isPlainlyNonZero(Product.of(unshifted), piece.inside())) {
      for (Atom atom : product.monomial().atoms()) {
        if (atom.meaning() instanceof Atom.Opaque) {
          context
              .session
              .nonZeroProducts
              .computeIfAbsent(atom, unused -> new HashSet<>())
              .add(context.facts);
        }
      }
    }
    return product;
  }
}
