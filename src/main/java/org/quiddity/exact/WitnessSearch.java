package org.quiddity.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/**
 * Evaluates one step at allowed points until it finds a counterexample: the simplest points first,
 * then generic ones. It is seeded and metered, so every run tries the same points.
 */
public final class WitnessSearch {
  private static final int QUICK_POINTS = 14;
  private static final List<Integer> QUICK_SPREADS = List.of(3, 6);
  private static final List<Integer> CROSS_CHECK_SPREADS = List.of(12);
  private static final long QUICK_WORK = 200_000;

  private static final int THOROUGH_POINTS = 1_000;
  private static final List<Integer> THOROUGH_SPREADS = List.of(4, 8, 16, 60, 300, 5_000, 1 << 30);
  private static final int THOROUGH_ROUNDS = 8;
  private static final int POINTS_AT_A_LEAD = 12;
  private static final int MAX_GUARDS = 24;
  private static final long THOROUGH_WORK = 1_000_000;
  private static final long WORK_TO_FIND_A_POINT = 100_000;
  private static final int DEAR_POINTS = 4;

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
    Trial trial = new Trial(evidence);
    trial.simplest(QUICK_POINTS, QUICK_WORK);
    trial.allow(QUICK_WORK);
    if (trial.goesOn()) {
      genericPoints().forEach(trial::atAnyPoint);
    }
    if (evidence.isBlank() && evidence.tooDear().isEmpty()) {
      thorough(evidence, List.of());
    }
    if (evidence.isBlank()) {
      trial.dearPoints();
    }
    return evidence;
  }

  /** A few fresh points for a step that has been proved, at which a wrong proof may show. */
  public void crossCheck(Evidence evidence) {
    Trial trial = new Trial(evidence);
    trial.allow(QUICK_WORK);
    CROSS_CHECK_SPREADS.forEach(spread -> trial.generic(random, fixed, spread, false));
  }

  /** A longer search, which adds to the evidence, for a step that the prover could not settle. */
  public void thorough(Evidence evidence, List<Map<String, Expr>> leads) {
    if (region.variables().isEmpty()) {
      return;
    }
    Trial trial = new Trial(evidence);
    trial.allow(THOROUGH_WORK);
    leads.forEach(lead -> pinned(lead).ifPresent(start -> trial.around(region, start)));
    trial.simplest(THOROUGH_POINTS, THOROUGH_WORK);

    List<Expr> sides = List.of(evidence.step().left(), evidence.step().right());
    trial.allow(THOROUGH_WORK);
    for (Predicate border : guardBorders(sides)) {
      trial.around(region.narrowed(List.of(), List.of(border)), fixed);
    }
    trial.allow(THOROUGH_WORK);
    for (Fraction constant : Constants.in(sides, evaluator)) {
      for (String variable : region.variables()) {
        for (Fraction value : neighbours(constant)) {
          trial.few(region, fixed.with(variable, value), 1);
        }
      }
    }
    trial.allow(THOROUGH_WORK);
    for (int round = 0; round < THOROUGH_ROUNDS; round++) {
      THOROUGH_SPREADS.forEach(spread -> trial.generic(random, fixed, spread, false));
    }
    if (region.hasEquations()) {
      trial.allow(THOROUGH_WORK);
      trial.irrational();
    }
  }

  /**
   * An allowed point that meets further conditions, which may have integer variables of their own.
   */
  public Optional<Point> pointWhere(List<String> integers, List<Predicate> conditions) {
    Region narrowed = region.narrowed(integers, conditions);
    return new SimplestPoints(narrowed, fixed, false)
        .next(WORK_TO_FIND_A_POINT)
        .or(() -> new RandomPoints(narrowed).next(fixed, QUICK_SPREADS.get(0), false))
        .map(point -> point.endingIn(narrowed.variables()));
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
    for (Expr node : Dependencies.nodes(trees)) {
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

  /**
   * One pass over points for one step, which ends at a counterexample or when its work is spent.
   */
  private final class Trial {
    private final Evidence evidence;
    private final Set<Point> seen;
    private long stop;

    Trial(Evidence evidence) {
      this.evidence = evidence;
      this.seen = new HashSet<>(evidence.agreements());
    }

    void allow(long work) {
      stop = evaluator.work() + work;
    }

    boolean goesOn() {
      return !evidence.isRefuted() && evaluator.work() < stop;
    }

    void simplest(int count, long work) {
      allow(work);
      for (int index = 0; index < count && goesOn(); index++) {
        Optional<Point> point = simplePoint(index);
        if (point.isEmpty()) {
          return;
        }
        at(point.get());
      }
    }

    void around(Region where, Point start) {
      few(where, start, POINTS_AT_A_LEAD);
    }

    /** This many of the simplest points that extend {@code start}, and a generic one. */
    void few(Region where, Point start, int count) {
      if (goesOn()) {
        drain(new SimplestPoints(where, start, false), count);
        generic(new RandomPoints(where), start, QUICK_SPREADS.get(1), false);
      }
    }

    void irrational() {
      drain(new SimplestPoints(region, fixed, true), POINTS_AT_A_LEAD);
      THOROUGH_SPREADS.forEach(spread -> generic(random, fixed, spread, true));
    }

    void generic(RandomPoints source, Point start, int spread, boolean irrational) {
      if (goesOn()) {
        source.next(start, spread, irrational).ifPresent(this::atAnyPoint);
      }
    }

    private void drain(SimplestPoints source, int count) {
      for (int taken = 0; taken < count && goesOn(); taken++) {
        Optional<Point> point = source.next(WORK_TO_FIND_A_POINT);
        if (point.isEmpty()) {
          return;
        }
        atAnyPoint(point.get());
      }
    }

    /** Like {@link #at}, but a counterexample is then made as simple as it can be. */
    void atAnyPoint(Point point) {
      if (!evidence.isRefuted()) {
        at(point);
        if (evidence.isRefuted()) {
          at(new Shrinker(region, this::refutes).shrink(point));
        }
      }
    }

    private boolean refutes(Point point) {
      return Attempt.of(() -> !evaluator.sides(evidence.step(), point, Allowance.CHEAP).equal())
          .orElse(false);
    }

    private void at(Point point) {
      if (seen.add(point) && !compare(point, Allowance.CHEAP)) {
        evidence.tooDear().add(point);
      }
    }

    /** Tries the simplest of the points that were too dear again, under the full limits. */
    void dearPoints() {
      for (Point point : evidence.tooDear().stream().limit(DEAR_POINTS).toList()) {
        if (!compare(point, Allowance.FULL) || !evidence.isBlank()) {
          return;
        }
      }
    }

    /** Says whether the evaluation stayed within the allowance. */
    private boolean compare(Point unordered, Allowance allowance) {
      Point point = unordered.endingIn(region.variables());
      try {
        evidence.compared(point, evaluator.sides(evidence.step(), point, allowance));
      } catch (Undefined e) {
        evidence.undefined(point, e);
      } catch (LimitExceeded e) {
        if (e.isTimeout()) {
          throw e;
        } else if (allowance.equals(Allowance.FULL)) {
          evidence.pastLimit(String.valueOf(e.getMessage()));
        }
        return false;
      }
      return true;
    }
  }
}
