package org.quiddity.exact;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Evaluates one step at allowed points until it finds a counterexample: the simplest points first,
 * then generic ones. It is seeded and metered, so every run tries the same points.
 */
public final class WitnessSearch {
  private static final int QUICK_POINTS = 12;
  private static final int CROSS_CHECK_POINTS = 18;
  private static final List<Integer> QUICK_SPREADS = List.of(3, 6);
  private static final int MODERATE_SPREAD = 12;
  private static final int QUICK_CONSTANTS = 2;
  private static final long QUICK_WORK = 200_000;

  private static final int THOROUGH_POINTS = 1_000;
  private static final List<Integer> THOROUGH_SPREADS = List.of(4, 8, 16, 60, 300, 5_000, 1 << 30);
  private static final int THOROUGH_ROUNDS = 8;
  private static final int POINTS_AT_A_LEAD = 12;
  private static final int THOROUGH_CONSTANTS = 24;
  private static final int MAX_GUARDS = 24;
  private static final long THOROUGH_WORK = 1_000_000;
  private static final long WORK_TO_FIND_A_POINT = 100_000;

  private final Evaluator evaluator;
  private final Region region;
  private final Point fixed;
  private final SimplestPoints simplest;
  private final RandomPoints random;

  // Both lists are shared by the steps of a chain.
  private final List<Point> genericPoints = new ArrayList<>();

  private final List<Point> simplePoints = new ArrayList<>();
  private boolean simplePointsRanOut;
  private boolean genericPointsDrawn;

  /** Searches the points that extend {@code fixed}, a case of the claim's {@code for} ranges. */
  public WitnessSearch(Evaluator evaluator, Point fixed) {
    this.evaluator = evaluator;
    this.region = Region.of(evaluator);
    this.fixed = fixed;
    this.simplest = new SimplestPoints(region, fixed, false);
    this.random = new RandomPoints(region);
  }

  /** A short search. It goes further only if it has found no point where the step is defined. */
  public Evidence quick(Claim.Step step) {
    Evidence evidence = new Evidence(step);
    Trial trial = new Trial(region, evidence);
    trial.allow(QUICK_WORK);
    trial.take(QUICK_POINTS, simplestFromTheStart());
    if (!evidence.isRefuted()) {
      genericPoints().forEach(trial::at);
      trial.allow(QUICK_WORK);
      nearConstants(trial, step, QUICK_CONSTANTS, true);
    }
    if (simplePoints.isEmpty() && genericPoints.isEmpty()) {
      region
          .sparingNoCost()
          .flatMap(wider -> new SimplestPoints(wider, fixed, false).next(WORK_TO_FIND_A_POINT))
          .ifPresent(trial::at);
    }
    trial.retryDearPoints();
    if (evidence.isBlank() && evidence.tooDear().isEmpty()) {
      thorough(evidence, List.of());
    }
    return evidence;
  }

  /** Fresh points for a step that has been proved, at which a wrong proof may show. */
  public void crossCheck(Evidence evidence) {
    Trial trial = new Trial(region, evidence);
    trial.allow(QUICK_WORK);
    trial.take(CROSS_CHECK_POINTS, simplestFromTheStart());
    trial.take(1, () -> random.next(fixed, MODERATE_SPREAD, false));
  }

  /** A longer search, which adds to the evidence, for a step that the prover could not settle. */
  public void thorough(Evidence evidence, List<Map<String, Expr>> leads) {
    if (region.variables().isEmpty()) {
      return;
    }
    List<Expr> sides = List.of(evidence.step().left(), evidence.step().right());
    Trial trial = new Trial(region, evidence);
    trial.allow(THOROUGH_WORK);
    for (Map<String, Expr> lead : leads) {
      pinned(lead).ifPresent(start -> explore(trial, region, start, POINTS_AT_A_LEAD));
    }
    trial.allow(THOROUGH_WORK);
    trial.take(THOROUGH_POINTS, simplestFromTheStart());
    trial.allow(THOROUGH_WORK);
    for (Predicate border : guardBorders(sides)) {
      explore(trial, region.narrowed(List.of(), List.of(border)), fixed, POINTS_AT_A_LEAD);
    }
    trial.allow(THOROUGH_WORK);
    nearConstants(trial, evidence.step(), THOROUGH_CONSTANTS, false);
    trial.allow(THOROUGH_WORK);
    for (int round = 0; round < (simplePoints.isEmpty() ? 1 : THOROUGH_ROUNDS); round++) {
      scatter(trial, false);
    }
    if (region.hasEquations()) {
      trial.allow(THOROUGH_WORK);
      SimplestPoints irrational = new SimplestPoints(region, fixed, true);
      trial.take(POINTS_AT_A_LEAD, () -> irrational.next(WORK_TO_FIND_A_POINT));
      scatter(trial, true);
    }
  }

