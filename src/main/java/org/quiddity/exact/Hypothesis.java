package org.quiddity.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quiddity.syntax.Predicate;

/** One conjunct of the hypotheses, and the variables that must have values to decide it. */
record Hypothesis(Predicate predicate, Set<String> variables) {

  static List<Hypothesis> split(List<Predicate> predicates, Dependencies dependencies) {
    List<Hypothesis> conjuncts = new ArrayList<>();
    for (Predicate predicate : predicates) {
      Predicate plain = predicate instanceof Predicate.Not not ? opposite(not) : predicate;
      if (plain instanceof Predicate.All all) {
        conjuncts.addAll(split(all.operands(), dependencies));
      } else {
        conjuncts.add(new Hypothesis(plain, dependencies.variables(plain)));
      }
    }
    return conjuncts;
  }

  /** The comparisons within a predicate, whether or not each has to hold. */
  static List<Predicate.Compare> comparisons(Predicate predicate) {
    if (predicate instanceof Predicate.Compare compare) {
      return List.of(compare);
    }
    List<Predicate> parts = List.of();
    if (predicate instanceof Predicate.Not not) {
      parts = List.of(not.operand());
    } else if (predicate instanceof Predicate.All all) {
      parts = all.operands();
    } else if (predicate instanceof Predicate.Any any) {
      parts = any.operands();
    }
    return parts.stream().flatMap(part -> comparisons(part).stream()).toList();
  }

  boolean isEquation() {
    return predicate instanceof Predicate.Compare compare
        && compare.relation() == Predicate.Relation.EQUAL;
  }

  private static Predicate opposite(Predicate.Not not) {
    if (!(not.operand() instanceof Predicate.Compare compare)) {
      return not;
    }
    Predicate.Relation opposite =
        switch (compare.relation()) {
          case EQUAL -> Predicate.Relation.UNEQUAL;
          case UNEQUAL -> Predicate.Relation.EQUAL;
          case LESS -> Predicate.Relation.AT_LEAST;
          case AT_MOST -> Predicate.Relation.GREATER;
          case GREATER -> Predicate.Relation.AT_MOST;
          case AT_LEAST -> Predicate.Relation.LESS;
        };
    return new Predicate.Compare(opposite, compare.left(), compare.right());
  }
}
