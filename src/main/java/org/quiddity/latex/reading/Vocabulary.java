package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** The meanings of the names in one step: the user's defs, the paper's, or else variables. */
final class Vocabulary {
  private final Context context;
  private final Hints hints;
  private final Map<String, Definition> definitions;

  /** By a notation's shape; empty while it is being read, or if it cannot be. */
  private final Map<String, Optional<Definition>> read = new HashMap<>();

  private final Map<String, String> symbolOfVariable = new HashMap<>();
  private final Map<String, Term> termOfVariable = new HashMap<>();
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Map<String, String> origins = new HashMap<>();
  private final Set<String> unknown = new HashSet<>();

  Vocabulary(Context context, Hints hints) {
    this.context = context;
    this.hints = hints;
    this.definitions = new LinkedHashMap<>(hints.definitions());
  }

  Translator translator(List<Term> neighbours, List<String> parameters) {
    Applications applications = new Applications(context);
    neighbours.forEach(applications::observe);
    return new Translator(this, applications, parameters);
  }

  boolean knows(Term term) {
    return Notation.of(term)
        .filter(use -> hints.definition(use).isPresent() || context.definition(use).isPresent())
        .isPresent();
  }

  boolean isNumber(Term name) {
    return context.isNumber(Names.family(name))
        || hints.domain(spelling(name.text())).isPresent()
        || (name.is(Kind.LETTER) && Notation.of(name).flatMap(this::definition).isPresent());
  }

  String spelling(String symbol) {
    String name = hints.spelling(symbol);
    if (!symbolOfVariable.computeIfAbsent(name, unused -> symbol).equals(symbol)) {
      throw new Unreadable("the notation file's " + name + " could be either of two symbols");
    }
    return name;
  }

  void assume(String reading) {
    assumed.add(reading);
  }

  /** The readings made, with where these defs come from. */
  List<String> assumed(Set<String> defs) {
    List<String> all = new ArrayList<>(assumed);
    defs.stream().filter(origins::containsKey).forEach(name -> all.add(origins.get(name)));
    return all;
  }

  /** Whether the variable stands for something that has a value, which could not be read. */
  boolean isUnknown(String variable) {
    return unknown.contains(variable);
  }

  /** The name under which the paper would declare this variable. */
  String family(String variable) {
    Term term = termOfVariable.get(variable);
    return term == null ? variable : Names.family(term);
  }

  Expr meaning(Term term, Function<Term, Expr> translate, List<String> bound) {
    boolean indexed = term.letters().stream().anyMatch(bound::contains);
    Optional<Notation> constant = Notation.asConstant(term).filter(name -> !indexed);
    for (Notation use :
        List.of(constant, Notation.of(term)).stream().flatMap(Optional::stream).toList()) {
      Optional<Definition> definition = definition(use);
      if (definition.isPresent()) {
        Expr.Call call =
            new Expr.Call(
                definition.get().name(), use.arguments().stream().map(translate).toList());
        if (variables(List.of(new Expr.Call(call.name(), List.of()))).stream()
            .anyMatch(bound::contains)) {
          throw new Unreadable(
              "the definition of " + use.name() + " uses a letter that is an index here");
        }
        return call;
      }
    }
    if (term.is(Kind.CALL) || !term.isName() || term.is(Kind.WORD)) {
      String name = Notation.of(term).map(Notation::name).orElse("a subscripted expression");
      throw new Unreadable(Names.shown(name) + " has no readable definition");
    } else if (indexed) {
      throw new Unreadable(
          "the sequence " + Names.shown(Names.family(term)) + " has no readable definition");
    }
    return variable(term, translate);
  }

  private Expr variable(Term term, Function<Term, Expr> translate) {
    String symbol = term.text();
    if (term.is(Kind.SUBSCRIPT)) {
      if (!term.part(0).is(Kind.LETTER)) {
        throw new Unreadable(Names.shown(Names.family(term)) + " has no readable definition");
      }
      symbol =
          Notation.asConstant(term)
              .map(Notation::name)
              .orElseGet(
                  () ->
                      Names.subscripted(
                          term.part(0).text(),
                          term.parts().stream().skip(1).map(translate).toList()));
    }
    String name = spelling(symbol);
    termOfVariable.put(name, term);
    boolean isDefined =
        knows(term) || Notation.asConstant(term).flatMap(context::definition).isPresent();
    if (isDefined
        || symbol.matches(".*(_bar|_dot|').*")
        || (term.is(Kind.SUBSCRIPT) && term.letters().size() > 1)) {
      unknown.add(name);
    }
    return new Expr.Variable(name);
  }

