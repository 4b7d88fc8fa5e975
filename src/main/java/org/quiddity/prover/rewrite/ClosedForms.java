package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Identity;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/** Closed forms for the sum of P(j) r^j, and of P(j) r^j / (j! (n - j)!), over a piece. */
final class ClosedForms {
  private static final int HIGHEST_DEGREE = 100;
  private static final int MOST_MISSING_TERMS = 16;

  private final Ranges.Piece piece;
  private final Atom index;
  private final Context context;

  ClosedForms(Ranges.Piece piece, Context context) {
    this.piece = piece;
    this.index = piece.index();
    this.context = context;
  }

  Optional<Terms> sum(Polynomial polynomial, Monomial kernel) {
    if (polynomial.degree(index) > HIGHEST_DEGREE) {
      return Optional.empty();
    }
    Monomial geometric = kernel.part(atom -> isGeometric(atom, index));
    Expr power = Product.of(BigFraction.ONE, geometric).toExpr();
    Expr term = Product.of(polynomial).times(Product.of(BigFraction.ONE, kernel)).toExpr();
    Optional<Terms> total =
        geometric.equals(kernel)
            ? Optional.of(telescoped(polynomial, power))
            : binomialRow(kernel.over(geometric)).map(n -> binomialSum(polynomial, power, n, term));
    total.ifPresent(
        closed -> context.trace().note(Trace.Kind.CLOSED_FORM, () -> describe(term, closed)));
    return total;
  }

  private String describe(Expr term, Terms closed) {
    Expr sum =
        new Expr.Series(
            Expr.SeriesKind.SUM, index.name(), piece.low().toExpr(), piece.high().toExpr(), term);
    return Printer.print(sum) + " = " + Printer.print(closed.toExpr());
  }

  /** Whether the atom is r^j for some r that does not depend on j. */
  static boolean isGeometric(Atom atom, Atom index) {
    return atom.meaning() instanceof Atom.Power power
        && !power.base().dependsOn(index)
        && power.exponent().linearIn(index).filter(linear -> linear.rest().isZero()).isPresent();
  }

  private Terms at(Expr term, Polynomial point) {
    return Arithmetic.scalar(context.at(term, index, point));
  }

  /**
   * Finds Q with r Q(j+1) - Q(j) = P(j), and has Symja check that. Then G(j) = Q(j) r^j has the
   * term as its difference, and the sum is G(high + 1) - G(low), which starts from 0.
   */
  private Terms telescoped(Polynomial polynomial, Expr power) {
    Terms given = at(power, Polynomial.ONE);
    Product excess = given.minus(Terms.ONE).collapse();
    boolean ratioIsOne = Questions.vanishes(excess, context);
    Terms ratio = ratioIsOne ? Terms.ONE : given;
    SortedMap<Integer, Polynomial> wanted = polynomial.in(index);
    SortedMap<Integer, Terms> solution = new TreeMap<>();
    for (int degree = wanted.lastKey(); degree >= 0; degree--) {
      List<Terms> rest =
          new ArrayList<>(List.of(Terms.of(wanted.getOrDefault(degree, Polynomial.ZERO))));
      for (Map.Entry<Integer, Terms> higher : solution.entrySet()) {
        Terms weight =
            Factorials.binomial(Terms.of(higher.getKey()), Polynomial.of(degree), context);
        rest.add(higher.getValue().times(weight).times(ratio).negate());
      }
      Product pivot = ratioIsOne ? Product.of(new BigFraction(degree + 1)) : excess;
      solution.put(
          ratioIsOne ? degree + 1 : degree,
          Terms.of(Terms.sum(rest).collapse().times(pivot.pow(-1))));
    }
    Polynomial j = Polynomial.of(index);
    Terms difference =
        evaluate(solution, j.plus(1)).timesEach(ratio.collapse()).minus(evaluate(solution, j));
    if (!Identity.of(difference.against(Terms.of(polynomial))).holds()) {
      throw new IllegalStateException("a closed form failed its own check");
    }
    Polynomial end = piece.high().plus(1);
    Terms last = evaluate(solution, end);
    Terms first = evaluate(solution, piece.low());
    return ratioIsOne
        ? last.minus(first)
        : last.times(at(power, end)).minus(first.times(at(power, piece.low())));
  }

  private static Terms evaluate(SortedMap<Integer, Terms> coefficients, Polynomial point) {
    List<Terms> terms = new ArrayList<>();
    coefficients.forEach((degree, c) -> terms.add(c.timesEach(Product.of(point).pow(degree))));
    return Terms.sum(terms);
  }

  /** The n for which the kernel is 1 / (j! (n - j)!) and the piece is nearly all of 0..n. */
  private Optional<Polynomial> binomialRow(Monomial kernel) {
    List<Polynomial> arguments = new ArrayList<>();
    for (Atom atom : kernel.atoms()) {
      if (!(atom.meaning() instanceof Atom.Factorial factorial) || kernel.exponent(atom) != -1) {
        return Optional.empty();
      }
      arguments.add(factorial.argument());
    }
    Polynomial n = Polynomial.sum(arguments);
    boolean fits =
        arguments.size() == 2 && arguments.contains(Polynomial.of(index)) && !n.dependsOn(index);
    return fits && isFew(piece.low()) && isFew(n.minus(piece.high()))
        ? Optional.of(n)
        : Optional.empty();
  }

  private static boolean isFew(Polynomial count) {
    return IntStream.rangeClosed(0, MOST_MISSING_TERMS)
        .anyMatch(i -> count.equals(Polynomial.of(i)));
  }

  /**
   * By the binomial theorem, binomial(j, d) r^j / (j! (n - j)!) sums over 0..n to r^d (1 + r)^(n-d)
   * / (d! (n - d)!) for d <= n, and to 0 otherwise.
   */
  private Terms binomialSum(Polynomial polynomial, Expr power, Polynomial n, Expr term) {
    Terms ratio = at(power, Polynomial.ONE);
    List<Polynomial> inBinomials = new ArrayList<>();
    polynomial
        .in(index)
        .forEach((e, c) -> inBinomials.add(c.times(Integers.powerInBinomials(index, e))));
    List<Terms> parts = new ArrayList<>();
    for (Map.Entry<Integer, Polynomial> part : Polynomial.sum(inBinomials).in(index).entrySet()) {
      Polynomial d = Polynomial.of(part.getKey());
      if (Questions.isAtLeastZero(n.minus(d), context)) {
        Product below =
            Factorials.factorial(d, context).times(Factorials.factorial(n.minus(d), context));
        Product weight = Product.of(part.getValue()).times(ratio.collapse().pow(part.getKey()));
        parts.add(
            Powers.power(ratio.plus(Terms.ONE), n.minus(d), context)
                .timesEach(weight.times(below.pow(-1))));
      }
    }
    for (Polynomial j = Polynomial.ZERO; !j.equals(piece.low()); j = j.plus(1)) {
      parts.add(at(term, j).negate());
    }
    for (Polynomial j = n; !j.equals(piece.high()); j = j.plus(-1)) {
      parts.add(at(term, j).negate());
    }
    return Terms.sum(parts);
  }
}