  /**
   * An allowed point at which a divisor vanishes, so that a step is undefined.
   *
   * @param indices further integer variables, those of the sums around the divisor
   * @param vanishes that the division is carried out, and by zero
   */
  public Optional<Point> gap(List<String> indices, List<Predicate> vanishes) {
    Region zeros = region.narrowed(indices, vanishes);
    SimplestPoints points = new SimplestPoints(zeros, fixed, false);
    Stream<Point> simple =
        Stream.generate(() -> points.next(WORK_TO_FIND_A_POINT))
            .limit(POINTS_AT_A_LEAD)
            .takeWhile(Optional::isPresent)
            .map(Optional::get);
    return simple
        .filter(this::breaksAStep)
        .findFirst()
        .or(
            () ->
                new RandomPoints(zeros)
                    .next(fixed, MODERATE_SPREAD, false)
                    .filter(this::breaksAStep))
        .map(point -> point.endingIn(zeros.variables()));
  }

  /** The prover's account of when a division is carried out may be too wide, as in a recursion. */
  private boolean breaksAStep(Point point) {
    return evaluator.claim().steps().stream()
        .anyMatch(
            step -> Attempt.of(() -> evaluator.sides(step, point, Allowance.CHEAP)).isEmpty());
  }

  /** This many of the simplest points that extend {@code start}, and a generic one. */
  private static void explore(Trial trial, Region where, Point start, int count) {
    if (trial.goesOn()) {
      SimplestPoints points = new SimplestPoints(where, start, false);
      trial.take(count, () -> points.next(WORK_TO_FIND_A_POINT));
      trial.take(1, () -> new RandomPoints(where).next(start, MODERATE_SPREAD, false));
    }
  }

  /** Gives each variable in turn the values next to the step's first few constants. */
  private void nearConstants(Trial trial, Claim.Step step, int count, boolean integersOnly) {
    List<String> variables =
        region.variables().stream()
            .filter(variable -> !integersOnly || region.domain(variable) == Claim.Domain.INTEGER)
            .toList();
    if (variables.isEmpty()) {
      return;
    }
    List<Fraction> constants = Constants.in(List.of(step.left(), step.right()), evaluator, count);
    for (Fraction constant : constants) {
      for (String variable : variables) {
        neighbours(constant).forEach(near -> explore(trial, region, fixed.with(variable, near), 1));
      }
    }
  }

  private void scatter(Trial trial, boolean irrational) {
    THOROUGH_SPREADS.forEach(spread -> trial.take(1, () -> random.next(fixed, spread, irrational)));
  }

  private Supplier<Optional<Point>> simplestFromTheStart() {
    AtomicInteger index = new AtomicInteger();
    return () -> simplePoint(index.getAndIncrement());
  }

  private Optional<Point> simplePoint(int index) {
    if (index == simplePoints.size() && !simplePointsRanOut) {
      simplest
          .next(WORK_TO_FIND_A_POINT)
          .ifPresentOrElse(simplePoints::add, () -> simplePointsRanOut = true);
    }
    return index < simplePoints.size() ? Optional.of(simplePoints.get(index)) : Optional.empty();
  }

  private List<Point> genericPoints() {
    if (!genericPointsDrawn) {
      QUICK_SPREADS.forEach(
          spread -> random.next(fixed, spread, false).ifPresent(genericPoints::add));
      genericPointsDrawn = true;
    }
    return genericPoints;
  }

  private Optional<Point> pinned(Map<String, Expr> lead) {
    return Attempt.of(
        () -> {
          Point start = fixed;
          for (String variable : region.variables()) {
            Expr value = lead.get(variable);
            if (value != null && fixed.hasAll(evaluator.dependencies().variables(List.of(value)))) {
              start = start.with(variable, evaluator.evaluate(value, fixed, Allowance.CHEAP));
            }
          }
          return start;
        });
  }

  /** For each guard on the claim's own variables: its sides equal, and one apart. */
  private List<Predicate> guardBorders(List<Expr> sides) {
    List<Expr> trees = new ArrayList<>(sides);
    evaluator.dependencies().definitions(sides).forEach(used -> trees.add(used.body()));
    Set<Predicate> borders = new LinkedHashSet<>();
    for (Expr node : Trees.nodes(trees)) {
      if (node instanceof Expr.Cases cases) {
        cases.branches().stream()
            .flatMap(branch -> Hypothesis.comparisons(branch.guard()).stream())
            .filter(
                guard -> region.variables().containsAll(evaluator.dependencies().variables(guard)))
            .forEach(guard -> borders.addAll(borders(guard)));
      }
    }
    return borders.stream().limit(MAX_GUARDS).toList();
  }

  private static List<Predicate> borders(Predicate.Compare guard) {
    Predicate.Relation equal = Predicate.Relation.EQUAL;
    if (guard.relation() == equal || guard.relation() == Predicate.Relation.UNEQUAL) {
      return List.of(new Predicate.Compare(equal, guard.left(), guard.right()));
    }
    return List.of(
        new Predicate.Compare(equal, guard.left(), guard.right()),
        new Predicate.Compare(Predicate.Relation.LESS, guard.left(), guard.right()),
        new Predicate.Compare(Predicate.Relation.GREATER, guard.left(), guard.right()));
  }

  private static List<Fraction> neighbours(Fraction constant) {
    return List.of(
        constant, constant.plus(Fraction.ONE), constant.minus(Fraction.ONE), constant.negate());
  }
}
