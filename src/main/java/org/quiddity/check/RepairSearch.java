package org.quiddity.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Step;
import org.quiddity.claim.IntegerPlaces;
import org.quiddity.exact.Dependencies;
import org.quiddity.exact.Evaluator;
import org.quiddity.exact.Evidence;
import org.quiddity.exact.Mismatch;
import org.quiddity.exact.Point;
import org.quiddity.exact.Probe;
import org.quiddity.exact.WitnessSearch;
import org.quiddity.prover.Proof;
import org.quiddity.syntax.Expr;
import org.quiddity.verdict.Repair;

/**
 * Looks for a change of one token after which a refuted step proves. Nearly every edit is ruled out
 * by one evaluation, at the step's witness; only the survivors reach the prover.
 */
final class RepairSearch {
  private static final int MAX_EDITS = 20_000;
  private static final int MAX_PROOFS = 8;

  /** No name that a claim can declare. */
  private static final String UNKNOWN = "?";

  private final Claim claim;
  private final Step step;
  private final Proving prover;
  private int edits;
  private int proofs;

  /**
   * A side of the step, or the body of a def that it uses.
   *
   * @param with the repair, yet to be described, that puts another tree in its place
   */
  private record Part(
      String name, Expr tree, List<String> parameters, Function<Expr, Repair> with) {}

  RepairSearch(Claim claim, Step step, Proving prover) {
    this.claim = claim;
    this.step = step;
    this.prover = prover;
  }

  /** Prefers a repair after which none of the claim's other steps is false. */
  Optional<Repair> find() {
    Optional<Point> witness = witness();
    if (witness.isEmpty()) {
      return Optional.empty();
    }
    Optional<Repair> best = Optional.empty();
    int fewestFalse = Integer.MAX_VALUE;
    for (Part part : parts()) {
      for (Edit edit : editsOf(part, witness.get())) {
        if (++edits > MAX_EDITS || proofs == MAX_PROOFS || fewestFalse == 0) {
          return best;
        }
        Repair repair = part.with().apply(edit.apply());
        Claim repaired = applied(repair);
        if (new Probe(repaired).agrees(repair.repaired(), witness.get())
            && proves(repaired, repair.repaired())) {
          int falseSteps = falseSteps(repaired);
          if (falseSteps < fewestFalse) {
            fewestFalse = falseSteps;
            String description = part.name() + ", " + edit.describe();
            best = Optional.of(new Repair(repair.repaired(), repair.definition(), description));
          }
        }
      }
    }
    return best;
  }

  private Optional<Point> witness() {
    WitnessSearch search = search(claim);
    Evidence evidence = search.quick(step);
    if (evidence.counterexample().isEmpty()) {
      search.thorough(evidence, List.of());
    }
    return evidence.counterexample().map(Evidence.Counterexample::point);
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    parts.add(new Part("on the right", step.right(), List.of(), tree -> sides(step.left(), tree)));
    parts.add(new Part("on the left", step.left(), List.of(), tree -> sides(tree, step.right())));
    for (Definition used :
        new Dependencies(claim).definitions(List.of(step.right(), step.left()))) {
      parts.add(
          new Part(
              "in " + used.name(),
              used.body(),
              used.parameters(),
              tree ->
                  new Repair(
                      step,
                      Optional.of(new Definition(used.name(), used.parameters(), tree)),
                      "")));
    }
    return parts;
  }

  private Repair sides(Expr left, Expr right) {
    return new Repair(new Step(step.number(), step.line(), left, right, step.continuesChain()), "");
  }

  /** A wrong coefficient can be any number, so it is solved for at the witness. */
  private List<Edit> editsOf(Part part, Point witness) {
    List<Edit> found = new ArrayList<>(Edit.of(part.tree(), names(part)));
    for (Site site : Site.in(part.tree())) {
      if (site.node() instanceof Expr.Literal && !site.isInIntegerPlace() && ++edits < MAX_EDITS) {
        Repair open = part.with().apply(site.rootWith(new Expr.Variable(UNKNOWN)));
        new Probe(applied(open))
            .solve(open.repaired(), witness, UNKNOWN).stream()
                .filter(Expr.Literal.class::isInstance)
                .map(number -> new Edit(Edit.Kind.NUMBER, site, number))
                .filter(edit -> !found.contains(edit))
                .forEach(found::add);
      }
    }
    found.sort(Comparator.comparing(Edit::kind));
    return found;
  }

  /** A def with parameters may be shared between claims, so it gets none of this one's names. */
  private List<Expr> names(Part part) {
    List<Expr> names = new ArrayList<>();
    if (!part.parameters().isEmpty()) {
      part.parameters().forEach(name -> names.add(new Expr.Variable(name)));
      return names;
    }
    claim.variables().keySet().forEach(name -> names.add(new Expr.Variable(name)));
    if (part.with().apply(part.tree()).definition().isEmpty()) {
      claim.definitions().values().stream()
          .filter(each -> each.parameters().isEmpty())
          .forEach(let -> names.add(new Expr.Call(let.name(), List.of())));
    }
    return names;
  }

  /** The whole claim after the repair: a side in the middle of a chain belongs to two steps. */
  private Claim applied(Repair repair) {
    Map<String, Definition> definitions = new LinkedHashMap<>(claim.definitions());
    repair.definition().ifPresent(changed -> definitions.put(changed.name(), changed));
    return new Claim(
        claim.heading(),
        claim.variables(),
        claim.ranges(),
        claim.hypotheses(),
        claim.overRings(),
        definitions,
        claim.steps().stream().map(each -> after(repair.repaired(), each)).toList(),
        claim.expectation(),
        claim.correctedBy());
  }

  private static Step after(Step changed, Step other) {
    int distance = other.number() - changed.number();
    if (distance == 0) {
      return changed;
    }
    Expr left = distance == 1 && other.continuesChain() ? changed.right() : other.left();
    Expr right = distance == -1 && changed.continuesChain() ? changed.left() : other.right();
    return new Step(other.number(), other.line(), left, right, other.continuesChain());
  }

  private boolean proves(Claim repaired, Step changed) {
    boolean wellFormed =
        IntegerPlaces.in(repaired).stream()
            .noneMatch(each -> repaired.variables().get(each.name()) == Claim.Domain.FIELD);
    try {
      if (!wellFormed || !seemsTrue(search(repaired).quick(changed))) {
        return false;
      }
      proofs++;
      return prover.prove(repaired, changed, Map.of()) instanceof Proof;
    } catch (Mismatch e) {
      return false;
    }
  }

  private int falseSteps(Claim repaired) {
    WitnessSearch search = search(repaired);
    try {
      return (int) repaired.steps().stream().filter(each -> !seemsTrue(search.quick(each))).count();
    } catch (Mismatch e) {
      return repaired.steps().size();
    }
  }

  private static boolean seemsTrue(Evidence evidence) {
    return evidence.counterexample().isEmpty() && evidence.obstacle().isEmpty();
  }

  private static WitnessSearch search(Claim claim) {
    return new WitnessSearch(new Evaluator(claim), Point.EMPTY);
  }
}