  private Optional<Definition> definition(Notation use) {
    Optional<Definition> known =
        hints.definition(use).or(() -> read.getOrDefault(use.shape(), Optional.empty()));
    if (known.isPresent() || read.putIfAbsent(use.shape(), Optional.empty()) != null) {
      return known;
    }
    Optional<Fact.Defined> defined = context.definition(use);
    Optional<Definition> definition =
        defined.isPresent() ? translate(defined.get(), use) : usualMeaning(use);
    definition.ifPresent(it -> definitions.put(it.name(), it));
    read.put(use.shape(), definition);
    return definition;
  }

  private Optional<Definition> translate(Fact.Defined defined, Notation use) {
    if (defined.body().isEmpty()) {
      return Optional.empty();
    }
    try {
      Notation head = defined.head();
      List<Term> parameters = head.arguments();
      Term body = defined.body().get();
      if (head.isVariadic()) {
        parameters =
            IntStream.rangeClosed(1, use.arguments().size())
                .mapToObj(i -> new Term(Kind.LETTER, "item" + i, List.of()))
                .toList();
        body = Unrolling.of(head, body, parameters);
      }
      if (body.all()
          .anyMatch(
              t ->
                  Notation.of(t)
                      .filter(it -> it.shape().equals(use.shape()) && !t.is(Kind.LETTER))
                      .isPresent())) {
        return Optional.empty();
      }
      List<String> names = parameters.stream().map(Term::text).toList();
      Expr value = translator(List.of(body), names).expression(body);
      String name = unusedName(head.isVariadic() ? head.name() + names.size() : head.name());
      if (variables(List.of(value)).contains(name)) {
        return Optional.empty();
      }
      origins.put(name, name + " as defined on line " + defined.line());
      return Optional.of(new Definition(name, names.stream().map(this::spelling).toList(), value));
    } catch (Unreadable e) {
      // The name then counts as unknown, and the step says so.
      return Optional.empty();
    }
  }

  private Optional<Definition> usualMeaning(Notation use) {
    if (!use.shape().equals(Notation.Q_INTEGER)) {
      return Optional.empty();
    }
    Expr one = Expr.integer(1);
    Expr q = new Expr.Variable("q");
    String name = unusedName(use.name());
    origins.put(name, "[n]_q is (q^n - 1)/(q - 1)");
    Expr body = q.pow(new Expr.Variable("n")).minus(one).over(q.minus(one));
    return Optional.of(new Definition(name, List.of("n", "q"), body));
  }

  private String unusedName(String wanted) {
    String name = wanted;
    for (int i = 2; definitions.containsKey(name); i++) {
      name = wanted + i;
    }
    return name;
  }

  /** The defs that these expressions reach, each after those that it uses. */
  Map<String, Definition> reached(List<Expr> expressions) {
    Map<String, Definition> reached = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    expressions.forEach(expr -> collect(expr, seen, reached));
    return reached;
  }

  private void collect(Expr expr, Set<String> seen, Map<String, Definition> reached) {
    if (expr instanceof Expr.Call call && seen.add(call.name())) {
      Definition definition = Objects.requireNonNull(definitions.get(call.name()));
      collect(definition.body(), seen, reached);
      reached.put(call.name(), definition);
    }
    Trees.children(expr).forEach(child -> collect(child, seen, reached));
  }

  /** The free variables of these expressions and of the defs that they reach. */
  Set<String> variables(List<Expr> expressions) {
    Set<String> variables = new LinkedHashSet<>();
    expressions.forEach(expr -> variables.addAll(Trees.freeVariables(expr)));
    for (Definition definition : reached(expressions).values()) {
      List<String> free = new ArrayList<>(Trees.freeVariables(definition.body()));
      free.removeAll(definition.parameters());
      variables.addAll(free);
    }
    return variables;
  }
}
