package org.quiddity.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that an expression may use. The parser needs them: {@code f(x)} is a call if f is a def
 * and a product if it is a variable. An inner name hides an outer one, and any hides a builtin.
 */
public final class Scope {
  private static final Set<String> RESERVED = Set.of("and", "or", "not", "in", "else");
  private static final Set<String> FUNCTIONS =
      Stream.concat(
              Stream.of("sum", "product", "cases", "even", "odd", "unit"),
              Arrays.stream(Builtin.values()).map(Builtin::spelling))
          .collect(Collectors.toUnmodifiableSet());

  private final @Nullable Scope outer;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  /** What a name stands for; only a def has an arity above 0. */
  public record Symbol(String name, Kind kind, int arity) {}

  public enum Kind {
    VARIABLE,
    PARAMETER,
    INDEX,
    DEFINITION
  }

  public Scope() {
    this(null);
  }

  private Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** A new, empty scope within this one. */
  public Scope inner() {
    return new Scope(this);
  }

  /** Adds a name, and says whether it was new to this scope. */
  public boolean declare(String name, Kind kind, int arity) {
    return symbols.putIfAbsent(name, new Symbol(name, kind, arity)) == null;
  }

  /** Whether the word is one of those that can never be a name. */
  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Whether the language has a function of this name. */
  public static boolean isBuiltIn(String word) {
    return FUNCTIONS.contains(word);
  }

  /** The symbol of exactly this name, or else the only one that is a typeset variant of it. */
  Optional<Symbol> resolve(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Symbol symbol = scope.symbols.get(name);
      if (symbol != null) {
        return Optional.of(symbol);
      }
    }
    if (isBuiltIn(name)) {
      return Optional.empty();
    }
    List<String> variants = names().stream().filter(n -> Spelling.areVariants(n, name)).toList();
    return variants.size() == 1 ? resolve(variants.get(0)) : Optional.empty();
  }

  /** What to do about a name that is not declared. */
  String remedyFor(String name, boolean called) {
    Set<String> names = names();
    List<String> letters = name.codePoints().mapToObj(Character::toString).toList();
    if (!called && names.containsAll(letters)) {
      return "To multiply, write " + Text.abbreviate(String.join("*", letters), 40) + ".";
    }
    String shown = Text.abbreviate(name, 40);
    if (called) {
      List<String> candidates = new ArrayList<>(names);
      candidates.addAll(FUNCTIONS);
      return Spelling.near(name, candidates).map(Scope::suggest).orElse("")
          + "A function needs a 'def' in a claim file; for a product write "
          + shown
          + "*(...).";
    }
    return Spelling.nearest(name, names).map(Scope::suggest).orElse("")
        + "Declare a variable with 'var "
        + shown
        + "' or 'int "
        + shown
        + "'.";
  }

  private static String suggest(String name) {
    return "Did you mean '" + Text.abbreviate(name, 40) + "'? ";
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(scope.symbols.keySet());
    }
    return names;
  }
}
