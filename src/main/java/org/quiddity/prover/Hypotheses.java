package org.quiddity.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Inequality;
import org.quiddity.prover.facts.Signs;
import org.quiddity.prover.rewrite.Anchors;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Session;
import org.quiddity.prover.rewrite.Signal;
import org.quiddity.prover.rewrite.Split;
import org.quiddity.syntax.Expr;

/**
 * Reads the hypotheses of a region into facts, point by point and never generically. One that
 * cannot be read without a case split is left out.
 */
final class Hypotheses {
  private static final int MOST_TIGHTENINGS = 32;

  private final Workspace workspace;
  private final Region region;
  private final Session session;
  private final List<Product> equations = new ArrayList<>();
  private Facts facts;
  private boolean contradictory;

  private Hypotheses(Workspace workspace, Region region, Anchors anchors) {
    this.workspace = workspace;
    this.region = region;
    this.session = workspace.session(region.bindings(), anchors, Mode.POINTWISE);
    Set<Atom> primes = new HashSet<>();
    region.primes().stream()
        .filter(p -> !region.bindings().containsKey(p))
        .forEach(p -> primes.add(workspace.atoms.variable(p)));
    this.facts = new Facts(workspace.atoms, primes);
  }

  static Setting read(Workspace workspace, Region region, Anchors anchors) {
    return new Hypotheses(workspace, region, anchors).read();
  }

  private Setting read() {
    List<Region.Fact> unread = new ArrayList<>(region.facts());
    for (int before = -1; before != unread.size() && !contradictory; ) {
      before = unread.size();
      unread.removeIf(this::tryToAdd);
    }
    region.primes().forEach(this::keepPrime);
    if (contradictory || facts.inequalitiesConflict() || !tighten()) {
      return new Setting.Empty();
    }
    return solveEquations().orElseGet(this::finish);
  }

  private boolean tryToAdd(Region.Fact fact) {
    try {
      Value value = session.under(facts).value(fact.value());
      if (value instanceof Terms || fact.signs() == Signs.ZERO) {
        value.entries().forEach(entry -> add(entry.collapse(), fact.signs()));
      }
    } catch (Signal.Undefined nowhereDefined) {
      contradictory = true;
    } catch (Signal.NeedsCases | Signal.Stuck notYet) {
      return false;
    }
    return true;
  }

  private void add(Product value, Signs signs) {
    contradictory |= !facts.signs(value).meets(signs);
    Product open = Product.of(new BigFraction(value.coefficient().signum()));
    for (Map.Entry<Polynomial, Integer> entry : value.allFactors().entrySet()) {
      Polynomial factor = entry.getKey();
      if (entry.getValue() < 0 || !signs.meets(Signs.ZERO)) {
        facts = facts.withNonZero(factor);
      }
      Signs own = facts.signs(factor);
      boolean strict = own == Signs.POSITIVE || own == Signs.NEGATIVE;
      Product sign =
          strict ? Product.of(new BigFraction(own == Signs.POSITIVE ? 1 : -1)) : Product.of(factor);
      open = open.times(sign.pow(entry.getValue() % 2 == 0 ? 2 : 1));
    }
    if (signs == Signs.ZERO) {
      equations.add(value);
    } else if (!signs.meets(Signs.NEGATIVE) || !signs.meets(Signs.POSITIVE)) {
      Polynomial form = open.expand();
      facts =
          facts.withAtLeastZero(
              signs.meets(Signs.POSITIVE) ? form : form.negate(), signs.isKnown());
    }
  }

  /** A prime that has become a multiple of some g > 1 is g. */
  private void keepPrime(String prime) {
    if (!region.bindings().containsKey(prime)) {
      return;
    }
    Polynomial value = session.under(facts).scalar(new Expr.Variable(prime)).collapse().expand();
    if (value.isConstant()) {
      contradictory |= Numbers.isNotPrime(value.constantTerm().getNumerator());
    } else if (!value.content().equals(BigFraction.ONE)) {
      equations.add(Product.of(value.minus(Polynomial.of(value.content()))));
    }
  }

