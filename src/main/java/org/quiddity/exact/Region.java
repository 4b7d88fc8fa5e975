package org.quiddity.exact;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.claim.RealVariables;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Predicate;

/** The allowed points: variables with their domains, and hypotheses. */
final class Region {
  private final Evaluator evaluator;
  private final Map<String, Domain> domains;
  private final List<Hypothesis> hypotheses;
  private final Allowance allowance;
  private final Map<Question, List<Symbolic>> differences = new HashMap<>();
  private final Supplier<Set<String>> real;
  private boolean passedOver;

  /** A comparison, by its place in the hypotheses, where some of its variables are chosen. */
  private record Question(int hypothesis, int comparison, Point point) {}

  private Region(
      Evaluator evaluator,
      Map<String, Domain> domains,
      List<Hypothesis> hypotheses,
      Allowance allowance) {
    this.allowance = allowance;
    this.real = Suppliers.memoize(() -> RealVariables.in(evaluator.claim()));
    this.evaluator = evaluator;
    this.domains = domains;
    this.hypotheses = hypotheses;
  }

  static Region of(Evaluator evaluator) {
    return new Region(evaluator, evaluator.claim().variables(), List.of(), Allowance.CHEAP)
        .narrowed(List.of(), evaluator.claim().hypotheses());
  }

  /** The region with further integer variables and further hypotheses. */
  Region narrowed(List<String> integers, List<Predicate> further) {
    Map<String, Domain> variables = new LinkedHashMap<>(domains);
    integers.forEach(name -> variables.put(name, Domain.INTEGER));
    List<Hypothesis> all = new ArrayList<>(hypotheses);
    all.addAll(Hypothesis.split(further, evaluator.dependencies()));
    return new Region(evaluator, variables, all, allowance);
  }

