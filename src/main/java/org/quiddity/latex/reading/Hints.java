package org.quiddity.latex.reading;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.latex.formula.Symbols;
import org.quiddity.syntax.Predicate;

/** The defs, declarations and hypotheses that a user supplies. They outrank the paper's own. */
public final class Hints {
  public static final Hints NONE = new Hints(Map.of(), List.of(), Map.of());

  private final Map<String, Claim.Domain> variables;
  private final List<Predicate> hypotheses;
  private final Map<String, Claim.Definition> definitions;

  /** From the name of a symbol of the paper to the user's name for it. */
  private final Map<String, String> spellings = new HashMap<>();

  private Hints(
      Map<String, Claim.Domain> variables,
      List<Predicate> hypotheses,
      Map<String, Claim.Definition> definitions) {
    this.variables = variables;
    this.hypotheses = hypotheses;
    this.definitions = definitions;
    List<String> names =
        Stream.concat(variables.keySet().stream(), definitions.keySet().stream()).toList();
    names.forEach(name -> spellings.put(name, name));
    for (String name : names) {
      String initial = name.equals("l") ? "\\ell" : name.substring(0, 1);
      Symbols.letter(initial).ifPresent(it -> spellings.putIfAbsent(it + name.substring(1), name));
    }
  }

  public static Hints read(Path file) {
    Claim notation = ClaimFiles.readNotation(file);
    return new Hints(notation.variables(), notation.hypotheses(), notation.definitions());
  }

  String spelling(String name) {
    return spellings.getOrDefault(name, name);
  }

  Optional<Claim.Domain> domain(String variable) {
    return Optional.ofNullable(variables.get(variable));
  }

  List<Predicate> hypotheses() {
    return hypotheses;
  }

  Map<String, Claim.Definition> definitions() {
    return definitions;
  }

  /** A def {@code n_(j)} or {@code n(j)} serves for n_j. */
  Optional<Claim.Definition> definition(Notation use) {
    return Stream.of(use.name(), use.name().replaceFirst("_$", ""))
        .flatMap(name -> Optional.ofNullable(definitions.get(spelling(name))).stream())
        .filter(definition -> definition.parameters().size() == use.arguments().size())
        .findFirst();
  }
}
