package org.quiddity.prover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.facts.Signs;
import org.quiddity.prover.rewrite.Split;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/**
 * One case of a proof, as expressions: the points at which the facts and guards hold.
 *
 * @param bindings the variables eliminated so far, in terms of the others
 * @param guards hypotheses that are no single comparison, decided by case splits
 * @param ringEquations expressions that are 0 in the ring, for a claim over rings
 * @param choices the case splits that led here, for messages
 */
record Region(
    Map<String, Expr> bindings,
    List<Fact> facts,
    List<Predicate> guards,
    List<String> primes,
    List<Expr> ringEquations,
    List<Supplier<String>> choices) {

  record Fact(Expr value, Signs signs) {}

  /** All points that the claim's hypotheses allow. Leaving a hypothesis out is always sound. */
  static Region of(Claim claim, Map<String, Expr> fixed) {
    List<String> primes = new ArrayList<>(claim.variables().keySet());
    primes.removeIf(name -> claim.variables().get(name) != Claim.Domain.PRIME);
    List<Fact> facts = new ArrayList<>();
    primes.forEach(
        p -> facts.add(new Fact(new Expr.Variable(p).minus(Expr.integer(1)), Signs.POSITIVE)));
    Region region = new Region(fixed, facts, List.of(), primes, List.of(), List.of());
    RingTerms ring = new RingTerms(claim);
    for (Predicate hypothesis : conjuncts(claim.hypotheses())) {
      if (!claim.overRings() || !ring.speaksOfRing(hypothesis)) {
        region = region.assuming(hypothesis);
      } else if (hypothesis instanceof Predicate.Compare compare
          && compare.relation() == Predicate.Relation.EQUAL) {
        List<Expr> equations =
            appended(region.ringEquations, compare.left().minus(compare.right()));
        region = new Region(fixed, region.facts, region.guards, primes, equations, List.of());
      }
    }
    return region;
  }

  /** A region with nothing but facts. */
  static Region of(Map<String, Expr> bindings, List<Fact> facts, List<String> primes) {
    return new Region(bindings, facts, List.of(), primes, List.of(), List.of());
  }

  static List<Predicate> conjuncts(List<Predicate> predicates) {
    return predicates.stream()
        .flatMap(
            p -> p instanceof Predicate.All all ? conjuncts(all.operands()).stream() : Stream.of(p))
        .toList();
  }

  Region assuming(Predicate predicate) {
    if (predicate instanceof Predicate.Compare compare) {
      return with(new Fact(compare.left().minus(compare.right()), Signs.of(compare.relation())));
    } else if (predicate instanceof Predicate.Unit unit) {
      return with(new Fact(unit.operand(), Signs.NON_ZERO));
    }
    return new Region(bindings, facts, appended(guards, predicate), primes, ringEquations, choices);
  }

  Region with(Fact fact) {
    return new Region(bindings, appended(facts, fact), guards, primes, ringEquations, choices);
  }

  Region binding(Atom variable, Expr value) {
    Map<String, Expr> more = new HashMap<>(bindings);
    more.put(variable.name(), value);
    return new Region(more, facts, guards, primes, ringEquations, choices);
  }

  /** The case of this region in which the form has one of these signs. */
  Region where(Polynomial form, Signs signs) {
    return with(new Fact(form.toExpr(), signs)).chosen(() -> describe(form, signs));
  }

  /** The cases of a split, which together cover this region. */
  List<Region> split(Split split, Atoms atoms) {
    if (split instanceof Split.BySign bySign) {
      return List.of(
          where(bySign.factor(), bySign.first()), where(bySign.factor(), bySign.second()));
    }
    Split.ByResidue byResidue = (Split.ByResidue) split;
    Atom variable = byResidue.variable();
    Polynomial multiple =
        Polynomial.of(atoms.freshInteger(variable.name()))
            .times(Polynomial.of(byResidue.modulus()));
    return IntStream.range(0, byResidue.modulus())
        .mapToObj(residue -> multiple.plus(residue).toExpr())
        .map(
            value ->
                binding(variable, value)
                    .chosen(() -> variable.name() + " = " + Printer.print(value)))
        .toList();
  }

  String describe() {
    return Trace.shortened(choices.stream().map(Supplier::get).collect(Collectors.joining(", ")));
  }

  private Region chosen(Supplier<String> choice) {
    return new Region(bindings, facts, guards, primes, ringEquations, appended(choices, choice));
  }

  private static String describe(Polynomial form, Signs signs) {
    Polynomial left =
        form.withoutConstant().part(monomial -> form.coefficient(monomial).signum() > 0);
    for (Predicate.Relation relation : Predicate.Relation.values()) {
      if (Signs.of(relation) == signs) {
        return Printer.print(
            new Predicate.Compare(relation, left.toExpr(), left.minus(form).toExpr()));
      }
    }
    return "any " + Printer.print(form.toExpr());
  }

  static <T> List<T> appended(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
