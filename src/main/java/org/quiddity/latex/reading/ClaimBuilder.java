package org.quiddity.latex.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.claim.Entry.Heading;
import org.quiddity.claim.IntegerPlaces;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Fact.Sort;
import org.quiddity.latex.reading.Reading.Attempt;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Predicate.Relation;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Trees;

/** Gives a step its variables and hypotheses, and those that an author leaves unsaid. */
final class ClaimBuilder {
  private static final String COUNTING_LETTERS = "[jklmnN]|ell";

  private final Heading heading;
  private final Expr left;
  private final Expr right;
  private final Vocabulary vocabulary;
  private final Context context;
  private final Hints hints;
  private final Set<Predicate> guessed = new HashSet<>();
  private final List<Predicate> stated;

  ClaimBuilder(
      Heading heading, Expr left, Expr right, Vocabulary vocabulary, Context context, Hints hints) {
    this.heading = heading;
    this.left = left;
    this.right = right;
    this.vocabulary = vocabulary;
    this.context = context;
    this.hints = hints;
    this.stated = bearingOnStep(allHypotheses());
  }

  /** As stated; with no sum running backwards; and with no sum empty. */
  List<Attempt> attempts() {
    Attempt plain = attempt(List.of());
    return Stream.of(plain, attempt(unsaid(plain.claim(), 0)), attempt(unsaid(plain.claim(), 1)))
        .distinct()
        .toList();
  }

  private List<Predicate> allHypotheses() {
    List<Predicate> all = new ArrayList<>();
    for (Fact.Condition fact : context.all(Fact.Condition.class).toList()) {
      try {
        Term condition = fact.condition();
        all.add(0, vocabulary.translator(List.of(condition), List.of()).predicate(condition));
        if (fact.guessed()) {
          guessed.add(all.get(0));
        }
      } catch (Unreadable e) {
        // Without it the claim only says more.
      }
    }
    all.addAll(hints.hypotheses());
    return all.stream().distinct().toList();
  }

  /** Those on the step's variables, and on the letters that these are bounded by. */
  private List<Predicate> bearingOnStep(List<Predicate> all) {
    Set<String> variables = vocabulary.variables(List.of(left, right));
    Set<Predicate> bearing = new HashSet<>();
    for (int size = -1; size < bearing.size(); ) {
      size = bearing.size();
      for (Predicate hypothesis : all) {
        Set<String> own = variablesOf(hypothesis);
        boolean excludes =
            hypothesis instanceof Predicate.Compare c && c.relation() == Relation.UNEQUAL;
        if (!Collections.disjoint(own, variables) && (!excludes || variables.containsAll(own))) {
          bearing.add(hypothesis);
          variables.addAll(own);
        }
      }
    }
    return all.stream().filter(bearing::contains).toList();
  }

  private Set<String> variablesOf(Predicate hypothesis) {
    return vocabulary.variables(Trees.operands(hypothesis));
  }

  /** That each integer with no stated range is at least {@code least}, as is each sum's length. */
  private List<Predicate> unsaid(Claim plain, int least) {
    Set<String> bounded = new HashSet<>();
    stated.stream()
        .filter(
            it ->
                !guessed.contains(it)
                    && it instanceof Predicate.Compare c
                    && c.relation() != Relation.UNEQUAL)
        .forEach(it -> bounded.addAll(variablesOf(it)));
    List<Expr> nodes = nodes();
    Set<Predicate> unsaid = new LinkedHashSet<>();
    Set<String> counts = new LinkedHashSet<>();
    for (Expr node : nodes) {
      if (node instanceof Expr.Series series) {
        Set<String> ends = vocabulary.variables(List.of(series.low(), series.high()));
        if (plain.variables().keySet().containsAll(ends)
            && (ends.size() > 1 || !bounded.containsAll(ends))) {
          unsaid.add(atLeast(series.high(), least == 1 ? series.low() : lessOne(series.low())));
        }
      } else if (node instanceof Expr.Apply apply && apply.function() != Builtin.DERIVATIVE) {
        counts.addAll(vocabulary.variables(apply.arguments()));
      }
    }
    if (least == 1
        && nodes.stream()
            .anyMatch(node -> node instanceof Expr.Series || node instanceof Expr.Matrix)) {
      counts.addAll(plain.variables().keySet());
    }
    for (String name : counts) {
      boolean integer =
          plain.variables().get(name) == Domain.INTEGER
              || (plain.variables().containsKey(name) && counts(name));
      if (integer && !bounded.contains(name)) {
        unsaid.add(atLeast(new Expr.Variable(name), Expr.integer(least)));
      }
    }
    unsaid.removeAll(stated);
    return List.copyOf(unsaid);
  }

