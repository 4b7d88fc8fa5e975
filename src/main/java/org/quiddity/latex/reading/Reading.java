package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry.Heading;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Fact.Sort;
import org.quiddity.syntax.Expr;

/** One way to understand an equation: its two sides as expressions, under what the text says. */
public final class Reading {
  private final Equation equation;
  private final Hints hints;
  private final Context context;
  private final Vocabulary vocabulary;
  private final Expr left;
  private final Expr right;

  /**
   * A claim to check.
   *
   * @param assumed what it takes for granted that the paper does not say at this step
   */
  public record Attempt(Claim claim, List<String> assumed) {}

  private Reading(Equation equation, Hints hints, Context context) {
    this.equation = equation;
    this.hints = hints;
    this.context = context;
    this.vocabulary = new Vocabulary(context, hints);
    Translator translator =
        vocabulary.translator(
            equation.chain().sides().stream().flatMap(side -> side.parsed().stream()).toList(),
            List.of());
    this.left = translator.side(equation.left().term());
    this.right = translator.side(equation.right().term());
  }

  /** The plain reading, or {@link Unreadable} with the reason to skip the equation. */
  public static Reading of(Equation equation, Hints hints) {
    if (!equation.obstacle().isEmpty()) {
      throw new Unreadable(equation.obstacle());
    }
    Reading reading = new Reading(equation, hints, equation.chain().context());
    reading.requireAssertion(reading.left, reading.right);
    reading.requireAssertion(reading.right, reading.left);
    if (reading.repeatsDefinition()) {
      throw new Unreadable("it repeats a definition");
    }
    Commutation.require(equation, reading.vocabulary, reading.variables(), reading.context);
    List<?> sides = equation.chain().sides();
    if (sides.indexOf(equation.right()) - sides.indexOf(equation.left()) > 1) {
      reading.vocabulary.assume("the left side is the last one of the chain that could be read");
    }
    return reading;
  }

  private boolean repeatsDefinition() {
    return left instanceof Expr.Call call
        && call.arguments().isEmpty()
        && vocabulary.reached(List.of(left)).values().stream()
            .anyMatch(let -> let.name().equals(call.name()) && let.body().equals(right));
  }

  private void requireAssertion(Expr side, Expr other) {
    if (side instanceof Expr.Variable lone && !variablesOf(other).contains(lone.name())) {
      throw new Unreadable("it gives a symbol its value");
    }
  }

  /** The claims to try in turn, each assuming more than the one before. */
  public List<Attempt> attempts(Heading heading) {
    return new ClaimBuilder(heading, left, right, vocabulary, context, hints).attempts();
  }

  /** The variables of both sides, with those of the definitions that they use. */
  public Set<String> variables() {
    return vocabulary.variables(List.of(left, right));
  }

  public Set<String> variablesOf(Expr side) {
    return vocabulary.variables(List.of(side));
  }

  /** Whether the text introduces each variable as a number. */
  public boolean isQuantified() {
    return variables().stream().allMatch(name -> context.isNumber(vocabulary.family(name)));
  }

  /** Under the equations that the text supposes of these variables, if there are any. */
  public Optional<Reading> withSuppositions() {
    List<Fact.Related> supposed = context.all(Fact.Related.class).toList();
    return supposed.stream().anyMatch(this::isThisEquation) ? Optional.empty() : given(supposed);
  }

  /** Under earlier equations other than those, newest first, if any bears on these variables. */
  public Optional<Reading> following(List<Equation> earlier) {
    return given(
        earlier.stream()
            .filter(it -> it.left().parsed().isPresent() && it.right().parsed().isPresent())
            .map(
                it ->
                    new Fact.Related(
                        it.left().term(), it.right().term(), it.latex(), it.sign().line()))
            .filter(related -> !context.facts().contains(related))
            .toList());
  }

  /** With no inequality or parity, of which two from different cases may contradict each other. */
  public Reading withoutConditions() {
    List<Fact> facts =
        context.facts().stream().filter(fact -> !(fact instanceof Fact.Condition)).toList();
    return new Reading(equation, hints, new Context(facts, context.habits()));
  }

