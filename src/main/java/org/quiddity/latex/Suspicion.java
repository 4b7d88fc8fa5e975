package org.quiddity.latex;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quiddity.claim.Claim;
import org.quiddity.latex.reading.Cue;
import org.quiddity.latex.reading.Equation;
import org.quiddity.latex.reading.Reading;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Trees;
import org.quiddity.verdict.Repair;

/**
 * The evidence that a step which is false as an identity was meant as one. Most such steps were
 * not: they are conditions, or hold for the particular values that the text has in mind.
 */
final class Suspicion {
  private static final int THRESHOLD = 3;
  private static final int REPAIR_POINTS = 4;
  private static final int DECISIVE = -100;

  /** In numbers and letters on both sides. */
  private static final int SHORT = 16;

  private record Sign(int points, String says) {}

  private final List<Sign> signs = new ArrayList<>();
  private final Claim.Step step;
  private final List<Expr> nodes;
  private final long size;

  Suspicion(Equation equation, Trial trial, boolean neighbourProved) {
    Claim claim = trial.claim();
    this.step = claim.steps().get(0);
    List<Expr> roots = new ArrayList<>(List.of(step.left(), step.right()));
    claim.definitions().values().stream()
        .filter(definition -> definition.parameters().isEmpty())
        .forEach(definition -> roots.add(definition.body()));
    this.nodes = nodes(roots);
    this.size = nodes.stream().filter(node -> Trees.children(node).isEmpty()).count();
    weighWords(equation, trial.reading());
    weighVariables(trial.reading());
    weighForm(trial.reading());
    when(neighbourProved, 2, "a step beside it in the chain is proved");
    when(trial.reading().mayBeComplex(claim), DECISIVE, "i may be the imaginary unit");
    trial.reading().doubts().stream().findFirst().ifPresent(doubt -> add(-3, doubt));
  }

  private void weighWords(Equation equation, Reading reading) {
    Cue cue = equation.cue();
    when(cue == Cue.DENY, DECISIVE, "the text does not assert it");
    when(cue.supposes(), -6, "the text supposes it");
    when(cue == Cue.SOLVE, -5, "the text treats it as a condition");
    when(cue == Cue.IDENTITY, 2, "the text calls it an identity");
    when(
        equation.place().inStatement()
            || (reading.isQuantified() && !reading.variables().isEmpty()),
        1,
        "");
    when(equation.isDisplayed(), 1, "");
  }

  private void weighVariables(Reading reading) {
    Set<String> left = reading.variablesOf(step.left());
    Set<String> right = reading.variablesOf(step.right());
    if (left.isEmpty() && right.isEmpty()) {
      add(3, "it is plain arithmetic");
      when(isNumber(step.left()) && isNumber(step.right()), DECISIVE, "it equates two numerals");
      when(nodes.stream().anyMatch(Suspicion::isDecimal), DECISIVE, "a decimal may be rounded");
    } else if (left.equals(right)) {
      add(2, "both sides have the same variables");
      when(
          left.size() == 1 && size < SHORT && !hasSeries(),
          -1,
          "it may be an equation for " + left.iterator().next());
    } else if (left.isEmpty() || right.isEmpty()) {
      add(hasSeries() ? -1 : -2, "it sets an expression equal to a constant");
    } else if (!left.containsAll(right) && !right.containsAll(left)) {
      add(-3, "each side has a variable that the other lacks");
    } else {
      add(-1, "one side has a variable that the other lacks");
    }
  }

  private void weighForm(Reading reading) {
    when(hasSeries(), 2, "it evaluates a sum or product");
    when(
        size >= SHORT,
        size >= 6 * SHORT ? 3 : size >= 2 * SHORT ? 2 : 1,
        "it is a long computation");
    if (!reading.variables().isEmpty()) {
      when(size < SHORT && !hasSeries(), -1, "it is short");
      add(nodes.stream().anyMatch(Suspicion::computes) ? 1 : -1, "");
      when(
          isVanishingProduct(step.left(), step.right())
              || isVanishingProduct(step.right(), step.left()),
          DECISIVE,
          "it says that a factor is zero");
      when(nodes.stream().anyMatch(Suspicion::isDecimal), -3, "a decimal may be rounded");
    }
  }

  /** A repair counts for less if many equations have one like it, as x - y = 0 has y - y = 0. */
  void weigh(Repair repair) {
    Claim.Step repaired = repair.repaired();
    boolean trivial = repaired.left().equals(repaired.right());
    boolean renames = !variableUses(repaired).equals(variableUses(step));
    add(
        size >= SHORT ? REPAIR_POINTS : trivial || renames || size < 5 ? 1 : REPAIR_POINTS,
        "a change of one token makes it true");
  }

  void add(int points, String says) {
    signs.add(new Sign(points, says));
  }

  private void when(boolean holds, int points, String says) {
    if (holds) {
      add(points, says);
    }
  }

  int score() {
    return signs.stream().mapToInt(Sign::points).sum();
  }

  boolean isEnough() {
    return score() >= THRESHOLD;
  }

  boolean couldBeEnoughWithRepair() {
    return score() + REPAIR_POINTS >= THRESHOLD;
  }

  String reasonsFor() {
    return signs.stream()
        .filter(sign -> sign.points() > 0 && !sign.says().isEmpty())
        .sorted(Comparator.comparingInt(Sign::points).reversed())
        .map(Sign::says)
        .collect(Collectors.joining("; "));
  }

  Optional<String> chiefReasonAgainst() {
    return signs.stream()
        .filter(sign -> sign.points() < 0 && !sign.says().isEmpty())
        .min(Comparator.comparingInt(Sign::points))
        .map(Sign::says);
  }

  private boolean hasSeries() {
    return nodes.stream().anyMatch(node -> node instanceof Expr.Series);
  }

  /** Whether there is something to work out, as there is not in a sum of monomials. */
  private static boolean computes(Expr node) {
    if (node instanceof Expr.Binary binary && !isSum(binary)) {
      return binary.operator() == Operator.DIVIDE || isSum(binary.left()) || isSum(binary.right());
    }
    return node instanceof Expr.Series || node instanceof Expr.Apply || node instanceof Expr.Call;
  }

  private static boolean isSum(Expr node) {
    return node instanceof Expr.Binary binary
        && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT);
  }

  private static boolean isVanishingProduct(Expr side, Expr other) {
    return side instanceof Expr.Binary binary
        && !isSum(binary)
        && other.equals(Expr.integer(0))
        && nodes(List.of(side)).stream()
            .noneMatch(node -> node instanceof Expr.Series || node instanceof Expr.Matrix);
  }

  private static boolean isNumber(Expr expr) {
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Call call && call.arguments().isEmpty())
        || (expr instanceof Expr.Negate negate && isNumber(negate.operand()));
  }

  private static boolean isDecimal(Expr node) {
    return node instanceof Expr.Literal literal
        && literal.value().remainder(BigDecimal.ONE).signum() != 0;
  }

  private static List<Expr> variableUses(Claim.Step step) {
    return nodes(List.of(step.left(), step.right())).stream()
        .filter(node -> node instanceof Expr.Variable)
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }

  private static List<Expr> nodes(List<Expr> roots) {
    List<Expr> nodes = new ArrayList<>(roots);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(Trees.children(nodes.get(i)));
    }
    return nodes;
  }
}
