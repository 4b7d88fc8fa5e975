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
  private final Map<String, Set<String>> reaches = new HashMap<>();
  private final Map<Key, Value> values = new HashMap<>();
  private long bitsHeld;

  record Key(String name, List<Value> inputs) {}

  Memo(Dependencies dependencies) {
    this.dependencies = dependencies;
  }

  Key key(Definition definition, List<Value> arguments, Point point) {
    List<Value> inputs = new ArrayList<>(arguments);
    for (String variable : reaches.computeIfAbsent(definition.name(), this::variablesReached)) {
      inputs.add(point.get(variable));
    }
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

  private Set<String> variablesReached(String name) {
    return dependencies.variables(List.of(new Expr.Call(name, List.of())));
  }
}
