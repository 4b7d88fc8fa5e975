package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;

/**
 * What a repair changes, in the form of a printed erratum: for this, read that.
 *
 * @param restated the repaired claim's chain, where its sides do not pair off with the printed ones
 * @param added the hypotheses that only the repaired claim has
 * @param dropped those that only the printed claim has
 */
record Changes(
    List<Swap> swaps, List<Line> restated, List<SafeString> added, List<SafeString> dropped) {

  record Swap(SafeString printed, SafeString repaired) {}

  static Changes between(Claim printed, Claim repaired) {
    List<Swap> swaps = new ArrayList<>();
    List<Expr> before = sides(printed.steps());
    List<Expr> after = sides(repaired.steps());
    boolean paired = pair(before, after, side -> side, Formulas::side, swaps);
    pair(
        printed.definitions().values(),
        repaired.definitions().values(),
        Claim.Definition::body,
        Formulas::definition,
        swaps);
    List<SafeString> old = Formulas.givens(printed);
    List<SafeString> now = Formulas.givens(repaired);
    return new Changes(
        swaps,
        paired ? List.of() : Line.of(repaired.steps(), List.of()),
        without(now, old),
        without(old, now));
  }

  static List<Swap> between(Claim.Step printed, Claim.Step repaired) {
    List<Swap> swaps = new ArrayList<>();
    pair(sides(List.of(printed)), sides(List.of(repaired)), side -> side, Formulas::side, swaps);
    return swaps;
  }

  /** Pairs what went with what came, in order, and says whether there were as many of each. */
  private static <T> boolean pair(
      Collection<T> before,
      Collection<T> after,
      Function<T, Expr> formula,
      BiFunction<T, Set<Expr>, SafeString> typeset,
      List<Swap> swaps) {
    List<T> went = without(before, after);
    List<T> came = without(after, before);
    if (went.size() != came.size()) {
      return false;
    }
    for (int i = 0; i < went.size(); i++) {
      Expr old = formula.apply(went.get(i));
      Expr now = formula.apply(came.get(i));
      swaps.add(
          new Swap(
              typeset.apply(went.get(i), Difference.removed(old, now)),
              typeset.apply(came.get(i), Difference.added(old, now))));
    }
    return true;
  }

  private static List<Expr> sides(List<Claim.Step> steps) {
    List<Expr> sides = new ArrayList<>();
    for (Claim.Step step : steps) {
      if (sides.isEmpty() || !step.continuesChain()) {
        sides.add(step.left());
      }
      sides.add(step.right());
    }
    return sides;
  }

  private static <T> List<T> without(Collection<T> all, Collection<T> others) {
    List<T> rest = new ArrayList<>(all);
    others.forEach(rest::remove);
    return rest;
  }
}
