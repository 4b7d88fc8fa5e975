package org.quiddity.claim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/**
 * Equations under hypotheses, with every name resolved.
 *
 * @param variables those declared by {@code var}, {@code int} and {@code prime}, in order
 * @param ranges the {@code for} variables, in order; a range may mention earlier ones
 * @param hypotheses from {@code assume} and {@code unit}, in order
 * @param definitions each def and let that the claim reaches, by the name its calls use
 * @param steps the steps of all {@code show} chains, numbered from 1
 */
public record Claim(
    Heading heading,
    Map<String, Domain> variables,
    List<Range> ranges,
    List<Predicate> hypotheses,
    boolean overRings,
    Map<String, Definition> definitions,
    List<Step> steps,
    Expectation expectation,
    Optional<String> correctedBy)
    implements Entry {

  public Claim {
    variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    ranges = List.copyOf(ranges);
    hypotheses = List.copyOf(hypotheses);
    definitions = Collections.unmodifiableMap(new LinkedHashMap<>(definitions));
    steps = List.copyOf(steps);
  }

  /** The def or let that a call names. */
  public Definition definition(Expr.Call call) {
    Definition definition = definitions.get(call.name());
    if (definition == null) {
      throw new IllegalArgumentException("no def named " + call.name());
    }
    return definition;
  }

  public enum Domain {
    FIELD,
    INTEGER,
    PRIME
  }

  public enum Expectation {
    HOLDS,
    REFUTED,
    GAP,
    UNDECIDED
  }

  /** A def, or a let if it has no parameters. */
  public record Definition(String name, List<String> parameters, Expr body) {
    public Definition {
      parameters = List.copyOf(parameters);
    }
  }

  /**
   * One equals sign of a chain.
   *
   * @param line the line of that sign
   * @param continuesChain whether {@code left} is the previous step's {@code right}
   */
  public record Step(int number, int line, Expr left, Expr right, boolean continuesChain) {}

  /** The values of one {@code for} variable. */
  public sealed interface Range {
    String variable();

    /** The integers {@code low..high}. */
    record Interval(String variable, Expr low, Expr high) implements Range {}

    /** The numbers, matrices or rings in {@code {a, b, c}}. */
    record Listed(String variable, List<Expr> values) implements Range {
      public Listed {
        values = List.copyOf(values);
      }
    }
  }
}
