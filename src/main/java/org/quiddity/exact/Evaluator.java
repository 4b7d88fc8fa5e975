package org.quiddity.exact;

import static org.quiddity.exact.Arithmetic.integer;
import static org.quiddity.exact.Arithmetic.scalar;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.exact.Budget.Allowance;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/**
 * Evaluates the expressions of one claim exactly, as they are written. Its methods throw {@link
 * Undefined}, {@link Mismatch} or {@link org.quiddity.limits.LimitExceeded}. One thread at a time
 * may use it, on a deep stack.
 */
public final class Evaluator {
  private final Claim claim;
  private final Budget budget = new Budget();
  private final Arithmetic arithmetic = new Arithmetic(budget);
  private final NumberFunctions numberFunctions = new NumberFunctions(arithmetic, budget);
  private final RingFunctions ringFunctions = new RingFunctions(budget);
  private final IdentityHashMap<Expr.Literal, Fraction> literals = new IdentityHashMap<>();
  private final Dependencies dependencies;
  private final Memo memo;
  private int derivativeLevel;

  /** The two sides of a step at a point. */
  public record Sides(Value left, Value right, boolean equal) {}

  public Evaluator(Claim claim) {
    this.claim = claim;
    this.dependencies = new Dependencies(claim);
    this.memo = new Memo(dependencies);
  }

  public Value evaluate(Expr expr, Point point) {
    return evaluate(expr, point, Allowance.FULL);
  }

  public Sides sides(Claim.Step step, Point point) {
    return sides(step, point, Allowance.FULL);
  }

  public boolean holds(Predicate predicate, Point point) {
    return holds(predicate, point, Allowance.FULL);
  }

  Value evaluate(Expr expr, Point point, Allowance allowance) {
    return value(expr, start(point, allowance));
  }

  Sides sides(Claim.Step step, Point point, Allowance allowance) {
    Value left = evaluate(step.left(), point, allowance);
    Value right = evaluate(step.right(), point, allowance);
    return new Sides(left, right, arithmetic.equal(left, right));
  }

  boolean holds(Predicate predicate, Point point, Allowance allowance) {
    return truth(predicate, start(point, allowance));
  }

  Claim claim() {
    return claim;
  }

  Dependencies dependencies() {
    return dependencies;
  }

  /** The operations carried out so far. */
  long work() {
    return budget.spent();
  }

  /** Adds a search's own work, in the same unit. */
  void account(long work) {
    budget.account(work);
  }

  private Scope start(Point point, Allowance allowance) {
    budget.start(allowance);
    return new Scope.Root(point);
  }

