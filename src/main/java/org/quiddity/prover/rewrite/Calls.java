package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.quiddity.claim.Claim;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/**
 * Defs and lets. A call is replaced by the body, read with the values of the arguments, so no name
 * is ever captured. A recursive def with a symbolic counter is unfolded down to the least counter
 * in the statement, where it is an atom.
 *
 * <p>The atom's expression lists, after the arguments, the values of the claim's variables that the
 * def reaches, so that it means the same in any context.
 */
final class Calls {
  private static final int DEEPEST = 5_000;
  private static final int FARTHEST_FROM_ANCHOR = 32;

  private final Claim.Definition definition;
  private final Recursion recursion;
  private final Context context;

  private Calls(Claim.Definition definition, Recursion recursion, Context context) {
    this.definition = definition;
    this.recursion = recursion;
    this.context = context;
  }

  static Value value(Expr.Call call, Context context) {
    Claim.Definition definition = context.session.claim.definition(call);
    Recursion recursion =
        context.session.recursions.computeIfAbsent(
            call.name(), unused -> Recursion.of(definition, context.session.claim));
    List<Value> arguments =
        new ArrayList<>(call.arguments().stream().map(a -> argument(a, context)).toList());
    if (arguments.size() == definition.parameters().size()) {
      Context outermost = context.withGlobals(context.globals);
      recursion.globals().forEach(name -> arguments.add(outermost.value(new Expr.Variable(name))));
    }
    Calls calls = new Calls(definition, recursion, context);
    List<Object> key =
        List.of(
            call.name(),
            arguments,
            context.facts,
            context.globals,
            context.unfolding.symbolic(),
            context.unfolding.assumed());
    return context.session.remember(key, () -> calls.apply(arguments));
  }

  private static Value argument(Expr expr, Context context) {
    Optional<Split> split;
    try {
      return context.value(expr);
    } catch (Signal.Undefined undefined) {
      split = Optional.empty();
    } catch (Signal.NeedsCases needed) {
      if (needed.split().isOnVariables()) {
        throw needed;
      }
      split = Optional.of(needed.split());
    }
    return context.session.postponed.standIn(split, context.shape(expr), context.facts.atoms());
  }

  private Value apply(List<Value> arguments) {
    if (recursion.counters().stream().allMatch(at -> arguments.get(at).atoms().isEmpty())) {
      return unfold(arguments, context.unfolding(context.unfolding.deeper(false)));
    }
    if (arguments.stream().anyMatch(context.session.postponed::isStandIn)) {
      throw notDefined();
    }
    List<Object> family = new ArrayList<>(List.of(definition.name()));
    BigInteger offset = BigInteger.ZERO;
    for (int at : recursion.counters()) {
      Polynomial counter = Integers.require(Arithmetic.scalar(arguments.get(at)), context);
      family.add(counter.withoutConstant());
      offset = offset.add(counter.constantTerm().getNumerator());
    }
    Anchors anchors = context.session.anchors;
    BigInteger anchor =
        context.unfolding.symbolic()
            ? anchors.find(family).orElse(offset)
            : anchors.least(family, offset);
    BigInteger above = offset.subtract(anchor);
    if (above.signum() > 0
        && above.compareTo(BigInteger.valueOf(FARTHEST_FROM_ANCHOR)) <= 0
        && !isAssumed()) {
      return unfold(arguments, context.unfolding(context.unfolding.deeper(true)));
    }
    return atom(arguments);
  }

  private Value unfold(List<Value> arguments, Context place) {
    if (place.unfolding.depth() > DEEPEST) {
      throw new LimitExceeded("5,000 nested calls in a claim to be proved");
    }
    int count = definition.parameters().size();
    Map<String, Value> globals = new HashMap<>(recursion.recursive() ? Map.of() : place.globals);
    for (int at = count; at < arguments.size(); at++) {
      globals.put(recursion.globals().get(at - count), arguments.get(at));
    }
    Context body = place.withGlobals(globals);
    for (int at = 0; at < count; at++) {
      body = body.with(definition.parameters().get(at), arguments.get(at));
    }
    return body.value(definition.body());
  }

  private Value atom(List<Value> arguments) {
    List<Expr> written =
        arguments.stream()
            .map(a -> a instanceof Terms terms ? terms.collapse().toExpr() : a.toExpr())
            .toList();
    Expr call = new Expr.Call(definition.name(), written);
    if (recursion.counters().size() != 1) {
      throw new Signal.Stuck(Printer.print(call) + " recurs on more than one symbolic argument");
    }
    return requireDefined(arguments) instanceof Matrix shape
        ? Matrix.of(shape.rows(), shape.columns(), (i, j) -> OpenSeries.entry(call, i, j, context))
        : Terms.of(context.opaque(call, false));
  }

  private boolean isAssumed() {
    return context.unfolding.assumed().filter(d -> d.name().equals(definition.name())).isPresent();
  }

  /**
   * Shows by strong induction on the counter that the call is defined, has one shape, and in
   * generic mode is a rational function: so is the body, from the least counter up, if earlier
   * calls are. Returns a value of that shape.
   */
  private Value requireDefined(List<Value> arguments) {
    int position = recursion.counters().get(0);
    Polynomial counter = Integers.require(Arithmetic.scalar(arguments.get(position)), context);
    List<Value> others = new ArrayList<>(arguments);
    others.remove(position);
    if (isAssumed()) {
      Unfolding.Defined known = context.unfolding.assumed().orElseThrow();
      Polynomial below = Integers.require(known.below(), context);
      if (!known.others().equals(others)
          || !Questions.isAtLeastZero(counter.minus(known.from()), context)
          || !Questions.isAtLeastZero(below.minus(counter).plus(-1), context)) {
        throw notDefined();
      }
      return known.shape();
    }
    Polynomial from = Polynomial.of(context.facts.least(counter).orElseThrow(this::notDefined));
    BiFunction<Context, Terms, Value> at =
        (place, value) -> {
          List<Value> there = new ArrayList<>(arguments);
          there.set(position, value);
          return unfold(there, place);
        };
    try {
      Value shape = at.apply(context.unfolding(context.unfolding.deeper(true)), Terms.of(from));
      Ranges.Body body =
          (place, value) -> {
            Unfolding.Defined known =
                new Unfolding.Defined(definition.name(), others, from, value, shape);
            Unfolding assuming =
                new Unfolding(place.unfolding.depth() + 1, true, Optional.of(known));
            if (!Shapes.Shape.of(at.apply(place.unfolding(assuming), value))
                .equals(Shapes.Shape.of(shape))) {
              throw notDefined();
            }
            return Terms.ZERO;
          };
      // Going past the counter leaves room for the base cases, with no split on its value.
      new Ranges(Expr.SeriesKind.SUM, piece -> Terms.ZERO, context)
          .fold(from, counter.plus(FARTHEST_FROM_ANCHOR), body);
      return shape;
    } catch (Signal.Undefined atSomeCounter) {
      throw notDefined();
    } catch (Signal.NeedsCases needed) {
      // The statement need not reach the counter that asked.
      throw needed.split().isOnVariables() ? needed : notDefined();
    }
  }

  private Signal.Stuck notDefined() {
    return new Signal.Stuck(
        "the recursion of "
            + definition.name()
            + " is not shown to end; a lower bound on its argument might help");
  }
}
