package org.quiddity.prover;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.claim.Claim;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Sizes;
import org.quiddity.prover.rewrite.Recursion;
import org.quiddity.prover.rewrite.Shapes;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Finds every division in a claim's steps, through its defs, with the guards under which it is
 * carried out. Each divisor is cut into the factors that its writing shows.
 */
final class Divisions {
  private static final int MOST_CALLS = 20_000;

  /** What the names mean at a place, as expressions in the claim's variables and the indices. */
  private record Place(
      Map<String, Expr> names, List<String> indices, List<Predicate> guards, Set<String> open) {
    Place guarded(Predicate guard) {
      return new Place(names, indices, Region.appended(guards, guard), open);
    }

    Place naming(Map<String, Expr> other) {
      return new Place(other, indices, guards, open);
    }
  }

  private final Claim claim;
  private final Map<String, Expr> fixed;
  private final Shapes shapes;
  private final Set<Divisor> found = new LinkedHashSet<>();
  private final Set<List<Object>> walkedCalls = new HashSet<>();

  /** The indices that stand for a recursive def's changing argument, which need be no integer. */
  private final Set<String> accumulators = new HashSet<>();

  /** Whether the walk is at an element of any ring, where a constant may be no unit. */
  private boolean inRing;

  Divisions(Claim claim, Map<String, Expr> fixed) {
    this.claim = claim;
    this.fixed = fixed;
    this.inRing = claim.overRings();
    this.shapes = new Shapes(claim, fixed);
    Place top = new Place(Map.of(), List.of(), List.of(), Set.of());
    for (Claim.Step step : claim.steps()) {
      if (!step.continuesChain()) {
        walk(step.left(), top);
      }
      walk(step.right(), top);
    }
  }

  Set<Divisor> found() {
    return found;
  }

  /** Takes an index or a variable. */
  boolean isInteger(String name) {
    Expr value = fixed.get(name);
    return value == null
        ? !accumulators.contains(name) && claim.variables().get(name) != Claim.Domain.FIELD
        : Countdown.isInteger(value instanceof Expr.Negate negate ? negate.operand() : value);
  }

  private void walk(Expr expr, Place place) {
    Checkpoint.pass();
    if (expr instanceof Expr.Series series) {
      walkNumber(series.low(), place);
      walkNumber(series.high(), place);
      walk(series.body(), inside(series, place));
    } else if (expr instanceof Expr.Cases cases) {
      Place rest = place;
      for (Expr.Branch branch : cases.branches()) {
        Place reached = rest;
        Trees.operands(branch.guard()).forEach(operand -> walkNumber(operand, reached));
        Predicate guard = Trees.mapOperands(branch.guard(), operand -> closed(operand, place));
        walk(branch.value(), rest.guarded(guard));
        rest = rest.guarded(new Predicate.Not(guard));
      }
    } else {
      List<Expr> children = Trees.children(expr);
      for (int at = 0; at < children.size(); at++) {
        if (takesNumber(expr, at)) {
          walkNumber(children.get(at), place);
        } else {
          walk(children.get(at), place);
        }
      }
      divisionAt(expr, place);
    }
  }

  private static boolean takesNumber(Expr expr, int position) {
    return expr instanceof Expr.Apply apply
        ? apply.function() == Builtin.FLOOR || apply.function() == Builtin.FACTORIAL
        : position == 1
            && expr instanceof Expr.Binary binary
            && binary.operator() == Expr.Operator.POWER;
  }

  /** Even over rings, an exponent such as n*(n + 1)/2 is worked out in the rationals. */
  private void walkNumber(Expr expr, Place place) {
    boolean before = inRing;
    inRing = false;
    walk(expr, place);
    inRing = before;
  }

  private void divisionAt(Expr expr, Place place) {
    if (expr instanceof Expr.Call call) {
      walkBody((Expr.Call) closed(call, place), place);
    } else if (expr instanceof Expr.Literal literal && inRing) {
      BigFraction value = Numbers.exactly(literal.value());
      divideBy(Expr.integer(value.getDenominator()), place);
    } else if (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.DIVIDE) {
      divideBy(closed(binary.right(), place), place);
    } else if (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.POWER) {
      whenSignIs(-1, closed(binary.right(), place), place)
          .ifPresent(there -> divideBy(determinant(closed(binary.left(), place)), there));
    }
  }

  /** The place with the guard that the exponent has this sign, unless it plainly has not. */
  private static Optional<Place> whenSignIs(int sign, Expr exponent, Place place) {
    boolean negated = exponent instanceof Expr.Negate;
    Expr magnitude = exponent instanceof Expr.Negate negate ? negate.operand() : exponent;
    if (magnitude instanceof Expr.Literal literal) {
      return Optional.of(place)
          .filter(unused -> literal.value().signum() * (negated ? -1 : 1) == sign);
    }
    Predicate.Relation relation = sign < 0 ? Predicate.Relation.LESS : Predicate.Relation.GREATER;
    return Optional.of(place.guarded(new Predicate.Compare(relation, exponent, Expr.integer(0))));
  }

