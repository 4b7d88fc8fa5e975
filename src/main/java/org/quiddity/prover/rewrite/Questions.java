package org.quiddity.prover.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.facts.Roots;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Printer;

/**
 * The questions that rewrites ask of the facts. Each has a sure answer or asks for a case split:
 * this is how every condition that the prover introduces is discharged.
 */
public final class Questions {
  private static final int[] SAMPLE_VALUES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  private static final int SAMPLE_POINTS = 3;

  private Questions() {}

  static boolean isAtLeastZero(Polynomial form, Context context) {
    return hasSign(Product.of(form), Signs.NON_NEGATIVE, context);
  }

  /** Whether the value has one of the wanted signs, the same answer at every point of the case. */
  static boolean hasSign(Product value, Signs wanted, Context context) {
    if (value.atoms().stream().anyMatch(atom -> context.isGeneric(atom.variables()))) {
      throw new Signal.NotGeneric();
    }
    Facts facts = context.facts;
    Signs signs = facts.signs(value);
    if (signs.meets(wanted) && !signs.within(wanted) && isSmallPolynomial(value)) {
      signs = signs.and(facts.signs(value.expand()));
    }
    if (signs.within(wanted) || !signs.meets(wanted)) {
      return signs.within(wanted);
    }
    boolean onlyZeroMatters = wanted == Signs.ZERO || wanted == Signs.NON_ZERO;
    throw new Signal.NeedsCases(
        onlyZeroMatters ? splitOnZero(value, facts) : splitOnOrder(value, wanted, facts));
  }

  private static boolean isSmallPolynomial(Product value) {
    return value.factors().isEmpty()
        || (value.factors().size() == 1 && value.factors().containsValue(1));
  }

  private static Split splitOnOrder(Product value, Signs wanted, Facts facts) {
    List<Polynomial> open = new ArrayList<>(value.allFactors().keySet());
    open.removeIf(factor -> facts.signs(factor).isKnown());
    Polynomial factor = open.get(0);
    Signs possible = facts.signs(factor);
    Signs first = possible.meets(Signs.NEGATIVE) ? Signs.NEGATIVE : Signs.ZERO;
    if (open.size() == 1 && value.allFactors().getOrDefault(factor, 0) == 1) {
      first = wanted.times(facts.signs(value.times(Product.of(factor).pow(-1))));
    }
    return new Split.BySign(factor, possible.and(first), possible.and(first.complement()));
  }

  /** A split that brings nearer the answer to whether the value is zero. */
  public static Split splitOnZero(Product value, Facts facts) {
    Polynomial factor =
        value.numeratorFactors().stream()
            .filter(candidate -> facts.signs(candidate).meets(Signs.ZERO))
            .findFirst()
            .orElseThrow();
    return splitNearRoots(factor, facts).orElseGet(() -> onZero(factor, facts));
  }

  /** A split on something linear that decides or simplifies the factor, if there is such a one. */
  public static Optional<Split> splitNearRoots(Polynomial factor, Facts facts) {
    List<Polynomial> simpler = new ArrayList<>(Roots.integerRoots(factor).orElse(List.of()));
    simpler.addAll(Roots.exponentsAtRoot(factor));
    for (Polynomial form : simpler) {
      for (Polynomial part : Product.of(form).numeratorFactors()) {
        if (isOpen(facts.signs(part), Signs.ZERO)) {
          return Optional.of(onZero(part, facts));
        }
      }
    }
    if (factor.size() == 2 && !factor.atoms().stream().allMatch(Atom::isVariable)) {
      // p^e - 1 has the sign of e.
      Monomial ratio = factor.leading().monomial().over(factor.terms().get(1).monomial());
      for (Polynomial exponent : ratio.byBase().values()) {
        for (Polynomial part : Product.of(exponent).numeratorFactors()) {
          Signs signs = facts.signs(part);
          if (!signs.isKnown() && ratio.byBase().size() == 1) {
            Signs first = signs.meets(Signs.ZERO) ? Signs.ZERO : Signs.NEGATIVE;
            return Optional.of(new Split.BySign(part, first, signs.and(first.complement())));
          }
        }
      }
    }
    return Integers.splitOnParity(factor.atoms());
  }

  private static boolean isOpen(Signs possible, Signs wanted) {
    return possible.meets(wanted) && !possible.within(wanted);
  }