  private boolean counts(String name) {
    return name.matches(COUNTING_LETTERS) && declared(name).isEmpty();
  }

  private static Expr lessOne(Expr expr) {
    return expr instanceof Expr.Literal n && n.value().scale() == 0
        ? Expr.integer(n.value().toBigInteger().subtract(BigInteger.ONE))
        : expr.minus(Expr.integer(1));
  }

  private static Predicate atLeast(Expr a, Expr b) {
    return new Predicate.Compare(Relation.AT_LEAST, a, b);
  }

  /** All nodes of the step, and of the lets that it uses. */
  private List<Expr> nodes() {
    List<Expr> nodes = new ArrayList<>(List.of(left, right));
    vocabulary.reached(List.of(left, right)).values().stream()
        .filter(definition -> definition.parameters().isEmpty())
        .forEach(definition -> nodes.add(definition.body()));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(Trees.children(nodes.get(i)));
    }
    return nodes;
  }

  private Attempt attempt(List<Predicate> unsaid) {
    List<Predicate> hypotheses = Stream.concat(stated.stream(), unsaid.stream()).toList();
    List<Expr> all = new ArrayList<>(List.of(left, right));
    hypotheses.forEach(hypothesis -> all.addAll(Trees.operands(hypothesis)));
    Map<String, Domain> variables = new LinkedHashMap<>();
    vocabulary
        .variables(all)
        .forEach(name -> variables.put(name, declared(name).orElse(Domain.FIELD)));
    Map<String, Claim.Definition> definitions = vocabulary.reached(all);

    Set<String> integers = new LinkedHashSet<>();
    IntegerPlaces.in(claim(variables, hypotheses, definitions, left, right))
        .forEach(it -> integers.add(it.name()));
    unsaid.forEach(hypothesis -> integers.addAll(variablesOf(hypothesis)));
    integers.removeIf(name -> variables.get(name) != Domain.FIELD);
    for (String name : integers) {
      if (declared(name).isPresent()) {
        throw new Unreadable(name + " is an exponent or a bound, and need not be an integer");
      }
      variables.put(name, Domain.INTEGER);
    }

    List<String> assumed = new ArrayList<>(vocabulary.assumed(definitions.keySet()));
    note(assumed, integers, " is an integer", " are integers");
    note(
        assumed,
        variables.keySet().stream()
            .filter(name -> variables.get(name) == Domain.FIELD && declared(name).isEmpty())
            .toList(),
        " is a number",
        " are numbers");
    stated.stream()
        .filter(guessed::contains)
        .forEach(it -> assumed.add(Printer.print(it) + " for a natural number"));
    unsaid.forEach(hypothesis -> assumed.add(Printer.print(hypothesis)));
    if (nodes().stream().anyMatch(ClaimBuilder::hasDividedExponent)) {
      assumed.add("every exponent is an integer");
    }
    return new Attempt(readBack(claim(variables, hypotheses, definitions, left, right)), assumed);
  }

  private static boolean hasDividedExponent(Expr node) {
    return node instanceof Expr.Binary power
        && power.operator() == Expr.Operator.POWER
        && Printer.print(power.right()).contains("/");
  }

  private static void note(
      List<String> assumed, Collection<String> names, String one, String many) {
    if (!names.isEmpty()) {
      assumed.add(String.join(", ", names) + (names.size() == 1 ? one : many));
    }
  }

  private Optional<Domain> declared(String variable) {
    String family = vocabulary.family(variable);
    return hints
        .domain(variable)
        .or(() -> Optional.of(Domain.PRIME).filter(it -> context.declares(family, Sort.PRIME)))
        .or(() -> Optional.of(Domain.INTEGER).filter(it -> context.declares(family, Sort.INTEGER)))
        .or(() -> Optional.of(Domain.FIELD).filter(it -> context.declares(family, Sort.NUMBER)));
  }

  /** What is checked is what a claim file says, with the checks that every claim file gets. */
  private Claim readBack(Claim claim) {
    try {
      Claim read = ClaimFiles.parse(ClaimWriter.write(claim), heading.file()).claims().get(0);
      Claim.Step step = read.steps().get(0);
      return claim(
          read.variables(), read.hypotheses(), read.definitions(), step.left(), step.right());
    } catch (InputException e) {
      throw new Unreadable(e.diagnostics().get(0).message());
    }
  }

  private Claim claim(
      Map<String, Domain> variables,
      List<Predicate> hypotheses,
      Map<String, Claim.Definition> definitions,
      Expr from,
      Expr to) {
    return new Claim(
        heading,
        variables,
        List.of(),
        hypotheses,
        false,
        definitions,
        List.of(new Claim.Step(1, heading.line(), from, to, false)),
        Claim.Expectation.HOLDS,
        Optional.empty());
  }
}
