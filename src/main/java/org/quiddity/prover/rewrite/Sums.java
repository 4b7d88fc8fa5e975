package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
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
 * Sums, by linearity: what does not depend on the index is taken out, and the rest of each term is
 * a polynomial in the index times a kernel. A geometric kernel has a closed form, and so has one of
 * the binomial theorem; any other sum stays an atom, for induction.
 */
final class Sums {
  private static final int MOST_SHIFTS = 2;

  private final Ranges.Piece piece;
  private final Atom index;
  private final Context context;
  private final int shifts;

  private Sums(Ranges.Piece piece, Context context, int shifts) {
    this.shifts = shifts;
    this.piece = piece;
    this.index = piece.index();
    this.context = context;
  }

  static Value over(Polynomial low, Polynomial high, Ranges.Body body, Context context) {
    return ranges(context, 0).fold(low, high, body);
  }

  private static Ranges ranges(Context context, int shifts) {
    return new Ranges(
        Expr.SeriesKind.SUM, piece -> new Sums(piece, context, shifts).total(), context);
  }

  private Value total() {
    if (piece.body() instanceof Matrix matrix) {
      return Matrix.of(matrix.rows(), matrix.columns(), (i, j) -> total(matrix.entry(i, j)));
    }
    return total(Arithmetic.scalar(piece.body()));
  }

  private Terms total(Terms body) {
    List<Terms> totals = new ArrayList<>();
    for (Product term : body.products()) {
      Product varying = term.partWith(index);
      Terms total = reindexed(varying).orElseGet(() -> byKernel(varying));
      totals.add(total.timesEach(term.times(varying.pow(-1))));
    }
    return Terms.sum(totals);
  }

  private Terms byKernel(Product term) {
    Product below = Product.of(BigFraction.ONE, term.monomial()).times(term.pow(-1)).numerator();
    Map<Monomial, Polynomial> polynomials = new LinkedHashMap<>();
    for (Polynomial.Term part : term.times(below).expand().terms()) {
      Monomial kernel =
          part.monomial()
              .part(
                  a ->
                      a.variables().contains(index)
                          && (!a.equals(index) || part.monomial().exponent(a) < 0));
      Polynomial rest = Polynomial.of(part.coefficient(), part.monomial().over(kernel));
      polynomials.merge(kernel, rest, Polynomial::plus);
    }
    List<Terms> totals = new ArrayList<>();
    polynomials.forEach(
        (kernel, polynomial) -> {
          Optional<Terms> closed =
              below.isConstant()
                  ? new ClosedForms(piece, context).sum(polynomial, kernel)
                  : Optional.empty();
          Product whole = Product.of(BigFraction.ONE, kernel).times(below.pow(-1));
          totals.add(closed.orElseGet(() -> open(polynomial, whole)));
        });
    return Terms.sum(totals);
  }

  private Terms open(Polynomial polynomial, Product kernel) {
    List<Terms> totals = new ArrayList<>();
    polynomial
        .in(index)
        .forEach(
            (degree, coefficient) -> {
              Terms term = Terms.of(kernel.times(Product.of(index).pow(degree)));
              Value sum = OpenSeries.of(Expr.SeriesKind.SUM, piece, term, context);
              totals.add(Arithmetic.scalar(sum).timesEach(Product.of(coefficient)));
            });
    return Terms.sum(totals);
  }

  /** Moves the index to its standard place, so that 1/(n + j), 1/(j + 1) and 1/j meet. */
  private Optional<Terms> reindexed(Product term) {
    Optional<Polynomial> found = standardShift(term);
    if (found.isEmpty() || shifts == MOST_SHIFTS) {
      return Optional.empty();
    }
    Polynomial shift = found.get();
    Polynomial low = piece.low().plus(shift);
    Polynomial high = piece.high().plus(shift);
    boolean reverse = !shift.isConstant() && context.facts.signs(high).within(Signs.NON_POSITIVE);
    Expr written = term.toExpr();
    Ranges.Body body =
        (place, shifted) -> {
          Terms original = (reverse ? shifted.negate() : shifted).minus(Terms.of(shift));
          return place.plain().with(index.name(), original).value(written);
        };
    Ranges ranges = ranges(context, shifts + 1);
    Value total =
        reverse ? ranges.fold(high.negate(), low.negate(), body) : ranges.fold(low, high, body);
    return Optional.of(Arithmetic.scalar(total));
  }

  /** The least s among the j + s in denominators and factorials, if those differ by constants. */
  private Optional<Polynomial> standardShift(Product term) {
    List<Polynomial> forms = new ArrayList<>(term.denominator().factors().keySet());
    for (Atom atom : term.monomial().atoms()) {
      if (atom.meaning() instanceof Atom.Factorial factorial) {
        forms.add(factorial.argument());
      } else if (atom.equals(index) && term.monomial().exponent(atom) < 0) {
        forms.add(Polynomial.of(index));
      }
    }
    List<Polynomial> offsets =
        forms.stream().map(form -> Ranges.integerOffset(form, index)).toList();
    return offsets.stream()
        .min(Comparator.comparing(Polynomial::constantTerm))
        .filter(least -> !least.isZero())
        .filter(least -> offsets.stream().allMatch(offset -> offset.minus(least).isConstant()));
  }
}
