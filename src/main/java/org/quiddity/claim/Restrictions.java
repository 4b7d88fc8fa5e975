package org.quiddity.claim;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Places;
import org.quiddity.syntax.Places.Place;
import org.quiddity.syntax.Trees;

/** Reports variables that stand where their kind may not: in exponents, ranges and derivatives. */
final class Restrictions {
  private final Claim claim;
  private final Places places;
  private final Place fallback;
  private final Diagnostics errors;

  Restrictions(Claim claim, Places places, Place fallback, Diagnostics errors) {
    this.claim = claim;
    this.places = places;
    this.fallback = fallback;
    this.errors = errors;
  }

  void check() {
    checkIntegers();
    checkRanges();
    Formulas.stated(claim.ranges(), claim.hypotheses(), claim.steps())
        .forEach(formula -> Formulas.forEachNode(formula, this::checkDerivative));
    claim
        .definitions()
        .values()
        .forEach(d -> Formulas.forEachNode(d.body(), this::checkDerivative));
  }

  private void checkIntegers() {
    Set<String> reported = new HashSet<>();
    for (Expr.Variable variable : IntegerPlaces.in(claim)) {
      String name = variable.name();
      if (claim.variables().get(name) == Domain.FIELD && reported.add(name)) {
        report(
            variable,
            "'"
                + name
                + "' is a var, but stands where an integer must, such as an exponent or a bound",
            "Declare it with 'int " + name + "'.");
      }
    }
  }

  private void checkRanges() {
    Set<String> earlier = new HashSet<>();
    Set<String> calls = new HashSet<>();
    for (Claim.Range range : claim.ranges()) {
      for (Expr formula : Formulas.of(range)) {
        Set<String> needed = new LinkedHashSet<>(Trees.freeVariables(formula));
        addVariablesOfCalls(formula, calls, needed);
        needed.removeAll(earlier);
        for (String name : needed) {
          report(
              formula,
              "the range of '" + range.variable() + "' depends on '" + name + "'",
              "A range may use only the 'for' variables before it.");
        }
      }
      earlier.add(range.variable());
    }
  }

  private void addVariablesOfCalls(Expr formula, Set<String> calls, Set<String> needed) {
    Formulas.forEachNode(
        formula,
        node -> {
          if (node instanceof Expr.Call call && calls.add(call.name())) {
            Definition definition = claim.definition(call);
            Trees.freeVariables(definition.body()).stream()
                .filter(name -> !definition.parameters().contains(name))
                .forEach(needed::add);
            addVariablesOfCalls(definition.body(), calls, needed);
          }
        });
  }

  private void checkDerivative(Expr node) {
    if (node instanceof Expr.Apply apply
        && apply.function() == Builtin.DERIVATIVE
        && apply.arguments().get(0) instanceof Expr.Variable x) {
      if (claim.variables().get(x.name()) != Domain.FIELD) {
        report(
            x,
            "the first argument of derivative must be a var of the claim",
            "Declare it with 'var " + x.name() + "', and keep it out of exponents.");
      }
      Derivatives.obstacle(apply.arguments().get(1), x.name())
          .ifPresent(
              obstacle ->
                  report(
                      obstacle,
                      "derivative cannot look into this",
                      "Write it out with + - * / ^, sum and product: no def, let, cases or matrix."));
    }
  }

  private void report(Expr node, String message, String remedy) {
    errors.add(places.of(node).orElse(fallback).diagnostic(message, remedy));
  }
}
