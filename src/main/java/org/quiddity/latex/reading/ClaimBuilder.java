package org.quiddity.latex.reading;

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
import java.util.function.Function;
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

  /**
   * Under the hypotheses on the step's own variables; under all that bear on them; with no sum
   * running backwards; and with no sum empty.
   */
  List<Attempt> attempts() {
    Set<String> own = vocabulary.variables(List.of(left, right));
    Attempt plain = attempt(stated, List.of());
    return Stream.of(
            attempt(
                stated.stream().filter(it -> own.containsAll(variablesOf(it))).toList(), List.of()),
            plain,
            attempt(stated, unsaid(plain.claim(), 0)),
            attempt(stated, unsaid(plain.claim(), 1)))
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

  /** Ranges for the sums, and lower bounds for the integers, that the text has left unsaid. */
  private List<Predicate> unsaid(Claim plain, int least) {
    Set<String> bounded = new HashSet<>();
    stated.stream()
        .filter(
            it ->
                !guessed.contains(it)
                    && it instanceof Predicate.Compare c
                    && c.relation() != Relation.UNEQUAL)
        .forEach(it -> bounded.addAll(variablesOf(it)));
    LowerBounds bounds = new LowerBounds();
    Set<String> counts = new LinkedHashSet<>();
    for (Expr node : nodes(definition -> definition.parameters().isEmpty())) {
      if (node instanceof Expr.Series series) {
        Set<String> ends = vocabulary.variables(List.of(series.low(), series.high()));
        // A constant upper bound would pin the lower one down, and prove next to nothing.
        if (!vocabulary.variables(List.of(series.high())).isEmpty()
            && plain.variables().keySet().containsAll(ends)
            && (ends.size() > 1 || !bounded.containsAll(ends))) {
          bounds.require(series.high(), series.low(), least - 1);
        }
      } else if (node instanceof Expr.Apply apply && apply.function() != Builtin.DERIVATIVE) {
        counts.addAll(vocabulary.variables(apply.arguments()));
      }
    }
    if (least == 1 && nodes(definition -> true).stream().anyMatch(ClaimBuilder::needsCounts)) {
      counts.addAll(plain.variables().keySet());
    }
    for (String name : counts) {
      if (isCount(name, plain) && !bounded.contains(name)) {
        bounds.require(new Expr.Variable(name), Expr.integer(least), 0);
      }
    }
    return bounds.predicates().stream().filter(bound -> !stated.contains(bound)).toList();
  }

  private static boolean needsCounts(Expr node) {
    return node instanceof Expr.Series || node instanceof Expr.Matrix || node instanceof Expr.Apply;
  }

  private boolean isCount(String name, Claim plain) {
    Domain domain = plain.variables().get(name);
    return domain == Domain.INTEGER
        || (domain != null && name.matches(COUNTING_LETTERS) && declared(name).isEmpty());
  }

  /** All nodes of the step, and of some of the defs that it uses. */
  private List<Expr> nodes(Function<Claim.Definition, Boolean> entered) {
    List<Expr> roots = new ArrayList<>(List.of(left, right));
    vocabulary.reached(List.of(left, right)).values().stream()
        .filter(entered::apply)
        .forEach(definition -> roots.add(definition.body()));
    return Trees.nodes(roots);
  }

  private Attempt attempt(List<Predicate> said, List<Predicate> unsaid) {
    List<Predicate> hypotheses = Stream.concat(said.stream(), unsaid.stream()).toList();
    List<Expr> all = new ArrayList<>(List.of(left, right));
    hypotheses.forEach(hypothesis -> all.addAll(Trees.operands(hypothesis)));
    Map<String, Domain> variables = new LinkedHashMap<>();
    vocabulary.variables(all).stream()
        .sorted()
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
    said.stream()
        .filter(guessed::contains)
        .forEach(it -> assumed.add(Printer.print(it) + " for a natural number"));
    unsaid.forEach(hypothesis -> assumed.add(Printer.print(hypothesis)));
    if (nodes(definition -> true).stream().anyMatch(ClaimBuilder::hasDividedExponent)) {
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
