package org.quiddity.exact;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.exact.Constraints.Bounds;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/**
 * The allowed values of one variable once some others are chosen, simplest first. They are found in
 * tiers, a dearer tier only when the cheaper ones are used up.
 */
final class Choices {
  private static final int NEAR = 5;
  private static final int FAR = 130;
  private static final int RANDOM_TRIES = 12;
  private static final int GENERIC_RANGE = 1 << 14;
  private static final int MAX_PRIME_BITS = 512;

  // What the search itself is reckoned to cost, in the evaluator's operations.
  private static final int WORK_OF_SOLVING = 100;
  private static final int WORK_OF_A_CANDIDATE = 10;

  private static final List<Fraction> SMALL_FRACTIONS = smallFractions();
  private static final List<Fraction> SHARES =
      List.of(Fraction.of(1, 2), Fraction.of(1, 3), Fraction.of(2, 3), Fraction.of(9, 10));

  private final Region region;
  private final Point point;
  private final String variable;
  private final Domain domain;
  private final Deque<Supplier<List<? extends Scalar>>> tiers = new ArrayDeque<>();
  private final Deque<Scalar> untried = new ArrayDeque<>();
  private final Set<Scalar> tried = new HashSet<>();
  private final List<Point> allowed = new ArrayList<>();
  private final Optional<Bounds> freeWithin;

  /** With {@code irrational}, an equation may be met by an algebraic number. */
  Choices(Region region, Point point, String variable, boolean irrational) {
    this.region = region;
    this.point = point;
    this.variable = variable;
    this.domain = region.domain(variable);
    region.evaluator().account(WORK_OF_SOLVING);
    Constraints constraints = region.constraints(point);
    Optional<Roots> solutions =
        Attempt.of(() -> constraints.solutions(variable)).flatMap(found -> found);
    if (solutions.isPresent()) {
      Roots roots = solutions.get();
      untried.addAll(irrational ? roots.all(variable, point.size()) : roots.rational());
      freeWithin = Optional.empty();
      return;
    }
    freeWithin =
        constraints.bounds(variable).map(found -> isIntegral() ? found.roundedInward() : found);
    freeWithin.ifPresent(
        bounds -> {
          tiers.add(() -> simplestFirst(bounds, near(bounds)));
          tiers.add(() -> simplestFirst(bounds, around(landmarks(bounds))));
          tiers.add(() -> simplestFirst(bounds, outward(bounds, FAR)));
          tiers.add(() -> simplestFirst(bounds, byBisection()));
        });
  }

  /** The point extended by the choice of this rank, counted from 0. */
  Optional<Point> get(int rank) {
    while (allowed.size() <= rank && !(untried.isEmpty() && tiers.isEmpty())) {
      Checkpoint.pass();
      if (untried.isEmpty()) {
        untried.addAll(tiers.remove().get());
      } else if (tried.add(untried.element())) {
        extendedBy(untried.remove()).ifPresent(allowed::add);
      } else {
        untried.remove();
      }
    }
    return rank < allowed.size() ? Optional.of(allowed.get(rank)) : Optional.empty();
  }

  /** One of the first few choices. */
  Optional<Point> anySimple(Random random) {
    return get(random.nextInt(NEAR)).or(() -> get(random.nextInt(2))).or(() -> get(0));
  }

  /**
   * A generic value for a {@code var}; for an integer, one within {@code spread} of the simplest.
   */
  Optional<Point> any(Random random, int spread) {
    for (int tries = 0; freeWithin.isPresent() && tries < RANDOM_TRIES; tries++) {
      Fraction value = draw(freeWithin.get(), random, spread);
      Optional<Point> chosen = extendedBy(domain == Domain.PRIME ? primeFrom(value, 1) : value);
      if (chosen.isPresent()) {
        return chosen;
      }
    }
    return anySimple(random);
  }

  private Fraction draw(Bounds bounds, Random random, int spread) {
    Fraction size = Fraction.of(1L + random.nextInt(isIntegral() ? spread : GENERIC_RANGE));
    Fraction offset = isIntegral() ? size : size.over(Fraction.of(1L + random.nextInt(NEAR)));
    Fraction direction = Fraction.of(random.nextInt(3) == 0 ? -1 : 1);
    for (Fraction sign : List.of(direction, direction.negate())) {
      Fraction value = bounds.anchor().plus(offset.times(sign));
      if (bounds.contains(value)) {
        return value;
      }
    }
    Fraction inside = between(bounds, Fraction.of(random.nextInt(GENERIC_RANGE), GENERIC_RANGE));
    return isIntegral() ? inside.ceiling() : inside;
  }

  private Optional<Point> extendedBy(Scalar value) {
    region.evaluator().account(WORK_OF_A_CANDIDATE);
    Point extended = point.with(variable, value);
    return region.allows(extended, variable) ? Optional.of(extended) : Optional.empty();
  }