  private static Split onZero(Polynomial factor, Facts facts) {
    return new Split.BySign(factor, Signs.ZERO, facts.signs(factor).and(Signs.NON_ZERO));
  }

  /**
   * Whether the value is zero throughout the case; if not, it is nowhere zero. In generic mode
   * "zero" means the zero function of the vars, for the given values of the integers.
   */
  public static boolean vanishes(Product value, Context context) {
    return value.isZero()
        || value.numeratorFactors().stream().anyMatch(factor -> factorVanishes(factor, context));
  }

  /** Whether the value is nowhere zero, in that sense, with no case split. */
  public static boolean isPlainlyNonZero(Product value, Context context) {
    try {
      return !vanishes(value, context);
    } catch (Signal.NeedsCases | Signal.Stuck unknown) {
      return false;
    }
  }

  private static boolean factorVanishes(Polynomial factor, Context context) {
    if (context.facts.nonZero().contains(factor)) {
      return false;
    } else if (factor.size() == 1) {
      Atom atom = factor.leading().monomial().atoms().get(0);
      if (atom.meaning() instanceof Atom.Power
          || context.session.nonZeroProducts.getOrDefault(atom, Set.of()).contains(context.facts)) {
        return false;
      } else if (atom.meaning() instanceof Atom.Block block) {
        return vanishes(Product.of(block.base()), context);
      }
    }
    if (!context.isGeneric(factor.variables())) {
      return hasSign(Product.of(factor), Signs.ZERO, context);
    } else if (factor.atoms().stream()
        .allMatch(a -> a.isVariable() || !context.isGeneric(a.variables()))) {
      return allCoefficientsVanish(factor, context);
    } else if (context.facts.signs(factor).within(Signs.NON_ZERO)
        || hasTwoDegrees(factor, context)
        || differsFromZero(factor, context)) {
      return false;
    }
    throw new Signal.Stuck(Printer.print(factor.toExpr()) + " is not shown to differ from 0");
  }

  private static boolean allCoefficientsVanish(Polynomial factor, Context context) {
    Map<Monomial, Polynomial> coefficients = new LinkedHashMap<>();
    for (Polynomial.Term term : factor.terms()) {
      Monomial generic = term.monomial().part(Atom::isFieldVariable);
      Polynomial coefficient = Polynomial.of(term.coefficient(), term.monomial().over(generic));
      coefficients.merge(generic, coefficient, Polynomial::plus);
    }
    return coefficients.values().stream()
            .noneMatch(c -> context.facts.signs(c).within(Signs.NON_ZERO))
        && coefficients.values().stream().allMatch(c -> vanishes(Product.of(c), context));
  }

  /**
   * Whether the factor is a x^e + b x^f with a not zero, e not f, and a and b free of the var x.
   */
  private static boolean hasTwoDegrees(Polynomial factor, Context context) {
    if (factor.size() != 2) {
      return false;
    }
    Monomial first = factor.leading().monomial();
    Map<Polynomial, Polynomial> ratio = first.over(factor.terms().get(1).monomial()).byBase();
    for (Atom x : factor.variables()) {
      Polynomial exponent = ratio.get(Polynomial.of(x));
      if (x.isFieldVariable()
          && exponent != null
          && ratio.keySet().stream().filter(base -> base.dependsOn(x)).count() == 1
          && !vanishes(Product.of(exponent), context)) {
        return isPlainlyNonZero(Product.of(BigFraction.ONE, first), context);
      }
    }
    return false;
  }

  /** A function that is defined and not zero at one choice of the vars is not the zero function. */
  private static boolean differsFromZero(Polynomial factor, Context context) {
    List<Atom> vars = factor.variables().stream().filter(Atom::isFieldVariable).toList();
    for (int point = 0; point < SAMPLE_POINTS; point++) {
      Context sample = context.plain().in(context.mode().asTotal());
      for (int i = 0; i < vars.size(); i++) {
        int value = SAMPLE_VALUES[(i + point) % SAMPLE_VALUES.length];
        sample = sample.with(vars.get(i).name(), Terms.of(value));
      }
      try {
        if (!vanishes(sample.scalar(factor.toExpr()).collapse(), sample)) {
          return true;
        }
      } catch (Signal.Undefined | Signal.Stuck unluckyPoint) {
        // The next point may do.
      }
    }
    return false;
  }
}
