package org.quiddity.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Finds the variables of a claim that stand where an integer must: in exponents, bounds, parities
 * and the integer arguments of builtins, directly or by way of defs.
 */
public final class IntegerPlaces {
  private final Claim claim;
  private final Map<String, Set<String>> integerParameters = new HashMap<>();
  private final Set<String> walked = new HashSet<>();
  private final Set<String> walkedAsInteger = new HashSet<>();
  private final List<Expr.Variable> found = new ArrayList<>();
  private boolean learnedMore;

  /**
   * The names bound around a node.
   *
   * @param indices with repeats, innermost last
   * @param integerParameters where to note the parameters found in integer places
   */
  private record Frame(
      List<String> parameters, List<String> indices, Set<String> integerParameters) {
    Frame(List<String> parameters, Set<String> integerParameters) {
      this(parameters, new ArrayList<>(), integerParameters);
    }
  }

  private IntegerPlaces(Claim claim) {
    this.claim = claim;
  }

  /** Each such occurrence, as the very node of the claim's tree. Needs a deep stack. */
  public static List<Expr.Variable> in(Claim claim) {
    IntegerPlaces search = new IntegerPlaces(claim);
    do {
      search.walkClaim();
    } while (search.learnedMore);
    return search.found;
  }

  /** One round. Recursive defs may need several to pass on what their parameters must be. */
  private void walkClaim() {
    learnedMore = false;
    walked.clear();
    walkedAsInteger.clear();
    found.clear();
    Frame top = new Frame(List.of(), new HashSet<>());
    claim.hypotheses().forEach(hypothesis -> walk(hypothesis, top, false));
    Formulas.stated(claim.ranges(), List.of(), claim.steps()).forEach(e -> walk(e, top, false));
  }

  private void walk(Expr expr, Frame frame, boolean integer) {
    if (expr instanceof Expr.Variable variable) {
      if (integer && !frame.indices().contains(variable.name())) {
        note(variable, frame);
      }
    } else if (expr instanceof Expr.Binary binary) {
      walk(binary.left(), frame, integer);
      walk(binary.right(), frame, integer || binary.operator() == Expr.Operator.POWER);
    } else if (expr instanceof Expr.Series series) {
      walk(series.low(), frame, true);
      walk(series.high(), frame, true);
      frame.indices().add(series.index());
      walk(series.body(), frame, integer);
      frame.indices().remove(frame.indices().size() - 1);
    } else if (expr instanceof Expr.Apply apply) {
      for (int i = 0; i < apply.arguments().size(); i++) {
        walk(apply.arguments().get(i), frame, integer || takesInteger(apply.function(), i));
      }
    } else if (expr instanceof Expr.Call call) {
      walkCall(call, frame, integer);
    } else if (expr instanceof Expr.Cases cases) {
      for (Expr.Branch branch : cases.branches()) {
        walk(branch.guard(), frame, integer);
        walk(branch.value(), frame, integer);
      }
    } else {
      Trees.children(expr).forEach(child -> walk(child, frame, integer));
    }
  }

  private void note(Expr.Variable variable, Frame frame) {
    if (frame.parameters().contains(variable.name())) {
      learnedMore |= frame.integerParameters().add(variable.name());
    } else {
      found.add(variable);
    }
  }

  private void walkCall(Expr.Call call, Frame frame, boolean integer) {
    Definition definition = claim.definition(call);
    List<String> parameters = definition.parameters();
    Set<String> integers = integerParameters.computeIfAbsent(call.name(), n -> new HashSet<>());
    if (walked.add(call.name())) {
      walk(definition.body(), new Frame(parameters, integers), false);
    }
    if (integer && walkedAsInteger.add(call.name())) {
      // For the claim's variables in the body alone: at this call all arguments count anyway.
      walk(definition.body(), new Frame(parameters, new HashSet<>(parameters)), true);
    }
    for (int i = 0; i < parameters.size(); i++) {
      walk(call.arguments().get(i), frame, integer || integers.contains(parameters.get(i)));
    }
  }

  private void walk(Predicate predicate, Frame frame, boolean integer) {
    for (Predicate leaf : Trees.leaves(predicate)) {
      boolean needsInteger = integer || leaf instanceof Predicate.Parity;
      Trees.operands(leaf).forEach(operand -> walk(operand, frame, needsInteger));
    }
  }

  private static boolean takesInteger(Builtin function, int position) {
    return switch (function) {
      case FACTORIAL, MOD, GCD, VALUATION, INTEGERS_MOD -> true;
      case ENTRY -> position > 0;
      case BINOMIAL, IMAGE, ELEMENT, IDEAL_ELEMENT, CYCLES, IDEAL_CYCLES, CYCLES_WITH_SECOND ->
          position == 1;
      default -> false;
    };
  }
}