  /** The scalar that is a unit exactly where the base is. */
  Expr determinant(Expr base) {
    return shapes.isMatrix(base) ? new Expr.Apply(Builtin.DET, List.of(base)) : base;
  }

  private void divideBy(Expr divisor, Place place) {
    if (divisor instanceof Expr.Negate negate) {
      divideBy(negate.operand(), place);
    } else if (divisor instanceof Expr.Binary binary
        && binary.operator() == Expr.Operator.MULTIPLY) {
      divideBy(binary.left(), place);
      divideBy(binary.right(), place);
    } else if (divisor instanceof Expr.Binary binary && binary.operator() == Expr.Operator.DIVIDE) {
      divideBy(binary.left(), place);
    } else if (divisor instanceof Expr.Binary binary && binary.operator() == Expr.Operator.POWER) {
      whenSignIs(1, binary.right(), place).ifPresent(there -> divideBy(binary.left(), there));
    } else if (divisor instanceof Expr.Series series && series.kind() == Expr.SeriesKind.PRODUCT) {
      Place inside = inside(series, place.naming(Map.of()));
      divideBy(closed(series.body(), inside), inside);
    } else if (inRing
        || !(divisor instanceof Expr.Literal literal)
        || literal.value().signum() == 0) {
      found.add(new Divisor(divisor, place.indices(), place.guards()));
    }
  }

  private void walkBody(Expr.Call call, Place place) {
    Sizes.checkWritten(call);
    if (!walkedCalls.add(List.of(call, place.indices(), place.guards(), inRing))
        || place.open().contains(call.name())) {
      return;
    } else if (walkedCalls.size() > MOST_CALLS) {
      throw new LimitExceeded("20,000 calls searched for divisors");
    }
    Claim.Definition definition = claim.definition(call);
    Recursion recursion = Recursion.of(definition, claim);
    Set<String> open = new HashSet<>(place.open());
    open.add(call.name());
    Place body = new Place(Map.of(), place.indices(), place.guards(), open);
    Map<String, Expr> names = new HashMap<>();
    for (int at = 0; at < call.arguments().size(); at++) {
      String parameter = definition.parameters().get(at);
      Expr argument = call.arguments().get(at);
      if (recursion.changing().contains(at)) {
        // One walk stands for all depths: the parameter takes any value that it might reach.
        String index = freshName(parameter, body);
        Optional<List<Predicate>> reach =
            Trees.freeVariables(argument).stream().allMatch(this::isInteger)
                ? Countdown.reach(definition, at, claim, new Expr.Variable(index), argument)
                : Optional.empty();
        if (reach.isEmpty()) {
          accumulators.add(index);
        }
        body = new Place(Map.of(), Region.appended(body.indices(), index), body.guards(), open);
        for (Predicate guard : reach.orElse(List.of())) {
          body = body.guarded(guard);
        }
        argument = new Expr.Variable(index);
      }
      names.put(parameter, argument);
    }
    walk(definition.body(), body.naming(names));
  }

  private Place inside(Expr.Series series, Place place) {
    Expr.Variable index = new Expr.Variable(freshName(series.index(), place));
    Map<String, Expr> names = new HashMap<>(place.names());
    names.put(series.index(), index);
    return new Place(
            names, Region.appended(place.indices(), index.name()), place.guards(), place.open())
        .guarded(
            new Predicate.Compare(Predicate.Relation.AT_LEAST, index, closed(series.low(), place)))
        .guarded(
            new Predicate.Compare(Predicate.Relation.AT_MOST, index, closed(series.high(), place)));
  }

  private String freshName(String stem, Place place) {
    String name = stem;
    while (claim.variables().containsKey(name)
        || fixed.containsKey(name)
        || place.indices().contains(name)) {
      name += "_";
    }
    return name;
  }

  /**
   * The expression with the place's names put in. An index within it is renamed out of their way.
   */
  private Expr closed(Expr expr, Place place) {
    if (place.names().isEmpty()) {
      return expr;
    } else if (expr instanceof Expr.Variable variable) {
      return place.names().getOrDefault(variable.name(), expr);
    } else if (expr instanceof Expr.Series series) {
      Place inside = inside(series, place);
      return new Expr.Series(
          series.kind(),
          inside.indices().get(place.indices().size()),
          closed(series.low(), place),
          closed(series.high(), place),
          closed(series.body(), inside));
    }
    return Trees.mapChildren(expr, child -> closed(child, place));
  }
}
