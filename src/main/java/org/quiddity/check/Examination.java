package org.quiddity.check;

import static java.util.stream.Collectors.joining;
import static org.quiddity.syntax.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Step;
import org.quiddity.exact.Evaluator;
import org.quiddity.exact.Evidence;
import org.quiddity.exact.Mismatch;
import org.quiddity.exact.Point;
import org.quiddity.exact.Ranges;
import org.quiddity.exact.Undefined;
import org.quiddity.exact.Value;
import org.quiddity.exact.WitnessSearch;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.Divisor;
import org.quiddity.prover.Outcome;
import org.quiddity.prover.Proof;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;

/** The work on one claim: evaluation, proof and the audit of its divisors. */
final class Examination implements Ranges.Visitor {
  private static final int POINTS_SHOWN = 3;
  private static final int CASES_EXPLAINED = 3;

  private final Claim claim;
  private final Proving prover;
  private final Deadline deadline;
  private final Findings findings;
  private final Evaluator evaluator;
  private Point currentCase = Point.EMPTY;

  Examination(Claim claim, Proving prover, Deadline deadline, Findings findings) {
    this.claim = claim;
    this.prover = prover;
    this.deadline = deadline;
    this.findings = findings;
    this.evaluator = new Evaluator(claim);
  }

  /** Whether every variable has a range, so that evaluation alone settles the claim. */
  static boolean isFinite(Claim claim) {
    return claim.variables().isEmpty() && !claim.ranges().isEmpty();
  }

  void run() {
    try {
      if (claim.ranges().isEmpty()) {
        visit(Point.EMPTY);
      } else {
        walkRanges();
      }
    } catch (Mismatch e) {
      findings.invalid(String.valueOf(e.getMessage()));
    } catch (LimitExceeded e) {
      if (e.isTimeout() || currentCase.equals(Point.EMPTY)) {
        throw e;
      }
      findings.stopped("the case " + currentCase + " is " + e.getMessage());
    }
  }

  private void walkRanges() {
    Ranges.walk(evaluator, this);
    long cases = findings.cases();
    if (cases == 0 && !findings.hasDoubts()) {
      findings.invalid(
          "its ranges hold no case that the hypotheses allow; widen a range or drop a hypothesis");
    } else {
      findings.explain(
          (isFinite(claim) ? "evaluated both sides exactly in " : "examined ")
              + count(cases, "case"));
    }
  }

  @Override
  public void visit(Point point) {
    currentCase = point;
    examineCase(point);
    currentCase = Point.EMPTY;
  }

  private void examineCase(Point point) {
    boolean explained = findings.countCase() <= CASES_EXPLAINED;
    List<Step> open = claim.steps().stream().filter(step -> !findings.isRefuted(step)).toList();
    if (isFinite(claim)) {
      open.forEach(step -> evaluate(step, point));
      return;
    }
    WitnessSearch search = new WitnessSearch(evaluator, point);
    // Every step is evaluated before any is proved, so that no expansion delays a counterexample.
    List<Evidence> unrefuted = new ArrayList<>();
    for (Step step : open) {
      Evidence evidence = located(step, () -> search.quick(step));
      if (!reportCounterexample(evidence)) {
        unrefuted.add(evidence);
      }
    }
    if (!unrefuted.isEmpty()) {
      findings.waited(deadline.excluding(prover::awaitReady));
    }
    unrefuted.forEach(evidence -> prove(evidence, search, point, explained));
    auditDivisors(search, point);
  }

  @Override
  public void undefined(Point point, String what, Undefined cause) {
    findings.doubt(0, what + " is undefined" + at(point) + ": " + cause.getMessage());
  }

  private void evaluate(Step step, Point point) {
    try {
      Evaluator.Sides sides = located(step, () -> evaluator.sides(step, point));
      if (!sides.equal()) {
        refute(step, point, sides.left(), sides.right());
      }
    } catch (Undefined e) {
      findings.doubt(
          step.number(),
          "%s is undefined at %s (%s); exclude that case with assume"
              .formatted(name(step), point, e.getMessage()));
    }
  }

