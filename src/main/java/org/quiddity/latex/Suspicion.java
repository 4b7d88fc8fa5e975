package org.quiddity.latex;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.latex.reading.Cue;
import org.quiddity.latex.reading.Equation;
import org.quiddity.latex.reading.Reading;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Trees;
import org.quiddity.verdict.Failure;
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

  /** What, if it is found, takes a point against away. */
  private enum Unless {
    NOTHING,
    NEAR_MISS,
    WRONG_LETTER
  }

  private record Sign(int points, String says, Unless unless) {}

  private final List<Sign> signs = new ArrayList<>();
  private final Claim.Step step;
  private final List<Expr> nodes;
  private final long size;
  private final boolean hasSeries;

  Suspicion(Equation equation, Trial trial, boolean neighbourProved) {
    Claim claim = trial.claim();
    this.step = claim.steps().get(0);
    List<Expr> roots = new ArrayList<>(List.of(step.left(), step.right()));
    claim.definitions().values().stream()
        .filter(definition -> definition.parameters().isEmpty())
        .forEach(definition -> roots.add(definition.body()));
    this.nodes = Trees.nodes(roots);
    this.size = nodes.stream().filter(node -> Trees.children(node).isEmpty()).count();
    this.hasSeries =
        Stream.concat(
                nodes.stream(),
                Trees.nodes(
                    claim.definitions().values().stream().map(Claim.Definition::body).toList())
                    .stream())
            .anyMatch(node -> node instanceof Expr.Series);
    weighWords(equation, trial.reading(), neighbourProved);
    weighVariables(trial.reading(), trial.failure().orElseThrow());
    weighForm(trial.reading());
    when(neighbourProved, 2, "a step beside it in the chain is proved");
    when(trial.reading().mayBeComplex(claim), DECISIVE, "i may be the imaginary unit");
    trial.reading().doubts().stream().findFirst().ifPresent(doubt -> add(-3, doubt));
    if (trial.reading().mayBeOtherArithmetic()) {
      add(-3, "the text around it speaks of another arithmetic", Unless.WRONG_LETTER);
    }
  }

  private void weighWords(Equation equation, Reading reading, boolean neighbourProved) {
    Cue cue = equation.cue();
    when(cue == Cue.DENY, DECISIVE, "the text does not assert it");
    when(cue.supposes(), -6, "the text supposes it");
    when(
        cue == Cue.SOLVE,
        neighbourProved || size >= 2 * SHORT ? -2 : -5,
        "the text treats it as a condition");
    when(cue == Cue.IDENTITY, 2, "the text calls it an identity");
    when(equation.place().inStatement(), 1, "a statement asserts it");
    when(reading.isQuantified() && !reading.variables().isEmpty(), 1, "");
    when(
        reading.variables().size() > 2
            && !reading.isQuantified()
            && reading.variables().stream().allMatch(name -> name.matches("[A-Z]")),
        -2,
        "its capitals may be points");
    if (size < 2 * SHORT && !hasSeries && !neighbourProved && !reading.variables().isEmpty()) {
      add(-1, "nothing shows that it is meant as an identity", Unless.NEAR_MISS);
    }
    when(equation.isDisplayed(), 1, "");
  }

  private void weighVariables(Reading reading, Failure failure) {
    Set<String> left = reading.variablesOf(step.left());
    Set<String> right = reading.variablesOf(step.right());
    if (left.isEmpty() && right.isEmpty()) {
      add(3, "it is plain arithmetic");
      when(isNumber(step.left()) && isNumber(step.right()), DECISIVE, "it equates two numerals");
      when(
          nodes.stream().anyMatch(Suspicion::isDecimal) && mayBeRounded(failure),
          DECISIVE,
          "a decimal may be rounded");
    } else if (left.equals(right)) {
      add(2, "both sides have the same variables");
      when(
          left.size() == 1 && size < SHORT && !hasSeries,
          -1,
          "it may be an equation for " + left.iterator().next());
    } else if (left.isEmpty() || right.isEmpty()) {
      add(
          hasSeries ? -1 : -2,
          "it sets an expression equal to a constant",
          size >= 7 ? Unless.NEAR_MISS : Unless.NOTHING);
    } else if (!left.containsAll(right) && !right.containsAll(left)) {
      add(-3, "each side has a variable that the other lacks", Unless.WRONG_LETTER);
    } else {
      add(-1, "one side has a variable that the other lacks", Unless.WRONG_LETTER);
    }
  }

  private void weighForm(Reading reading) {
    when(hasSeries, 2, "it evaluates a sum or product");
    when(
        size >= SHORT,
        size >= 6 * SHORT ? 3 : size >= 2 * SHORT ? 2 : 1,
        "it is a long computation");
    if (!reading.variables().isEmpty()) {
      when(size < SHORT && !hasSeries, -1, "it is short");
      add(computes() ? 1 : -1, "");
      when(
          isVanishingProduct(step.left(), step.right())
              || isVanishingProduct(step.right(), step.left()),
          DECISIVE,
          "it says that a factor is zero");
      when(nodes.stream().anyMatch(Suspicion::isDecimal), -3, "a decimal may be rounded");
    }
  }

  /** A repair counts for little if many equations have one like it, as x - y = 0 has y - y = 0. */
  void weigh(Repair repair) {
    Claim.Step repaired = repair.repaired();
    boolean renames = !variableUses(repaired).equals(variableUses(step));
    boolean inserts = leaves(repaired) > leaves(step);
    int points = REPAIR_POINTS;
    if (nodes.stream().noneMatch(node -> node instanceof Expr.Variable)) {
      points = 0;
    } else if (size < SHORT && (size < 5 || repaired.left().equals(repaired.right()))) {
      points = 1;
    } else if (size < SHORT && (renames || inserts)) {
      points = size >= SHORT / 2 && computes() ? 3 : 1;
    }
    add(points, "a change of one token makes it true");
    if (points > 1) {
      withdraw(Unless.NEAR_MISS);
      if (renames) {
        withdraw(Unless.WRONG_LETTER);
      }
    }
  }

  void weighMissingTerm() {
    if (computes()) {
      add(2, "its sides differ by a single term");
      withdraw(Unless.NEAR_MISS);
    }
  }

  private void withdraw(Unless ground) {
    signs.removeIf(sign -> sign.unless() == ground);
  }

  void add(int points, String says) {
    add(points, says, Unless.NOTHING);
  }

  private void add(int points, String says, Unless unless) {
    signs.add(new Sign(points, says, unless));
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
    return signs.stream()
                .filter(sign -> sign.unless() == Unless.NOTHING)
                .mapToInt(Sign::points)
                .sum()
            + REPAIR_POINTS
        >= THRESHOLD;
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

  /** Whether the values agree to one per cent, or to the last printed place. */
  private boolean mayBeRounded(Failure failure) {
    if (failure.left().contains("[")) {
      return true;
    }
    BigDecimal left = decimal(failure.left());
    BigDecimal tolerance =
        nodes.stream()
            .filter(Suspicion::isDecimal)
            .map(node -> ((Expr.Literal) node).value().ulp())
            .reduce(left.abs().movePointLeft(2), BigDecimal::max);
    return left.subtract(decimal(failure.right())).abs().compareTo(tolerance) < 0;
  }

  private static BigDecimal decimal(String fraction) {
    String[] parts = (fraction + "/1").split("/", -1);
    return new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), MathContext.DECIMAL64);
  }

  private boolean computes() {
    return nodes.stream().anyMatch(Suspicion::computes);
  }

  private static long leaves(Claim.Step step) {
    return Trees.nodes(List.of(step.left(), step.right())).stream()
        .filter(node -> Trees.children(node).isEmpty())
        .count();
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
        && Trees.nodes(side).stream()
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
    return Trees.nodes(List.of(step.left(), step.right())).stream()
        .filter(node -> node instanceof Expr.Variable)
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }
}