  /** With each undeclared letter confined to the few values that it had when last declared. */
  public Optional<Reading> withHabits() {
    List<Fact> facts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Fact.Choice habit : context.habits()) {
      if (variables().contains(habit.name()) && !context.isNumber(habit.name())) {
        facts.add(new Fact.Declared(habit.name(), Sort.INTEGER, false));
        habit.conditions().forEach(condition -> facts.add(new Fact.Condition(condition, false)));
        notes.add(habit.name() + " is one of " + habit.latex() + ", as earlier in the paper");
      }
    }
    return adding(facts, notes);
  }

  private boolean isThisEquation(Fact.Related related) {
    return related.left().equals(equation.left().term())
        && related.right().equals(equation.right().term());
  }

  private Optional<Reading> given(List<Fact.Related> equations) {
    List<Fact> facts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Set<String> variables = new HashSet<>(variables());
    Set<String> substituted = new HashSet<>();
    for (Fact.Related related : equations) {
      try {
        Translator translator =
            vocabulary.translator(List.of(related.left(), related.right()), List.of());
        Expr subject = translator.expression(related.left());
        Set<String> used = variablesOf(translator.expression(related.right()));
        if (subject instanceof Expr.Variable name && !used.contains(name.name())) {
          Optional<Notation> head =
              Notation.asConstant(related.left())
                  .or(() -> Notation.of(related.left()).filter(it -> it.arguments().isEmpty()));
          if (head.isEmpty()
              || !variables.contains(name.name())
              || used.stream().anyMatch(substituted::contains)
              || !substituted.add(name.name())) {
            continue;
          }
          variables.addAll(used);
          facts.add(new Fact.Defined(head.get(), Optional.of(related.right()), related.line()));
        } else {
          used.addAll(variablesOf(subject));
          if (used.isEmpty() || !variables.containsAll(used)) {
            continue;
          }
          facts.add(new Fact.Condition(Term.compare(related.left(), "=", related.right()), false));
        }
        notes.add(related.latex() + ", from line " + related.line());
      } catch (Unreadable e) {
        // It stays among the doubts.
      }
    }
    return adding(facts, notes);
  }

  private Optional<Reading> adding(List<Fact> facts, List<String> notes) {
    if (facts.isEmpty()) {
      return Optional.empty();
    }
    try {
      Reading reading = new Reading(equation, hints, context.with(facts));
      notes.forEach(reading.vocabulary::assume);
      return Optional.of(reading);
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }

  /** Whether an undeclared i occurs, and only where the imaginary unit could. */
  public boolean mayBeComplex(Claim claim) {
    return variables().contains("i")
        && claim.variables().get("i") == Claim.Domain.FIELD
        && !context.isNumber("i");
  }

  /** Whether the text around it speaks of residues, of a finite field or the like. */
  public boolean mayBeOtherArithmetic() {
    return context.facts().contains(Fact.Topic.OTHER_ARITHMETIC);
  }

  /** Why the equation may be true although this reading of it is false. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    Set<String> variables = variables();
    for (String name : variables) {
      String family = vocabulary.family(name);
      if (vocabulary.isUnknown(name)
          || Stream.of(Sort.SPECIAL, Sort.FUNCTION, Sort.NONCOMMUTING)
              .anyMatch(sort -> context.declares(family, sort))) {
        doubts.add(name + " has a meaning that was not read");
      }
    }
    Set<String> letters =
        variables.stream().map(name -> name.replaceAll("[_'].*", "")).collect(Collectors.toSet());
    context
        .all(Fact.Unread.class)
        .filter(unread -> letters.containsAll(unread.letters()))
        .forEach(unread -> doubts.add("the hypothesis " + unread.latex() + " was not read"));

    if (Stream.of(equation.left(), equation.right())
        .flatMap(side -> side.term().all())
        .anyMatch(
            term ->
                term.is(Kind.ADJACENT)
                    && term.parts().stream().allMatch(Reading::isBracketedNumber))) {
      doubts.add("a number in brackets may be a cycle, an ideal or a label");
    }
    return doubts;
  }

  private static boolean isBracketedNumber(Term term) {
    return term.base().isParentheses() && term.base().part(0).is(Kind.NUMBER);
  }
}
