package org.quiddity.latex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;
import org.quiddity.verdict.Verdict;

/**
 * Tests whether the sides of a step differ by one monomial, as when a term was left out. As a
 * condition, such an equation could only say that a variable is zero.
 */
final class SingleTerm {
  private static final String DIFFERENCE = "difference";

  private SingleTerm() {}

  /** A monomial D has D(uv)D(1) = D(u)D(v), which is tried at one pair of points. */
  static boolean separatesSides(Claim claim, Checker checker) {
    if (!claim.definitions().isEmpty()
        || !claim.variables().values().stream().allMatch(Claim.Domain.FIELD::equals)) {
      return false;
    }
    List<String> names = List.copyOf(claim.variables().keySet());
    Claim.Step step = claim.steps().get(0);
    IntToLongFunction u = i -> 101 + 6L * i * i;
    IntToLongFunction v = i -> 211 + 12L * i;
    Expr left = at(names, i -> u.applyAsLong(i) * v.applyAsLong(i)).times(at(names, i -> 1));
    Expr right = at(names, u).times(at(names, v));
    Claim test =
        new Claim(
            claim.heading(),
            Map.of(),
            List.of(),
            List.of(),
            false,
            Map.of(
                DIFFERENCE,
                new Claim.Definition(DIFFERENCE, names, step.left().minus(step.right()))),
            List.of(new Claim.Step(1, step.line(), left.over(right), Expr.integer(1), false)),
            Claim.Expectation.HOLDS,
            Optional.empty());
    return checker.check(test).verdict() instanceof Verdict.Proved;
  }

  private static Expr at(List<String> names, IntToLongFunction value) {
    return new Expr.Call(
        DIFFERENCE,
        IntStream.range(0, names.size())
            .mapToObj(i -> Expr.integer(value.applyAsLong(i)))
            .toList());
  }
}