  private void prove(Evidence evidence, WitnessSearch search, Point fixed, boolean explained) {
    Step step = evidence.step();
    Outcome outcome = prover.prove(claim, step, fixed.asExpressions());
    if (outcome instanceof Outcome.Unproved unproved) {
      located(
          step,
          () -> {
            search.thorough(evidence, unproved.leads());
            return evidence;
          });
    } else {
      search.crossCheck(evidence);
    }
    String heading = name(step) + at(fixed) + ": ";
    if (explained) {
      outcome.notes().forEach(note -> findings.explain(heading + note));
      describeAgreements(evidence).ifPresent(line -> findings.explain(heading + line));
    }
    if (reportCounterexample(evidence)) {
      if (outcome instanceof Proof) {
        findings.fault(
            "the prover and the evaluator disagree: %s was proved, but its sides differ%s"
                .formatted(name(step), at(evidence.counterexample().orElseThrow().point())));
      }
    } else {
      conclude(evidence, outcome, heading);
    }
  }

  private void conclude(Evidence evidence, Outcome outcome, String heading) {
    int step = evidence.step().number();
    Optional<String> obstacle = evidence.obstacle();
    if (obstacle.isPresent()) {
      findings.doubt(step, heading + obstacle.get());
    } else if (outcome instanceof Proof proof) {
      if (claim.ranges().isEmpty()) {
        findings.proved(proof);
      }
    } else if (!claim.variables().isEmpty() || claim.overRings()) {
      findings.doubt(
          step,
          "%s%s; no counterexample at %s"
              .formatted(
                  heading,
                  ((Outcome.Unproved) outcome).reason(),
                  count(evidence.agreements().size(), "allowed point")));
    }
    // Otherwise there is no variable: the claim has one case, which has been tested.
  }

  private void auditDivisors(WitnessSearch search, Point fixed) {
    for (Divisor divisor : prover.unguardedDivisors(claim, fixed.asExpressions())) {
      String expression = Printer.print(divisor.factor());
      if (!findings.hasGap(expression)) {
        List<Predicate> vanishes = new ArrayList<>(divisor.guards());
        vanishes.add(
            new Predicate.Compare(Predicate.Relation.EQUAL, divisor.factor(), Expr.integer(0)));
        Optional<Map<String, String>> gap =
            search.gap(divisor.indices(), vanishes).map(Point::asText);
        findings.condition(new Condition(expression, gap));
      }
    }
  }

  private boolean reportCounterexample(Evidence evidence) {
    evidence
        .counterexample()
        .ifPresent(found -> refute(evidence.step(), found.point(), found.left(), found.right()));
    return evidence.counterexample().isPresent();
  }

  private void refute(Step step, Point point, Value left, Value right) {
    findings.refuted(
        new Failure(step.number(), step.line(), point.asText(), left.toString(), right.toString()));
    findings.explain(name(step) + ": the sides, evaluated exactly, differ" + at(point));
  }

  private static Optional<String> describeAgreements(Evidence evidence) {
    List<Point> points = evidence.agreements();
    if (points.isEmpty()) {
      return Optional.empty();
    } else if (points.get(0).equals(Point.EMPTY)) {
      return Optional.of("the sides, evaluated exactly, are equal");
    }
    return Optional.of(
        "the sides, evaluated exactly, are equal at %s: %s%s"
            .formatted(
                count(points.size(), "allowed point"),
                points.stream().limit(POINTS_SHOWN).map(p -> "(" + p + ")").collect(joining(", ")),
                points.size() > POINTS_SHOWN ? ", ..." : ""));
  }

  /** Says in which step the claim makes no sense. */
  private <T> T located(Step step, Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (Mismatch e) {
      throw e.within("step " + step.number() + ", line " + step.line());
    }
  }

  private static String name(Step step) {
    return "step " + step.number();
  }

  private static String at(Point point) {
    return point.equals(Point.EMPTY) ? "" : " at " + point;
  }
}