  /** The same region with no point passed over as too dear, if this one has passed over any. */
  Optional<Region> sparingNoCost() {
    return passedOver
        ? Optional.of(new Region(evaluator, domains, hypotheses, Allowance.FULL))
        : Optional.empty();
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Set<String> variables() {
    return domains.keySet();
  }

  Domain domain(String variable) {
    return domains.getOrDefault(variable, Domain.FIELD);
  }

  boolean hasEquations() {
    return hypotheses.stream().anyMatch(Hypothesis::isEquation);
  }

  /** Those without a value, integers first: once exponents are known, equations are polynomial. */
  List<String> open(Point point) {
    return domains.keySet().stream()
        .filter(variable -> !point.has(variable))
        .sorted(Comparator.comparing(variable -> domain(variable) == Domain.FIELD))
        .toList();
  }

  /** Whether the values given so far lie in their domains and break no hypothesis. */
  boolean allows(Point point) {
    return domains.keySet().stream().allMatch(each -> !point.has(each) || inDomain(each, point))
        && hypotheses.stream().allMatch(each -> passes(each, point));
  }

  /** The same, when all but this variable's value are known to be allowed. */
  boolean allows(Point point, String variable) {
    if (!inDomain(variable, point)) {
      return false;
    }
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.variables().contains(variable) && !passes(hypothesis, point)) {
        return false;
      }
    }
    return true;
  }

  private boolean inDomain(String variable, Point point) {
    Value value = point.get(variable);
    return switch (domain(variable)) {
      case FIELD ->
          value instanceof Fraction
              || (value instanceof Surd surd && surd.isReal())
              || ((value instanceof Surd || value instanceof Algebraic)
                  && !real.get().contains(variable));
      case INTEGER -> value instanceof Fraction fraction && fraction.isInteger();
      case PRIME -> value instanceof Fraction fraction && fraction.isPrime();
    };
  }

  private boolean passes(Hypothesis hypothesis, Point point) {
    try {
      return !point.hasAll(hypothesis.variables())
          || evaluator.holds(hypothesis.predicate(), point, allowance);
    } catch (Undefined e) {
      return false;
    } catch (LimitExceeded e) {
      if (e.isTimeout() || allowance.equals(Allowance.FULL)) {
        throw e;
      }
      passedOver = true;
      return false;
    }
  }

  /** What the hypotheses that are polynomial at this point demand of the open variables. */
  Constraints constraints(Point point) {
    Constraints constraints = new Constraints();
    for (String variable : open(point)) {
      if (domain(variable) == Domain.PRIME) {
        constraints.addNonNegative(
            Polynomial.power(variable, 1).minus(Polynomial.constant(Fraction.TWO)));
      }
    }
    for (int index = 0; index < hypotheses.size(); index++) {
      Hypothesis hypothesis = hypotheses.get(index);
      if (hypothesis.predicate() instanceof Predicate.Compare compare
          && compare.relation() != Predicate.Relation.UNEQUAL
          && !point.hasAll(hypothesis.variables())) {
        differences(index, 0, compare, point).forEach(d -> add(compare.relation(), d, constraints));
      }
    }
    return constraints;
  }

  private void add(Predicate.Relation relation, Symbolic difference, Constraints constraints) {
    Polynomial polynomial = difference.numerator();
    if (relation == Predicate.Relation.EQUAL) {
      constraints.addZero(polynomial);
    } else if (difference.isPolynomial()) {
      boolean below = relation == Predicate.Relation.LESS || relation == Predicate.Relation.AT_MOST;
      boolean strict =
          relation == Predicate.Relation.LESS || relation == Predicate.Relation.GREATER;
      Polynomial slack = below ? polynomial.negate() : polynomial;
      constraints.addNonNegative(strict && isIntegral(slack) ? slack.minus(Polynomial.ONE) : slack);
    }
  }

  private boolean isIntegral(Polynomial polynomial) {
    return polynomial.variables().stream().noneMatch(each -> domain(each) == Domain.FIELD)
        && polynomial.terms().values().stream()
            .allMatch(each -> each instanceof Fraction fraction && fraction.isInteger());
  }

  /** The rational values at which a comparison that waits only for this variable changes. */
  List<Fraction> borders(Point point, String variable) {
    List<Fraction> borders = new ArrayList<>();
    for (int index = 0; index < hypotheses.size(); index++) {
      Hypothesis hypothesis = hypotheses.get(index);
      if (!hypothesis.variables().contains(variable)) {
        continue;
      }
      List<Predicate.Compare> comparisons = Hypothesis.comparisons(hypothesis.predicate());
      for (int part = 0; part < comparisons.size(); part++) {
        for (Symbolic difference : differences(index, part, comparisons.get(part), point)) {
          if (difference.numerator().variables().equals(Set.of(variable))) {
            Attempt.of(() -> Roots.of(difference.numerator(), variable).rational())
                .ifPresent(borders::addAll);
          }
        }
      }
    }
    return borders;
  }

  /** The comparisons that a value for this variable would decide. */
  List<Predicate.Compare> decidedBy(Point point, String variable) {
    Point next = point.with(variable, Fraction.ZERO);
    return hypotheses.stream()
        .filter(each -> each.variables().contains(variable) && next.hasAll(each.variables()))
        .flatMap(each -> Hypothesis.comparisons(each.predicate()).stream())
        .toList();
  }

  /** Left minus right, entry by entry, in the open variables; nothing if that is not rational. */
  private List<Symbolic> differences(int index, int part, Predicate.Compare compare, Point point) {
    Point partly = Point.EMPTY;
    for (String variable : hypotheses.get(index).variables()) {
      partly =
          partly.with(
              variable, point.has(variable) ? point.get(variable) : Symbolic.unknown(variable));
    }
    return differences.computeIfAbsent(
        new Question(index, part, partly),
        question -> Attempt.of(() -> differences(compare, question.point())).orElse(List.of()));
  }

  private List<Symbolic> differences(Predicate.Compare compare, Point point) {
    return Symbolic.differences(
        evaluator.evaluate(compare.left(), point, Allowance.CHEAP),
        evaluator.evaluate(compare.right(), point, Allowance.CHEAP));
  }
}
