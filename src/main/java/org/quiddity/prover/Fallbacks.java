package org.quiddity.prover;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Inequality;
import org.quiddity.prover.facts.Signs;
import org.quiddity.prover.rewrite.Integers;
import org.quiddity.prover.rewrite.Questions;
import org.quiddity.prover.rewrite.Split;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/** Case splits that no rewrite asked for, to be tried when the sides do not meet. */
record Fallbacks(Setting.Ready setting, Set<Atom> left) {
  private static final BigInteger WIDEST_RANGE = BigInteger.valueOf(1_000);
  private static final int MOST_STARTS_MOVED = 3;

  static String explain(Set<Atom> left) {
    Optional<Atom> open =
        left.stream().filter(atom -> atom.meaning() instanceof Atom.Opaque).findFirst();
    if (open.isPresent()) {
      Expr written = open.get().toExpr();
      return Trace.shortened(Printer.print(written))
          + (written instanceof Expr.Binary
              ? " has an exponent that is not shown to be an integer"
              : " has no closed form here, and induction on a bound does not go through");
    }
    return left.isEmpty()
        ? "the sides reduce to different constants"
        : "the sides reduce to different rational functions of "
            + Trace.shortened(Decision.list(left));
  }

  Optional<Split> byParity() {
    return Integers.splitOnParity(left);
  }

  /** An unsolved equation is solved where a coefficient is not zero, and is simpler where it is. */
  Optional<Split> byEquation() {
    Facts facts = setting.facts();
    for (Polynomial zero : facts.zero()) {
      Optional<Split> nearRoots = Questions.splitNearRoots(zero, facts);
      if (nearRoots.isPresent()) {
        return nearRoots;
      }
      for (Atom variable : zero.variables()) {
        Optional<Polynomial> slope =
            zero.linearIn(variable)
                .map(Polynomial.Linear::slope)
                .filter(s -> facts.signs(s).meets(Signs.ZERO) && facts.signs(s) != Signs.ZERO);
        if (variable.isFieldVariable() && slope.isPresent()) {
          return Optional.of(Questions.splitOnZero(Product.of(slope.get()), facts));
        }
      }
    }
    return Optional.empty();
  }

  /** Each value of the linear integer form that has the fewest. */
  Optional<List<Region>> bySmallRange() {
    Polynomial narrowest = null;
    BigInteger width = WIDEST_RANGE;
    for (Inequality row : setting.facts().inequalities()) {
      Optional<BigInteger> greatest =
          row.form().isInteger() && row.form().isLinear()
              ? setting.facts().greatest(row.form())
              : Optional.empty();
      if (greatest.isPresent()
          && greatest.get().signum() > 0
          && greatest.get().compareTo(width) < 0) {
        narrowest = row.form();
        width = greatest.get();
      }
    }
    int count = width.intValue() + 1;
    return Optional.ofNullable(narrowest)
        .map(
            form ->
                IntStream.range(0, count)
                    .mapToObj(v -> setting.region().where(form.plus(-v), Signs.ZERO))
                    .toList());
  }

  /**
   * Gives an induction a start: 0 for a variable with no bound, or one further on if the statement
   * is undefined or behaves otherwise at the first.
   */
  Optional<List<Region>> byStart(int movedBefore) {
    Region region = setting.region();
    List<Atom> candidates = Induction.candidates(left, setting);
    if (candidates.isEmpty() || movedBefore == MOST_STARTS_MOVED) {
      return Optional.empty();
    }
    Atom variable = candidates.get(movedBefore % candidates.size());
    List<Inequality> starts = Induction.starts(variable, setting.facts());
    Polynomial form = starts.isEmpty() ? Polynomial.of(variable) : starts.get(0).form();
    return Optional.of(
        List.of(region.where(form, Signs.POSITIVE), region.where(form, Signs.NON_POSITIVE)));
  }
}
