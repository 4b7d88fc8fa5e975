package org.quiddity.exact;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;

/** Values for some of a claim's variables. */
public final class Point {
  public static final Point EMPTY = new Point(Map.of());

  private final Map<String, Value> values;

  private Point(Map<String, Value> values) {
    this.values = values;
  }

  public Point with(String variable, Value value) {
    Map<String, Value> extended = new LinkedHashMap<>(values);
    extended.put(variable, value);
    return new Point(extended);
  }

  Point without(String variable) {
    Map<String, Value> rest = new LinkedHashMap<>(values);
    rest.remove(variable);
    return new Point(rest);
  }

  /** The same point, with these variables moved to the end in this order. */
  Point endingIn(Set<String> order) {
    Map<String, Value> sorted = new LinkedHashMap<>(values);
    for (String variable : order) {
      sorted.remove(variable);
      sorted.put(variable, get(variable));
    }
    return new Point(sorted);
  }

  int size() {
    return values.size();
  }

  boolean has(String variable) {
    return values.containsKey(variable);
  }

  boolean hasAll(Set<String> variables) {
    return values.keySet().containsAll(variables);
  }

  Value get(String variable) {
    Value value = values.get(variable);
    if (value == null) {
      throw new IllegalArgumentException("no value for " + variable);
    }
    return value;
  }

  /** As a witness shows it. */
  public Map<String, String> asText() {
    Map<String, String> text = new LinkedHashMap<>();
    values.forEach((variable, value) -> text.put(variable, value.toString()));
    return text;
  }

  /** As the prover takes it. Only for the values that a {@code for} range can give. */
  public Map<String, Expr> asExpressions() {
    Map<String, Expr> expressions = new LinkedHashMap<>();
    values.forEach((variable, value) -> expressions.put(variable, expression(value)));
    return expressions;
  }

  static Expr expression(Value value) {
    if (value instanceof Fraction fraction) {
      Expr numerator = Expr.integer(fraction.numerator());
      return fraction.isInteger()
          ? numerator
          : numerator.over(Expr.integer(fraction.denominator()));
    } else if (value instanceof Matrix matrix) {
      return new Expr.Matrix(
          matrix.rows().stream().map(row -> row.stream().map(Point::expression).toList()).toList());
    } else if (value instanceof FiniteRing ring) {
      return new Expr.RingName(ring.toString());
    } else if (value instanceof Element element) {
      return new Expr.Apply(
          Builtin.ELEMENT,
          List.of(new Expr.RingName(element.ring().toString()), Expr.integer(element.number())));
    }
    throw new IllegalArgumentException("no constant expression for " + value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Point point && values.equals(point.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(joining(", "));
  }
}
