package org.quiddity.prover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.claim.Claim;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Inequality;
import org.quiddity.prover.facts.Signs;
import org.quiddity.prover.rewrite.Arithmetic;
import org.quiddity.prover.rewrite.Context;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Telescoping;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/**
 * Induction on an integer n from one of its bounds, upward or downward. What is shown for each n is
 * that both sides are defined and equal, so a pole on the way cannot break the chain unseen. Of the
 * facts that mention n, only the starting bound and the linear bounds at the far end are kept:
 * those that hold at a point hold at every n between it and the start.
 */
final class Induction implements Search.Rescue {
  private final Workspace workspace;
  private final Claim.Step step;

  Induction(Workspace workspace, Claim.Step step) {
    this.workspace = workspace;
    this.step = step;
  }

  /** The integer variables within the atoms that a hypothesis at n could relate. */
  static List<Atom> candidates(Set<Atom> left, Setting.Ready setting) {

    return left.stream()
        .filter(atom -> Elimination.isUnknown(atom, setting.equations()))
        .flatMap(atom -> atom.variables().stream())
        .filter(Atom::isIntegerVariable)
        .distinct()
        .toList();
  }

  /** The bounds that give the variable a first value, the lower bounds first. */
  static List<Inequality> starts(Atom variable, Facts facts) {
    return facts.boundsOn(variable).stream()
        .filter(
            row -> row.form().isInteger() && Equations.isUnit(Polynomial.of(slope(row, variable))))
        .sorted(Comparator.comparing(row -> slope(row, variable).signum() < 0))
        .toList();
  }

  private static BigFraction slope(Inequality row, Atom variable) {
    return row.form().coefficient(Monomial.of(variable));
  }

  @Override
  public boolean closes(Setting.Ready setting, Context context, Set<Atom> left) {
    if (workspace.claim.overRings() && !setting.equations().generators().isEmpty()) {
      return false;
    }
    boolean recursive =
        left.stream()
            .anyMatch(a -> a.meaning() instanceof Atom.Opaque o && o.expr() instanceof Expr.Call);
    if (onSomeVariable(recursive ? 2 : 1, false, setting, context, left)) {
      return true;
    } else if (left.stream().noneMatch(Telescoping::isOpenSum)) {
      return false;
    }
    List<Terms> wanted =
        Arithmetic.differences(context.value(step.left()), context.value(step.right()));
    return follows(List.of(), wanted, true, context, workspace.decision(setting)).isEmpty()
        || onSomeVariable(recursive ? 2 : 1, true, setting, context, left);
  }

  /** With {@code relate}, the relations among the sums that occur are used as well. */
  private static Optional<Set<Atom>> follows(
      List<Terms> known, List<Terms> wanted, boolean relate, Context context, Decision decision) {
    // A multiple of a hypothesis needs no coefficient that is not zero.
    if (wanted.stream()
        .allMatch(zero -> known.stream().anyMatch(k -> decision.isMultiple(zero, k)))) {
      return Optional.empty();
    }
    Set<Atom> atoms = new TreeSet<>();
    Stream.concat(known.stream(), wanted.stream()).forEach(scalar -> atoms.addAll(scalar.atoms()));
    List<Terms> all = new ArrayList<>(known);
    all.addAll(relate ? Telescoping.relations(atoms, context) : List.of());
    return new Elimination(all, context, decision).implies(wanted);
  }

  private boolean onSomeVariable(
      int highestOrder, boolean relate, Setting.Ready setting, Context context, Set<Atom> left) {
    for (int order = 1; order <= highestOrder; order++) {
      for (Atom variable : candidates(left, setting)) {
        for (Inequality start : starts(variable, setting.facts())) {
          if (proves(variable, start, order, relate, context)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The statement for {@code order} values in a row gives it for the next. */
  private boolean proves(
      Atom variable, Inequality start, int order, boolean relate, Context outer) {
    int direction = slope(start, variable).signum();
    Map<String, Expr> arguments = new HashMap<>();
    workspace
        .claim
        .variables()
        .keySet()
        .forEach(name -> arguments.put(name, outer.value(new Expr.Variable(name)).toExpr()));
    BiFunction<Context, Integer, List<Terms>> sides =
        (context, steps) -> differences(context, arguments, variable, steps * direction);
    Mode mode = outer.mode().asTotal();
    Goal base = (context, decision) -> Goal.allZero(sides.apply(context, 0), decision);
    Goal onward =
        (context, decision) -> {
          List<Terms> known =
              IntStream.range(0, order)
                  .boxed()
                  .flatMap(i -> sides.apply(context, i).stream())
                  .toList();
          List<Terms> wanted = sides.apply(context, order);
          return follows(known, wanted, relate, context, decision);
        };
    Region first = region(variable, start, 0, outer);
    for (int i = 0; i < order; i++) {
      if (new Search(workspace, base, NONE, mode)
          .run(first.where(start.form().plus(-i), Signs.ZERO))
          .isPresent()) {
        return false;
      }
    }
    if (new Search(workspace, onward, NONE, mode)
        .run(region(variable, start, order, outer))
        .isPresent()) {
      return false;
    }
    Polynomial from = Polynomial.of(variable).minus(start.form().times(Polynomial.of(direction)));
    workspace.trace.note(
        Trace.Kind.INDUCTION,
        () ->
            "on %s, %s from %s; the base and the step are both proved"
                .formatted(
                    variable.name(), direction > 0 ? "up" : "down", Printer.print(from.toExpr())));
    return true;
  }

  private List<Terms> differences(
      Context context, Map<String, Expr> arguments, Atom variable, int shift) {
    Terms shifted = context.scalar(variable.toExpr()).plus(Terms.of(shift));
    Context moved = context.with(variable.name(), shifted);
    Map<String, Value> globals = new HashMap<>();
    arguments.forEach((name, argument) -> globals.put(name, moved.value(argument)));
    Context statement = context.withGlobals(globals);
    return Arithmetic.differences(statement.value(step.left()), statement.value(step.right()));
  }

  /** The points from the start on that have so many steps of room before the far end. */
  private Region region(Atom variable, Inequality start, int room, Context outer) {
    Facts facts = outer.facts();
    int direction = slope(start, variable).signum();
    List<Region.Fact> kept =
        new ArrayList<>(List.of(new Region.Fact(start.form().toExpr(), start.signs())));
    Polynomial ahead = Polynomial.of(variable).plus((long) room * direction);
    for (Inequality row : facts.inequalities()) {
      boolean farEnd =
          facts.boundsOn(variable).contains(row) && slope(row, variable).signum() != direction;
      keep(
          farEnd ? row.form().replace(variable, ahead) : row.form(),
          row.signs(),
          farEnd || !row.form().dependsOn(variable),
          outer,
          kept);
    }
    facts
        .nonZero()
        .forEach(form -> keep(form, Signs.NON_ZERO, !form.dependsOn(variable), outer, kept));
    facts.zero().forEach(form -> keep(form, Signs.ZERO, !form.dependsOn(variable), outer, kept));
    List<String> primes =
        facts.primes().stream().filter(p -> !p.equals(variable)).map(Atom::name).toList();
    return Region.of(workspace.fixed, kept, primes);
  }

  /**
   * A generic induction runs over the field of the vars, in which facts about them mean nothing.
   */
  private static void keep(
      Polynomial form, Signs signs, boolean holdsOnTheWay, Context outer, List<Region.Fact> kept) {
    if (holdsOnTheWay && !outer.isGeneric(form.variables())) {
      kept.add(new Region.Fact(form.toExpr(), signs));
    }
  }
}