  private boolean isIntegral() {
    return domain != Domain.FIELD;
  }

  /** The first few values, the ends of the range, and for a {@code var} some fractions. */
  private Stream<Fraction> near(Bounds bounds) {
    Stream<Fraction> values = Stream.concat(outward(bounds, NEAR), ends(bounds));
    if (isIntegral()) {
      return values;
    }
    Stream<Fraction> inside = SHARES.stream().map(share -> between(bounds, share));
    return Stream.concat(values, Stream.concat(Stream.of(SHARES.get(0)), inside));
  }

  private Stream<Fraction> outward(Bounds bounds, int count) {
    Fraction start = bounds.anchor().floor();
    if (domain == Domain.PRIME) {
      return Stream.iterate(primeFrom(start, 1), prime -> primeFrom(prime.plus(Fraction.ONE), 1))
          .limit(count);
    }
    Stream<Fraction> integers =
        IntStream.rangeClosed(-count, count).mapToObj(offset -> start.plus(Fraction.of(offset)));
    return isIntegral() || count <= NEAR
        ? integers
        : Stream.concat(integers, SMALL_FRACTIONS.stream());
  }

  private List<Fraction> landmarks(Bounds bounds) {
    List<Fraction> landmarks = new ArrayList<>(region.borders(point, variable));
    landmarks.addAll(ends(bounds).toList());
    landmarks.sort(null);
    for (int i = landmarks.size() - 1; i > 0; i--) {
      landmarks.add(landmarks.get(i - 1).plus(landmarks.get(i)).over(Fraction.TWO));
    }
    return landmarks;
  }

  private Stream<Fraction> byBisection() {
    List<Fraction> found = new ArrayList<>();
    for (Predicate.Compare compare : region.decidedBy(point, variable)) {
      found.addAll(Ladder.changes(value -> sign(compare, value), isIntegral()));
      found.addAll(
          Constants.in(List.of(compare.left(), compare.right()), region.evaluator(), NEAR));
    }
    return Stream.concat(around(found), Ladder.rungs(isIntegral()).stream());
  }

  private Optional<Integer> sign(Predicate.Compare compare, Fraction value) {
    Optional<Value> left = valueAt(compare.left(), value);
    Optional<Value> right = valueAt(compare.right(), value);
    return left.orElse(null) instanceof Fraction a && right.orElse(null) instanceof Fraction b
        ? Optional.of(Integer.signum(a.compareTo(b)))
        : Optional.empty();
  }

  private Optional<Value> valueAt(Expr expr, Fraction value) {
    region.evaluator().account(WORK_OF_A_CANDIDATE);
    return Attempt.of(
        () -> region.evaluator().evaluate(expr, point.with(variable, value), Allowance.CHEAP));
  }

  private Stream<Fraction> around(List<Fraction> landmarks) {
    List<Fraction> values = new ArrayList<>();
    for (Fraction landmark : landmarks) {
      Fraction floor = landmark.floor();
      if (domain == Domain.PRIME) {
        values.addAll(List.of(primeFrom(floor.plus(Fraction.ONE), 1), primeFrom(floor, -1)));
      } else {
        values.add(landmark);
        IntStream.rangeClosed(-2, 2).forEach(step -> values.add(floor.plus(Fraction.of(step))));
      }
    }
    return values.stream();
  }

  /** The nearest prime in this direction; the value itself if it is too large to look. */
  private static Fraction primeFrom(Fraction value, int direction) {
    if (value.compareTo(Fraction.TWO) <= 0) {
      return Fraction.TWO;
    }
    Fraction candidate = value;
    while (candidate.bits() <= MAX_PRIME_BITS && !candidate.isPrime()) {
      Checkpoint.pass();
      candidate = candidate.plus(Fraction.of(direction));
    }
    return candidate;
  }

  private static Stream<Fraction> ends(Bounds bounds) {
    return Stream.concat(Stream.ofNullable(bounds.low()), Stream.ofNullable(bounds.high()));
  }

  private static Fraction between(Bounds bounds, Fraction share) {
    return bounds.low() == null || bounds.high() == null
        ? bounds.anchor()
        : bounds.low().plus(bounds.high().minus(bounds.low()).times(share));
  }

  private static List<Fraction> simplestFirst(Bounds bounds, Stream<Fraction> values) {
    record Ranked(BigInteger simplicity, Fraction value) {}
    return values
        .filter(bounds::contains)
        .map(value -> new Ranked(Simplicity.of(value), value))
        .sorted(Comparator.comparing(Ranked::simplicity))
        .map(Ranked::value)
        .toList();
  }

  private static List<Fraction> smallFractions() {
    List<Fraction> fractions = new ArrayList<>();
    for (int denominator = 2; denominator <= 5; denominator++) {
      for (int numerator = -7; numerator <= 7; numerator++) {
        fractions.add(Fraction.of(numerator, denominator));
      }
    }
    return List.copyOf(fractions);
  }
}
