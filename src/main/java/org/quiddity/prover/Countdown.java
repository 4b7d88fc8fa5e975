package org.quiddity.prover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quiddity.claim.Claim;
import org.quiddity.prover.rewrite.Recursion;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/** The values that a recursive def's parameter reaches when each call lowers it by a constant. */
final class Countdown {
  private Countdown() {}

  /** Bounds on {@code value}, or nothing if the parameter is no such counter of integers. */
  static Optional<List<Predicate>> reach(
      Claim.Definition definition, int position, Claim claim, Expr value, Expr start) {
    Expr parameter = new Expr.Variable(definition.parameters().get(position));
    List<Expr.Call> calls = Recursion.callsTo(definition, definition.body());
    Recursion recursion = Recursion.of(definition, claim);
    if (!recursion.counters().contains(position)
        || recursion.mutual()
        || !calls.stream().allMatch(call -> isLowered(call.arguments().get(position), parameter))
        || Recursion.indices(definition.body()).contains(definition.parameters().get(position))
        || Trees.nodes(start).stream().anyMatch(Countdown::mayBeFraction)) {
      return Optional.empty();
    }
    List<Predicate> bounds =
        new ArrayList<>(List.of(new Predicate.Compare(Predicate.Relation.AT_MOST, value, start)));
    lowestBase(definition, parameter)
        .ifPresent(
            base -> bounds.add(new Predicate.Compare(Predicate.Relation.AT_LEAST, value, base)));
    return Optional.of(bounds);
  }

  private static boolean mayBeFraction(Expr node) {
    return node instanceof Expr.Call
        || (node instanceof Expr.Literal && !isInteger(node))
        || (node instanceof Expr.Binary binary
            && (binary.operator() == Expr.Operator.DIVIDE
                || binary.operator() == Expr.Operator.POWER));
  }

  private static boolean isLowered(Expr argument, Expr parameter) {
    return argument instanceof Expr.Binary binary
        && binary.operator() == Expr.Operator.SUBTRACT
        && binary.left().equals(parameter)
        && isInteger(binary.right());
  }

  static boolean isInteger(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value().scale() <= 0;
  }

  /** If every guard is {@code n = constant}, a recursion that passes the least one never ends. */
  private static Optional<Expr> lowestBase(Claim.Definition definition, Expr parameter) {
    if (!(definition.body() instanceof Expr.Cases cases)) {
      return Optional.empty();
    }
    List<Expr.Literal> bases = new ArrayList<>();
    for (Expr.Branch branch : cases.branches()) {
      if (branch.guard() instanceof Predicate.Compare compare
          && compare.relation() == Predicate.Relation.EQUAL
          && compare.left().equals(parameter)
          && compare.right() instanceof Expr.Literal base) {
        bases.add(base);
      } else if (!branch.guard().equals(Predicate.ALWAYS)
          || !alwaysRecurs(branch.value(), definition)) {
        return Optional.empty();
      }
    }
    return bases.stream().min(Comparator.comparing(Expr.Literal::value)).map(Expr.class::cast);
  }

  private static boolean alwaysRecurs(Expr value, Claim.Definition definition) {
    return !Recursion.callsTo(definition, value).isEmpty()
        && Trees.nodes(value).stream()
            .noneMatch(n -> n instanceof Expr.Cases || n instanceof Expr.Series);
  }
}
