package org.quiddity.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.check.Claims.CHECKER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Step;
import org.quiddity.exact.Evaluator;
import org.quiddity.exact.Point;
import org.quiddity.exact.Undefined;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.paper.ShippedPaper;
import org.quiddity.prover.Outcome;
import org.quiddity.prover.Prover;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.verdict.Verdict;

/**
 * Changes one sign, coefficient or exponent of each shipped identity, in a side or in a def. If
 * that changes its value at a point drawn apart from the witness search, it must be refuted.
 */
class MutationTest {
  private static final int MUTANTS_OF_A_CLAIM = 40;
  private static final int SHOWN_TO_THE_PROVER = 5;
  private static final int POINTS = 6;
  private static final int DRAWS = 2_000;
  private static final List<Integer> PRIMES = List.of(2, 3, 5, 7, 11);

  private record Mutant(String change, Claim claim) {}

  @TestFactory
  Stream<DynamicTest> aMutantWithAnotherValueIsRefuted() {
    return ShippedPaper.claims().stream()
        .filter(claim -> Path.of(claim.heading().file()).startsWith("identities"))
        .filter(claim -> claim.ranges().isEmpty())
        .filter(claim -> claim.expectation() != Claim.Expectation.REFUTED)
        .map(claim -> DynamicTest.dynamicTest(claim.heading().id(), () -> mutate(claim)));
  }

  private static void mutate(Claim claim) {
    Random random = new Random(1);
    List<Point> points = allowedPoints(claim, random);
    List<Mutant> mutants = mutants(claim);
    Collections.shuffle(mutants, random);
    List<Mutant> changed =
        DeepStack.call(
            () ->
                mutants.stream()
                    .filter(mutant -> points.stream().anyMatch(p -> isFalseAt(mutant.claim(), p)))
                    .limit(MUTANTS_OF_A_CLAIM)
                    .toList());
    assertThat(changed).isNotEmpty();
    for (Mutant mutant : changed) {
      assertThat(CHECKER.check(mutant.claim()).verdict())
          .as(mutant.change())
          .isInstanceOf(Verdict.Refuted.class);
    }
    for (Mutant mutant : changed.stream().limit(SHOWN_TO_THE_PROVER).toList()) {
      Step step = mutant.claim().steps().get(0);
      assertThat(DeepStack.call(() -> Prover.prove(mutant.claim(), step, Map.of())))
          .as(mutant.change())
          .isInstanceOf(Outcome.Unproved.class);
    }
  }

  private static List<Mutant> mutants(Claim claim) {
    List<Mutant> mutants = new ArrayList<>();
    for (Step step : claim.steps()) {
      for (Edit edit : edits(step.left())) {
        mutants.add(mutant(claim, edit, claim.definitions(), edit.apply(), step.right()));
      }
      for (Edit edit : edits(step.right())) {
        mutants.add(mutant(claim, edit, claim.definitions(), step.left(), edit.apply()));
      }
      for (Definition def : claim.definitions().values()) {
        for (Edit edit : edits(def.body())) {
          Map<String, Definition> defs = new LinkedHashMap<>(claim.definitions());
          defs.put(def.name(), new Definition(def.name(), def.parameters(), edit.apply()));
          mutants.add(mutant(claim, edit, defs, step.left(), step.right()));
        }
      }
    }
    return mutants;
  }

  private static List<Edit> edits(Expr tree) {
    return Edit.of(tree, List.of()).stream().filter(edit -> edit.kind() != Edit.Kind.NAME).toList();
  }

  private static Mutant mutant(
      Claim claim, Edit edit, Map<String, Definition> definitions, Expr left, Expr right) {
    return new Mutant(
        edit.describe(),
        new Claim(
            claim.heading(),
            claim.variables(),
            claim.ranges(),
            claim.hypotheses(),
            claim.overRings(),
            definitions,
            List.of(new Step(1, 1, left, right, false)),
            Claim.Expectation.HOLDS,
            Optional.empty()));
  }

  private static List<Point> allowedPoints(Claim claim, Random random) {
    Evaluator evaluator = new Evaluator(claim);
    return Stream.generate(() -> draw(claim, evaluator, random))
        .limit(DRAWS)
        .filter(point -> isAllowed(claim, evaluator, point))
        .limit(POINTS)
        .toList();
  }

  private static Point draw(Claim claim, Evaluator evaluator, Random random) {
    Point point = Point.EMPTY;
    for (Map.Entry<String, Claim.Domain> variable : claim.variables().entrySet()) {
      Expr value =
          switch (variable.getValue()) {
            case PRIME -> Expr.integer(PRIMES.get(random.nextInt(PRIMES.size())));
            case INTEGER -> Expr.integer(random.nextInt(12) - 3L);
            case FIELD -> Expr.integer(random.nextInt(41) - 20L).over(Expr.integer(7));
          };
      point = point.with(variable.getKey(), evaluator.evaluate(value, Point.EMPTY));
    }
    return point;
  }

  private static boolean isAllowed(Claim claim, Evaluator evaluator, Point point) {
    try {
      return evaluator.holds(new Predicate.All(claim.hypotheses()), point);
    } catch (Undefined e) {
      return false;
    }
  }

  private static boolean isFalseAt(Claim claim, Point point) {
    Evaluator evaluator = new Evaluator(claim);
    try {
      return isAllowed(claim, evaluator, point)
          && !evaluator.sides(claim.steps().get(0), point).equal();
    } catch (Undefined | LimitExceeded noValue) {
      return false;
    }
  }
}
