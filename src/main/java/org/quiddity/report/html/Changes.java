package org.quiddity.report.html;

import com.google.common.collect.Streams;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;
import org.quiddity.verdict.Repair;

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
    Optional<List<Swap>> steps =
        paired(sides(printed.steps()), sides(repaired.steps()), Changes::swapSide);
    List<Swap> swaps = new ArrayList<>(steps.orElse(List.of()));
    paired(printed.definitions().values(), repaired.definitions().values(), Changes::swapDefinition)
        .ifPresent(swaps::addAll);
    List<SafeString> old = Givens.of(printed);
    List<SafeString> now = Givens.of(repaired);
    return new Changes(
        swaps,
        steps.isPresent() ? List.of() : Line.of(repaired.steps(), List.of()),
        without(now, old),
        without(old, now));
  }

  static List<Swap> madeBy(Repair repair, Claim claim) {
    if (repair.definition().isPresent()) {
      Claim.Definition repaired = repair.definition().get();
      return List.of(
          swapDefinition(claim.definition(new Expr.Call(repaired.name(), List.of())), repaired));
    }
    Claim.Step printed = claim.steps().get(repair.repaired().number() - 1);
    return paired(sides(List.of(printed)), sides(List.of(repair.repaired())), Changes::swapSide)
        .orElse(List.of());
  }

  /** What went beside what came, in order, if there are as many of each. */
  private static <T> Optional<List<Swap>> paired(
      Collection<T> before, Collection<T> after, BiFunction<T, T, Swap> swap) {
    List<T> went = without(before, after);
    List<T> came = without(after, before);
    return went.size() == came.size()
        ? Optional.of(Streams.zip(went.stream(), came.stream(), swap).toList())
        : Optional.empty();
  }

  private static Swap swapSide(Expr printed, Expr repaired) {
    Flow old = new MathMl(Difference.removed(printed, repaired)).of(printed);
    Flow now = new MathMl(Difference.added(printed, repaired)).of(repaired);
    return new Swap(
        Formulas.htmlOrText(old.excerptBeside(now), () -> Printer.print(printed)),
        Formulas.htmlOrText(now.excerptBeside(old), () -> Printer.print(repaired)));
  }

  private static Swap swapDefinition(Claim.Definition printed, Claim.Definition repaired) {
    Flow old =
        Formulas.flow(printed, new MathMl(Difference.removed(printed.body(), repaired.body())));
    Flow now =
        Formulas.flow(repaired, new MathMl(Difference.added(printed.body(), repaired.body())));
    return new Swap(
        Formulas.htmlOrText(old, () -> ClaimWriter.write(printed)),
        Formulas.htmlOrText(now, () -> ClaimWriter.write(repaired)));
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
