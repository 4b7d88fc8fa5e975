package org.quiddity.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<String, List<String>> reaches = new HashMap<>();
  private final Map<Key, Value> values = new HashMap<>();
  private long bitsHeld;

  /** No record, as a claim with ranges makes millions of these and an array is much cheaper. */
  static final class Key {
    private final String name;
    private final Value[] inputs;
    private final int hash;

    private Key(String name, Value[] inputs) {
      this.name = name;
      this.inputs = inputs;
      // With Arrays.hashCode here, checking the paper takes a tenth longer.
      int mixed = name.hashCode();
      for (Value input : inputs) {
        mixed = (mixed + input.hashCode()) * 0x9E3779B1;
      }
      this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && name.equals(key.name) && Arrays.equals(inputs, key.inputs);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  Memo(Dependencies dependencies) {
    this.dependencies = dependencies;
  }

  Key key(Definition definition, List<Value> arguments, Point point) {
    List<String> variables = reaches.get(definition.name());
    if (variables == null) {
      variables = variablesReached(definition.name());
      reaches.put(definition.name(), variables);
    }
    Value[] inputs = arguments.toArray(new Value[arguments.size() + variables.size()]);
    for (int i = 0; i < variables.size(); i++) {
      inputs[arguments.size() + i] = point.get(variables.get(i));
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
    for (Value input : key.inputs) {
      bitsHeld += input.bits();
    }
  }

  private List<String> variablesReached(String name) {
    return List.copyOf(dependencies.variables(List.of(new Expr.Call(name, List.of()))));
  }
}