  /** From n >= 0 and n != 0 to n >= 1, and from n >= 0 and n <= 0 to n = 0. False if empty. */
  private boolean tighten() {
    for (int round = 0; round < MOST_TIGHTENINGS; round++) {
      Facts before = facts;
      for (Inequality row : before.inequalities()) {
        Signs signs = before.signs(row.form()).and(row.signs());
        if (signs == Signs.NONE) {
          return false;
        } else if (signs == Signs.ZERO) {
          equations.add(Product.of(row.form()));
        } else if (signs != row.signs()) {
          facts = facts.withAtLeastZero(row.form(), true);
        }
      }
      if (facts.inequalities().equals(before.inequalities())) {
        break;
      }
    }
    return !facts.inequalitiesConflict()
        && facts.nonZero().stream().allMatch(f -> facts.signs(f).meets(Signs.NON_ZERO));
  }

  private Optional<Setting> solveEquations() {
    // A case split on one factor of a product comes later in the list, and must be seen first.
    equations.removeIf(Product::isZero);
    equations.sort(Comparator.comparing(equation -> equation.numeratorFactors().size()));
    Facts unequal = facts;
    for (Product equation : equations) {
      List<Polynomial> candidates = new ArrayList<>(equation.numeratorFactors());
      candidates.removeIf(factor -> !unequal.signs(factor).meets(Signs.ZERO));
      if (candidates.isEmpty()) {
        return Optional.of(new Setting.Empty());
      } else if (!Collections.disjoint(candidates, facts.zero())) {
        continue;
      }
      Polynomial zero = candidates.get(0);
      if (candidates.size() > 1) {
        throw new Signal.NeedsCases(new Split.BySign(zero, Signs.ZERO, Signs.NON_ZERO));
      }
      Optional<Region> solved = Equations.solve(zero, region, unequal);
      if (solved.isPresent()) {
        return Optional.of(new Setting.Simpler(solved.get()));
      }
      facts = facts.withZero(zero);
    }
    return Optional.empty();
  }

  private Setting finish() {
    if (workspace.claim.overRings()) {
      return inRing();
    }
    Ideal ideal = new Ideal(List.copyOf(facts.zero())).completed();
    boolean empty =
        !facts.zero().isEmpty()
            && Stream.concat(Stream.of(Polynomial.ONE), facts.nonZero().stream())
                .anyMatch(nonZero -> ideal.divide(nonZero).remainder().isZero());
    return empty ? new Setting.Empty() : new Setting.Ready(region, facts, ideal);
  }

  /**
   * Keeps the equations by which division over Q is division over Z, and so valid in every ring:
   * those with a leading coefficient of 1 or -1, or, by Gauss's lemma, a single primitive one.
   */
  private Setting inRing() {
    List<Polynomial> kept = new ArrayList<>();
    for (Expr equation : region.ringEquations()) {
      for (Terms entry : entriesIfReadable(equation)) {
        // Below the line, too, only variables may stand: 1/2^n is an integer, and no unit, for n <
        // 0.
        Polynomial zero = entry.collapse().numerator().expand();
        if (zero.isConstant() || !entry.collapse().atoms().stream().allMatch(Atom::isVariable)) {
          continue;
        }
        Optional<Region> solved = Equations.solveInRing(zero, region);
        if (solved.isPresent()) {
          return new Setting.Simpler(solved.get());
        } else if (zero.atoms().stream().allMatch(Atom::isFieldVariable)
            && zero.content().equals(BigFraction.ONE)) {
          kept.add(zero);
        }
      }
    }
    if (kept.size() > 1) {
      kept.removeIf(zero -> !zero.leading().coefficient().abs().equals(BigFraction.ONE));
    }
    return new Setting.Ready(region, facts, new Ideal(kept));
  }

  private List<Terms> entriesIfReadable(Expr equation) {
    try {
      return session.under(facts).value(equation).entries();
    } catch (Signal.NeedsCases | Signal.Stuck | Signal.Undefined unreadable) {
      return List.of();
    }
  }
}
