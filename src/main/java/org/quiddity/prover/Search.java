package org.quiddity.prover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.rewrite.Anchors;
import org.quiddity.prover.rewrite.Context;
import org.quiddity.prover.rewrite.Guards;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Session;
import org.quiddity.prover.rewrite.Signal;
import org.quiddity.prover.rewrite.Split;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/**
 * Shows a goal on a region by cases. A case is closed in one of three ways only: its hypotheses
 * contradict one another, the statement is undefined throughout it, or the goal is met. Every split
 * covers the case it divides, and the first case that stays open ends the search.
 */
final class Search {
  private static final int MOST_NESTED_SPLITS = 100;
  private static final int MOST_RESTARTS = 1_000;

  /** A way to close a case whose direct attempt has failed. */
  interface Rescue {
    Rescue NONE = (setting, context, left) -> false;

    boolean closes(Setting.Ready setting, Context context, Set<Atom> left);
  }

  private final Workspace workspace;
  private final Goal goal;
  private final Rescue rescue;
  private final Mode mode;

  Search(Workspace workspace, Goal goal, Rescue rescue, Mode mode) {
    this.workspace = workspace;
    this.goal = goal;
    this.rescue = rescue;
    this.mode = mode;
  }

  /** Nothing if the goal holds throughout the region. */
  Optional<Obstacle> run(Region region) {
    return run(region, 0);
  }

  private Optional<Obstacle> run(Region start, int startsMoved) {
    workspace.countCase();
    if (start.choices().size() > MOST_NESTED_SPLITS) {
      throw new LimitExceeded("100 case splits within one another");
    }
    Region region = start;
    Anchors anchors = new Anchors();
    Optional<Facts> facts = Optional.empty();
    for (int restarts = 0; restarts < MOST_RESTARTS; restarts++) {
      try {
        Setting setting = Hypotheses.read(workspace, region, anchors);
        if (setting instanceof Setting.Simpler simpler) {
          region = simpler.region();
          anchors = new Anchors();
        } else if (setting instanceof Setting.Ready ready) {
          facts = Optional.of(ready.facts());
          return settle(ready, anchors, startsMoved);
        } else {
          return Optional.empty();
        }
      } catch (Signal.Restart movedAnchor) {
        Checkpoint.pass();
      } catch (Signal.NeedsCases needed) {
        return divide(region, facts, needed.split(), startsMoved);
      }
    }
    throw new LimitExceeded("1,000 fresh starts in one case");
  }

  private Optional<Obstacle> settle(Setting.Ready setting, Anchors anchors, int startsMoved) {
    Region region = setting.region();
    if (isExcluded(setting, anchors)) {
      return Optional.empty();
    }
    // Under an equation the vars are not independent, so none may be taken as generic.
    boolean constrained =
        setting.equations().generators().stream()
            .anyMatch(e -> e.variables().stream().anyMatch(Atom::isFieldVariable));
    Mode here = constrained ? mode.asPointwise() : mode;
    Context context = workspace.session(region.bindings(), anchors, here).under(setting.facts());
    String why;
    Set<Atom> left = Set.of();
    try {
      Optional<Set<Atom>> open = attempt(setting, context, anchors);
      if (open.isEmpty() || rescue.closes(setting, context, open.get())) {
        if (!region.choices().isEmpty() && !mode.total()) {
          workspace.trace.note(Trace.Kind.CASES, region::describe);
        }
        return Optional.empty();
      }
      left = open.get();
      why = Fallbacks.explain(left);
    } catch (Signal.Undefined undefined) {
      if (!mode.total()) {
        return Optional.empty();
      }
      why = "the statement is undefined";
    } catch (Signal.Stuck stuck) {
      why = stuck.reason();
    }
    Fallbacks fallbacks = new Fallbacks(setting, left);
    Optional<Split> split = fallbacks.byParity().or(fallbacks::byEquation);
    if (split.isPresent()) {
      return divide(region, Optional.of(setting.facts()), split.get(), startsMoved);
    }
    Optional<List<Region>> values = fallbacks.bySmallRange();
    if (values.isPresent()) {
      return all(values.get(), startsMoved);
    }
    Optional<Obstacle> obstacle =
        Optional.of(new Obstacle(why, region, Optional.of(setting.facts())));
    Optional<List<Region>> moved =
        rescue instanceof Induction ? fallbacks.byStart(startsMoved) : Optional.empty();
    return moved.isPresent() && all(moved.get(), startsMoved + 1).isEmpty()
        ? Optional.empty()
        : obstacle;
  }

  private boolean isExcluded(Setting.Ready setting, Anchors anchors) {
    Context context =
        workspace
            .session(setting.region().bindings(), anchors, Mode.POINTWISE)
            .under(setting.facts());
    for (Predicate guard : setting.region().guards()) {
      try {
        if (!Guards.holds(guard, context)) {
          return true;
        }
      } catch (Signal.Undefined nowhereDefined) {
        return true;
      } catch (Signal.Stuck unreadable) {
        // Leaving a hypothesis out is sound.
      }
    }
    return false;
  }

  private Optional<Set<Atom>> attempt(Setting.Ready setting, Context context, Anchors anchors) {
    Decision decision = workspace.decision(setting);
    try {
      return goal.attempt(context, decision);
    } catch (LimitExceeded limit) {
      Session inBlocks =
          workspace.session(setting.region().bindings(), anchors, context.mode().withBlocks());
      if (limit.isTimeout()
          || goal.attempt(inBlocks.under(setting.facts()), decision).isPresent()) {
        throw limit;
      }
      return Optional.empty();
    }
  }

  private Optional<Obstacle> divide(
      Region region, Optional<Facts> facts, Split split, int startsMoved) {
    if (workspace.claim.overRings() && split.variables().stream().anyMatch(Atom::isFieldVariable)) {
      return Optional.of(
          new Obstacle(
              "over rings, no case split on an element of the ring is valid", region, facts));
    }
    List<Region> cases = region.split(split, workspace.atoms);
    if (split instanceof Split.BySign bySign
        && cases.stream()
            .anyMatch(c -> region.facts().contains(c.facts().get(c.facts().size() - 1)))) {
      String why =
          "the sign of " + Printer.print(bySign.factor().toExpr()) + " could not be settled";
      return Optional.of(new Obstacle(why, region, facts));
    }
    return all(cases, startsMoved);
  }

  private Optional<Obstacle> all(List<Region> cases, int startsMoved) {
    for (Region region : cases) {
      Optional<Obstacle> obstacle = run(region, startsMoved);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    return Optional.empty();
  }
}
