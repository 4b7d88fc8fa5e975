package org.quiddity.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** The allowed points of a region, in order of the sum of the ranks of their {@link Choices}. */
final class SimplestPoints {
  private final Region region;
  private final boolean irrational;
  private final List<String> order;
  private final Queue<Branch> frontier =
      new PriorityQueue<>(
          Comparator.comparingInt(Branch::cost)
              .thenComparingInt(branch -> -branch.level())
              .thenComparingLong(Branch::age));
  private Optional<Point> alreadyComplete = Optional.empty();
  private long branches;

  private record Branch(Choices choices, int level, int rank, int cost, long age) {}

  /** Those that extend {@code start}. */
  SimplestPoints(Region region, Point start, boolean irrational) {
    this.region = region;
    this.irrational = irrational;
    this.order = region.open(start);
    if (region.allows(start)) {
      if (order.isEmpty()) {
        alreadyComplete = Optional.of(start);
      } else {
        open(start, 0, 0);
      }
    }
  }

  /** The next point, unless there is none or it takes more than this much work to find. */
  Optional<Point> next(long work) {
    Optional<Point> found = alreadyComplete;
    alreadyComplete = Optional.empty();
    long stop = region.evaluator().work() + work;
    while (found.isEmpty() && !frontier.isEmpty() && region.evaluator().work() < stop) {
      Branch branch = frontier.remove();
      Optional<Point> chosen = branch.choices().get(branch.rank());
      if (chosen.isPresent()) {
        frontier.add(
            new Branch(
                branch.choices(),
                branch.level(),
                branch.rank() + 1,
                branch.cost() + 1,
                branches++));
        if (branch.level() + 1 == order.size()) {
          found = chosen;
        } else {
          open(chosen.get(), branch.level() + 1, branch.cost());
        }
      }
    }
    return found;
  }

  private void open(Point point, int level, int cost) {
    Choices choices = new Choices(region, point, order.get(level), irrational);
    frontier.add(new Branch(choices, level, 0, cost, branches++));
  }
}
