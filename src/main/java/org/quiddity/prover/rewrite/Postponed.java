package org.quiddity.prover.rewrite;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;

/**
 * Stand-ins for the arguments of defs that have no value in this case. A def abbreviates, so an
 * argument matters only where the body uses it: until then it may be undefined, and the case may
 * not be split on a part of it that may be.
 */
final class Postponed {
  /** The argument is undefined unless it waits for a split. */
  private record Argument(Optional<Split> split, Shapes.Shape shape) {}

  private final Map<Argument, Value> standIns = new HashMap<>();
  private final IdentityHashMap<Value, Argument> arguments = new IdentityHashMap<>();

  Value standIn(Optional<Split> split, Shapes.Shape shape, Atoms atoms) {
    Argument argument = new Argument(split, shape);
    Value standIn =
        standIns.computeIfAbsent(argument, unused -> Terms.of(atoms.scratch(-1 - standIns.size())));
    arguments.put(standIn, argument);
    return standIn;
  }

  boolean isStandIn(Value value) {
    return arguments.containsKey(value);
  }

  /** The value of a parameter that is used. */
  Value use(Value value) {
    Argument argument = arguments.get(value);
    if (argument == null) {
      return value;
    }
    throw argument.split().<Signal>map(Signal.NeedsCases::new).orElseGet(Signal.Undefined::new);
  }

  Shapes.Shape shape(Value value) {
    Argument argument = arguments.get(value);
    return argument == null ? Shapes.Shape.of(value) : argument.shape();
  }
}
