package org.quiddity.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.quiddity.claim.Claim.Domain;

/** Generic allowed points, the same on every run. */
final class RandomPoints {
  private static final long SEED = 0x51DD17;
  private static final int TRIES = 6;
  private static final int WORK = 20_000;
  private static final int SMALL_SPREAD = 4;

  private final Region region;
  private final Random random = new Random(SEED);

  RandomPoints(Region region) {
    this.region = region;
  }

  /**
   * One that extends {@code start}, with integers up to {@code spread} from their simplest value.
   */
  Optional<Point> next(Point start, int spread, boolean irrational) {
    if (!region.allows(start)) {
      return Optional.empty();
    }
    Optional<Point> found = Optional.empty();
    long stop = region.evaluator().work() + WORK;
    for (int tries = 0;
        tries < TRIES && found.isEmpty() && region.evaluator().work() < stop;
        tries++) {
      found = draw(start, spread, irrational, tries);
    }
    return found;
  }

  private Optional<Point> draw(Point start, int spread, boolean irrational, int failures) {
    List<String> order = new ArrayList<>(region.open(start));
    if (region.hasEquations()) {
      // Equations are solved for whichever variables come last.
      Collections.shuffle(order, random);
      order.sort(Comparator.comparing(variable -> region.domain(variable) == Domain.FIELD));
    }
    Optional<Point> point = Optional.of(start);
    for (int i = 0; i < order.size() && point.isPresent(); i++) {
      Choices choices = new Choices(region, point.get(), order.get(i), irrational);
      // One integer may have to be far while another, an exponent, has to stay near.
      boolean stayNear =
          order.size() > 1 && spread > SMALL_SPREAD * SMALL_SPREAD && random.nextBoolean();
      point =
          random.nextInt(TRIES) < failures
              ? choices.anySimple(random)
              : choices.any(random, stayNear ? SMALL_SPREAD : spread);
    }
    return point;
  }
}
