package org.quiddity.prover.rewrite;

import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/** Decides a predicate throughout a case, reading it from the left as evaluation does. */
public final class Guards {
  private Guards() {}

  public static boolean holds(Predicate predicate, Context context) {
    if (predicate instanceof Predicate.Compare compare) {
      Terms difference = context.scalar(compare.left()).minus(context.scalar(compare.right()));
      return Questions.hasSign(difference.collapse(), Signs.of(compare.relation()), context);
    } else if (predicate instanceof Predicate.Parity parity) {
      Polynomial value = Integers.require(context.scalar(parity.operand()), context);
      Polynomial half = value.times(BigFraction.ONE_HALF);
      Polynomial floor =
          Integers.floor(half, context)
              .orElseThrow(
                  () ->
                      new Signal.Stuck(
                          "the parity of " + Printer.print(parity.operand()) + " is not known"));
      return floor.equals(half) == parity.even();
    } else if (predicate instanceof Predicate.Unit unit) {
      return Questions.hasSign(context.scalar(unit.operand()).collapse(), Signs.NON_ZERO, context);
    } else if (predicate instanceof Predicate.Not not) {
      return !holds(not.operand(), context);
    } else if (predicate instanceof Predicate.All all) {
      return all.operands().stream().allMatch(operand -> holds(operand, context));
    }
    return ((Predicate.Any) predicate).operands().stream().anyMatch(p -> holds(p, context));
  }
}