  private Value value(Expr expr, Scope scope) {
    if (expr instanceof Expr.Variable variable) {
      return scope.lookUp(variable.name());
    } else if (expr instanceof Expr.Literal literal) {
      return literals.computeIfAbsent(literal, each -> Fraction.of(each.value()));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, scope);
    } else if (expr instanceof Expr.Negate negate) {
      return arithmetic.negate(value(negate.operand(), scope));
    } else if (expr instanceof Expr.Call call) {
      return call(call, scope);
    } else if (expr instanceof Expr.Series series) {
      return series(series, scope);
    } else if (expr instanceof Expr.Cases cases) {
      return branch(cases, scope);
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply, scope);
    } else if (expr instanceof Expr.Matrix matrix) {
      List<List<Expr>> rows = matrix.rows();
      return Matrix.of(
          rows.size(),
          rows.get(0).size(),
          (i, j) -> scalar(value(rows.get(i).get(j), scope), "an entry of a matrix"));
    }
    return ringFunctions.named(((Expr.RingName) expr).text());
  }

  private Value binary(Expr.Binary binary, Scope scope) {
    Value left = value(binary.left(), scope);
    Value right = value(binary.right(), scope);
    return switch (binary.operator()) {
      case ADD -> arithmetic.add(left, right);
      case SUBTRACT -> arithmetic.add(left, arithmetic.negate(right));
      case MULTIPLY -> arithmetic.multiply(left, right);
      case DIVIDE -> arithmetic.divide(left, right);
      case POWER -> arithmetic.power(left, integer(right, "an exponent"));
    };
  }

  private Value series(Expr.Series series, Scope scope) {
    Fraction index = integer(value(series.low(), scope), "a bound");
    Fraction high = integer(value(series.high(), scope), "a bound");
    if (high.compareTo(index) < 0) {
      return new Shapes(claim, scope.point()).neutral(series, scope);
    }
    int terms = budget.chargeTerms(high.minus(index).plus(Fraction.ONE));
    Value total = value(series.body(), scope.withIndex(series.index(), index));
    for (int done = 1; done < terms; done++) {
      index = index.plus(Fraction.ONE);
      Value term = value(series.body(), scope.withIndex(series.index(), index));
      total =
          series.kind() == Expr.SeriesKind.SUM
              ? arithmetic.add(total, term)
              : arithmetic.multiply(total, term);
    }
    return total;
  }

  private Value branch(Expr.Cases cases, Scope scope) {
    for (Expr.Branch branch : cases.branches()) {
      if (truth(branch.guard(), scope)) {
        return value(branch.value(), scope);
      }
    }
    throw new Undefined("cases with no branch that applies");
  }

  private Value call(Expr.Call call, Scope caller) {
    Definition definition = claim.definition(call);
    Scope scope = new Scope.Root(caller.point());
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Scope.Parameter bound =
          bind(definition.parameters().get(i), call.arguments().get(i), caller, scope);
      if (bound.value() != null) {
        arguments.add(bound.value());
      }
      scope = bound;
    }
    boolean allDefined = arguments.size() == call.arguments().size();
    Memo.Key key = allDefined ? memo.key(definition, arguments, caller.point()) : null;
    Value result = key == null ? null : memo.get(key);
    budget.charge(1);
    if (result == null) {
      budget.enterCall();
      try {
        result = value(definition.body(), scope);
      } finally {
        budget.leaveCall();
      }
      if (key != null) {
        memo.put(key, result);
      }
    }
    return result;
  }

  private Scope.Parameter bind(String name, Expr argument, Scope caller, Scope outer) {
    try {
      Value value = value(argument, caller);
      return new Scope.Parameter(name, value, null, argument, caller, outer, outer.point());
    } catch (Undefined e) {
      return new Scope.Parameter(name, null, e, argument, caller, outer, outer.point());
    }
  }

  private Value apply(Expr.Apply apply, Scope scope) {
    if (apply.function() == Builtin.DERIVATIVE) {
      return derivative(apply.arguments().get(0), apply.arguments().get(1), scope);
    }
    List<Value> arguments = new ArrayList<>();
    for (Expr argument : apply.arguments()) {
      arguments.add(value(argument, scope));
    }
    budget.charge(1);
    return RingFunctions.FUNCTIONS.contains(apply.function())
        ? ringFunctions.apply(apply.function(), arguments)
        : numberFunctions.apply(apply.function(), arguments);
  }

  private Value derivative(Expr by, Expr body, Scope scope) {
    if (!(by instanceof Expr.Variable variable)
        || !(scope.binding(variable.name()) instanceof Scope.Root)) {
      throw new Mismatch("the first argument of derivative must be a var of the claim");
    }
    Scalar at = scalar(scope.lookUp(variable.name()), "the variable of a derivative");
    int level = ++derivativeLevel;
    try {
      Point moved = scope.point().with(variable.name(), new Dual(level, at, Fraction.ONE));
      Value value = value(body, scope.movedTo(moved));
      return value instanceof Matrix matrix
          ? matrix.map(entry -> Dual.slopeOf(entry, level))
          : Dual.slopeOf(scalar(value, "what is differentiated"), level);
    } finally {
      derivativeLevel--;
    }
  }

  private boolean truth(Predicate predicate, Scope scope) {
    budget.charge(1);
    if (predicate instanceof Predicate.Compare compare) {
      return related(
          compare.relation(), value(compare.left(), scope), value(compare.right(), scope));
    } else if (predicate instanceof Predicate.Parity parity) {
      Value operand = value(parity.operand(), scope);
      return integer(operand, "an argument of even or odd").isEven() == parity.even();
    } else if (predicate instanceof Predicate.Unit unit) {
      return arithmetic.isUnit(value(unit.operand(), scope));
    } else if (predicate instanceof Predicate.Not not) {
      return !truth(not.operand(), scope);
    } else if (predicate instanceof Predicate.All all) {
      return !anyIs(false, all.operands(), scope);
    }
    return anyIs(true, ((Predicate.Any) predicate).operands(), scope);
  }

  private boolean anyIs(boolean wanted, List<Predicate> predicates, Scope scope) {
    for (Predicate predicate : predicates) {
      if (truth(predicate, scope) == wanted) {
        return true;
      }
    }
    return false;
  }

  private boolean related(Predicate.Relation relation, Value left, Value right) {
    // A hypothesis may pick out a ring by name. A step may not: equal rings can have two names.
    boolean rings = left instanceof FiniteRing && right instanceof FiniteRing;
    return switch (relation) {
      case EQUAL -> rings ? left.equals(right) : arithmetic.equal(left, right);
      case UNEQUAL -> !related(Predicate.Relation.EQUAL, left, right);
      case LESS -> arithmetic.compare(left, right) < 0;
      case AT_MOST -> arithmetic.compare(left, right) <= 0;
      case GREATER -> arithmetic.compare(left, right) > 0;
      case AT_LEAST -> arithmetic.compare(left, right) >= 0;
    };
  }
}
