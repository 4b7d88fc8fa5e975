package org.quiddity.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Expr;

/**
 * The values of calls of defs. A call is known by its arguments and by the claim's variables that
 * the def reaches, so points share whatever they have in common.
 */
final class Memo {
  /** About 32 MB. When it is full it is emptied, which costs time and changes no value. */
  private static final long CAPACITY_BITS = 256_000_000;

  private static final long BITS_OF_AN_ENTRY = 3_000;

  private final Dependencies dependencies;
  private final Map<String, Reach> reaches = new HashMap<>();
  private final Map<Key, Value> values = new HashMap<>();
  private long bitsHeld;

  record Key(String name, List<Value> inputs) {}

  private record Reach(Set<String> variables, boolean needsArgumentsAsWritten) {}

  Memo(Dependencies dependencies) {
    this.dependencies = dependencies;
  }

  /** Null if the call's value depends on more than the values of its arguments. */
  @Nullable Key key(Definition definition, List<Value> arguments, Point point) {
    Reach reach = reaches.computeIfAbsent(definition.name(), this::reach);
    if (reach.needsArgumentsAsWritten() && !arguments.isEmpty()) {
      return null;
    }
    List<Value> inputs = new ArrayList<>(arguments);
    reach.variables().forEach(variable -> inputs.add(point.get(variable)));
    return new Key(definition.name(), inputs);
  }

  @Nullable Value get(Key key) {
    return values.get(key);
  }

  void put(Key key, Value value) {
    if (bitsHeld > CAPACITY_BITS) {
      values.clear();
      bitsHeld = 0;
    }
    values.put(key, value);
    bitsHeld += BITS_OF_AN_ENTRY + value.bits();
    key.inputs().forEach(input -> bitsHeld += input.bits());
  }

  private Reach reach(String name) {
    Expr call = new Expr.Call(name, List.of());
    return new Reach(dependencies.variables(List.of(call)), dependencies.differentiates(call));
  }
}
