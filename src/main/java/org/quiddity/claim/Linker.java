package org.quiddity.claim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/**
 * Gathers the defs that a claim reaches into one table. A def of the file that the claim hides, but
 * that another def of the file still calls, gets a new name there.
 */
final class Linker {
  private final Map<String, Definition> own;
  private final Set<String> ownNames;
  private final Map<String, Definition> ofFile;
  private final Set<Key> visited = new HashSet<>();

  /** Callees before their callers. */
  private final Map<Key, Definition> reached = new LinkedHashMap<>();

  private record Key(String name, boolean inFile) {}

  Linker(Map<String, Definition> own, Set<String> ownNames, Map<String, Definition> ofFile) {
    this.own = own;
    this.ownNames = ownNames;
    this.ofFile = ofFile;
  }

  Map<String, Definition> reachedFrom(List<Expr> formulas) {
    formulas.forEach(formula -> follow(formula, false));
    Map<String, String> newNames = newNames();
    Map<String, Definition> table = new LinkedHashMap<>();
    reached.forEach(
        (key, definition) -> {
          Definition linked =
              key.inFile() && !newNames.isEmpty()
                  ? new Definition(
                      newNames.getOrDefault(key.name(), key.name()),
                      definition.parameters(),
                      renamed(definition.body(), newNames))
                  : definition;
          table.put(linked.name(), linked);
        });
    return table;
  }

  private void follow(Expr formula, boolean inFile) {
    Formulas.forEachNode(
        formula,
        node -> {
          if (node instanceof Expr.Call call) {
            Key key = new Key(call.name(), inFile || !own.containsKey(call.name()));
            if (visited.add(key)) {
              Definition definition =
                  Objects.requireNonNull((key.inFile() ? ofFile : own).get(key.name()));
              follow(definition.body(), key.inFile());
              reached.put(key, definition);
            }
          }
        });
  }

  private Map<String, String> newNames() {
    List<String> hidden =
        reached.keySet().stream()
            .filter(Key::inFile)
            .map(Key::name)
            .filter(ownNames::contains)
            .toList();
    Map<String, String> newNames = new HashMap<>();
    Set<String> taken = hidden.isEmpty() ? new HashSet<>() : namesInUse();
    for (String name : hidden) {
      String fresh = name + "_file";
      while (!taken.add(fresh)) {
        fresh += "'";
      }
      newNames.put(name, fresh);
    }
    return newNames;
  }

  private Set<String> namesInUse() {
    Set<String> names = new HashSet<>(ownNames);
    for (Definition definition : reached.values()) {
      names.add(definition.name());
      names.addAll(definition.parameters());
      Formulas.forEachNode(
          definition.body(),
          node -> {
            if (node instanceof Expr.Series series) {
              names.add(series.index());
            }
          });
    }
    return names;
  }

  private static Expr renamed(Expr expr, Map<String, String> newNames) {
    Expr changed = Trees.mapChildren(expr, child -> renamed(child, newNames));
    return changed instanceof Expr.Call call
        ? new Expr.Call(newNames.getOrDefault(call.name(), call.name()), call.arguments())
        : changed;
  }
}
