package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Expr;

/**
 * Cuts the range of a sum or product into pieces on which the body has one normal form. A range
 * that may be empty is a case of its own, so no piece is empty and none runs backwards. Where the
 * body asks about the index, the range is cut there; where it asks for a residue, it is dealt out.
 */
final class Ranges {
  private static final int ALWAYS_WRITTEN_OUT = 32;
  private static final int MOST_WRITTEN_OUT = 20_000;
  private static final int MOST_CUTS = 16;
  private static final int DEEPEST = 12;

  interface Body {
    /** The body at a value of the index; the place gives the facts known there. */
    Value at(Context place, Terms index);
  }

  /** The body on {@code low..high}, which is not empty. */
  record Piece(Polynomial low, Polynomial high, Atom index, Value body, Context inside) {}

  private final Expr.SeriesKind kind;
  private final Function<Piece, Value> closedForm;
  private final Context context;

  Ranges(Expr.SeriesKind kind, Function<Piece, Value> closedForm, Context context) {
    this.kind = kind;
    this.closedForm = closedForm;
    this.context = context;
  }

  Value fold(Polynomial low, Polynomial high, Body body) {
    return fold(low, high, body, 0);
  }

  static Value combine(Expr.SeriesKind kind, List<Value> parts) {
    return kind == Expr.SeriesKind.SUM
        ? Arithmetic.sum(parts)
        : parts.stream().reduce(Arithmetic::times).orElse(Terms.ONE);
  }

  /** The integer part s of a form a(j + s + rest) that is linear in the index; otherwise 0. */
  static Polynomial integerOffset(Polynomial form, Atom index) {
    Polynomial offset =
        form.linearIn(index)
            .filter(linear -> linear.slope().isConstant())
            .map(linear -> linear.rest().times(linear.slope().constantTerm().reciprocal()))
            .orElse(Polynomial.ZERO);
    Polynomial varying = offset.withoutConstant().part(Monomial::isInteger);
    return Polynomial.of(Numbers.floor(offset.constantTerm()))
        .plus(varying.isInteger() ? varying : Polynomial.ZERO);
  }

  private Value fold(Polynomial low, Polynomial high, Body body, int cuts) {
    Polynomial span = high.minus(low);
    if (!Questions.isAtLeastZero(span, context)) {
      return combine(kind, List.of());
    } else if (isBelow(span, ALWAYS_WRITTEN_OUT)) {
      return writeOut(low, span, body);
    }
    try {
      return symbolically(low, high, body, cuts);
    } catch (Signal.Stuck stuck) {
      if (isBelow(span, MOST_WRITTEN_OUT)) {
        return writeOut(low, span, body);
      } else if (span.isConstant()) {
        throw new LimitExceeded("20,000 terms written out in a sum or product to be proved");
      }
      throw stuck;
    }
  }

  private static boolean isBelow(Polynomial span, int limit) {
    return span.isConstant() && span.constantTerm().compareTo(new BigFraction(limit)) < 0;
  }

  private Value writeOut(Polynomial low, Polynomial span, Body body) {
    return combine(
        kind,
        IntStream.rangeClosed(0, span.constantTerm().getNumerator().intValue())
            .mapToObj(step -> body.at(context, Terms.of(low.plus(step))))
            .toList());
  }

  private Value symbolically(Polynomial low, Polynomial high, Body body, int cuts) {
    if (context.depth == DEEPEST) {
      throw new LimitExceeded("12 sums or products with symbolic bounds within one another");
    }
    Atom index = context.facts.atoms().index(context.depth);
    Context inside = context.within(index, low, high);
    try {
      return closedForm.apply(
          new Piece(low, high, index, body.at(inside, Terms.of(index)), inside));
    } catch (Signal.NeedsCases needed) {
      if (!needed.split().variables().contains(index)) {
        throw needed;
      } else if (cuts == MOST_CUTS) {
        throw cannotCut();
      } else if (needed.split() instanceof Split.ByResidue residue) {
        return byResidue(low, high, body, residue.modulus(), cuts + 1);
      }
      Polynomial cut = firstAfterCut((Split.BySign) needed.split(), index);
      if (!Questions.isAtLeastZero(cut.minus(low).plus(-1), context)
          || !Questions.isAtLeastZero(high.minus(cut), context)) {
        throw cannotCut();
      }
      return combine(
          kind, List.of(fold(low, cut.plus(-1), body, cuts + 1), fold(cut, high, body, cuts + 1)));
    }
  }

  /** Any cut within the range is sound; this one separates the signs that the split does. */
  private Polynomial firstAfterCut(Split.BySign split, Atom index) {
    Polynomial.Linear linear =
        split
            .factor()
            .linearIn(index)
            .filter(l -> l.slope().isConstant())
            .orElseThrow(Ranges::cannotCut);
    BigFraction slope = linear.slope().constantTerm();
    Signs lower = slope.signum() > 0 ? Signs.NEGATIVE : Signs.POSITIVE;
    boolean beforeRoot =
        split.first().or(split.second()).meets(lower)
            && split.first().meets(lower) != split.first().meets(Signs.ZERO);
    Polynomial root = linear.rest().times(slope.reciprocal().negate());
    return beforeRoot ? floor(root.negate()).negate() : floor(root).plus(1);
  }

  private Value byResidue(Polynomial low, Polynomial high, Body body, int modulus, int cuts) {
    List<Value> parts = new ArrayList<>();
    BigFraction scale = new BigFraction(1, modulus);
    for (int residue = 0; residue < modulus; residue++) {
      Terms offset = Terms.of(residue);
      parts.add(
          fold(
              floor(low.plus(modulus - 1L - residue).times(scale)),
              floor(high.plus(-residue).times(scale)),
              (place, index) -> body.at(place, index.times(Terms.of(modulus)).plus(offset)),
              cuts));
    }
    if (kind == Expr.SeriesKind.PRODUCT && parts.stream().anyMatch(Matrix.class::isInstance)) {
      throw new Signal.Stuck("the factors of a product of matrices cannot be reordered");
    }
    return combine(kind, parts);
  }

  private Polynomial floor(Polynomial form) {
    return Integers.floor(form, context).orElseThrow(Ranges::cannotCut);
  }

  private static Signal.Stuck cannotCut() {
    return new Signal.Stuck(
        "the body of a sum or product needs a case split on its index that is no cut of its range");
  }
}
