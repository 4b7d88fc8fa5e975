package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.facts.Signs;
import org.quiddity.syntax.Printer;

/**
 * Integer-valued polynomials. By Polya's theorem they are the integer combinations of products of
 * binomial(n, k), so n(n+1)/2 is binomial(n, 2) + n. Where a coefficient in that basis is a
 * fraction, the value depends on a residue, and the variable is split by it.
 */
public final class Integers {
  private static final int HIGHEST_DEGREE = 40;
  private static final int LARGEST_MODULUS = 200;

  private Integers() {}

  static Polynomial require(Terms value, Context context) {
    return of(value, context)
        .orElseThrow(
            () ->
                new Signal.Stuck(Printer.print(value.toExpr()) + " is not shown to be an integer"));
  }

  /** The value as a polynomial, if it is shown to be an integer throughout the case. */
  static Optional<Polynomial> of(Terms value, Context context) {
    if (value.variables().stream().anyMatch(Atom::isFieldVariable)) {
      return Optional.empty();
    }
    return value
        .collapse()
        .asPolynomial()
        .filter(
            form ->
                form.terms().stream().allMatch(term -> isInteger(term, context))
                    || floor(form, context).filter(form::equals).isPresent());
  }

  /** The greatest integer at most the form, unless the form is no polynomial in integers. */
  static Optional<Polynomial> floor(Polynomial form, Context context) {
    return coordinates(form, context)
        .map(
            unused ->
                form.withoutConstant().plus(Polynomial.of(Numbers.floor(form.constantTerm()))));
  }

  /**
   * The form in the binomial basis, where n^k stands for binomial(n, k). All coefficients but the
   * constant are integers.
   */
  static Optional<Polynomial> coordinates(Polynomial form, Context context) {
    if (form.hasNegativeExponent()
        || !form.atoms().stream()
            .allMatch(a -> form.degree(a) <= HIGHEST_DEGREE && isInteger(a, context))) {
      return Optional.empty();
    }
    List<Polynomial> converted = new ArrayList<>();
    for (Polynomial.Term term : form.terms()) {
      Polynomial product = Polynomial.of(term.coefficient());
      for (Atom atom : term.monomial().atoms()) {
        product = product.times(powerInBinomials(atom, term.monomial().exponent(atom)));
      }
      converted.add(product);
    }
    Polynomial coordinates = Polynomial.sum(converted);
    for (Polynomial.Term term : coordinates.withoutConstant().terms()) {
      if (!term.coefficient().isInteger()) {
        BigInteger prime =
            Numbers.factors(term.coefficient().getDenominator()).keySet().iterator().next();
        Atom atom = term.monomial().atoms().get(0);
        if (!atom.isVariable() || prime.compareTo(BigInteger.valueOf(LARGEST_MODULUS)) > 0) {
          return Optional.empty();
        }
        throw new Signal.NeedsCases(new Split.ByResidue(atom, prime.intValue()));
      }
    }
    return Optional.of(coordinates);
  }

  /** n^e in the binomial basis, by n binomial(n, k) = k binomial(n, k) + (k+1) binomial(n, k+1). */
  static Polynomial powerInBinomials(Atom atom, int exponent) {
    Polynomial power = Polynomial.ONE;
    for (int done = 0; done < exponent; done++) {
      List<Polynomial> next = new ArrayList<>();
      for (Polynomial.Term term : power.terms()) {
        int k = term.monomial().exponent(atom);
        next.add(Polynomial.of(term.coefficient().multiply(k), term.monomial()));
        next.add(Polynomial.of(term.coefficient().multiply(k + 1), Monomial.of(atom, k + 1)));
      }
      power = Polynomial.sum(next);
    }
    return power;
  }

  /** The product of binomials that a monomial of {@link #coordinates} stands for. */
  static Polynomial basisElement(Monomial monomial) {
    Polynomial element = Polynomial.ONE;
    for (Atom atom : monomial.atoms()) {
      for (int i = 0; i < monomial.exponent(atom); i++) {
        element = element.times(Polynomial.of(atom).plus(-i)).times(new BigFraction(1, i + 1));
      }
    }
    return element;
  }

  private static boolean isInteger(Atom atom, Context context) {
    return isInteger(new Polynomial.Term(BigFraction.ONE, Monomial.of(atom)), context);
  }

  /** Whether the term is a product of integers to powers that are at least 0, as 2^n / 2 may be. */
  private static boolean isInteger(Polynomial.Term term, Context context) {
    BigFraction rest = term.coefficient();
    for (Map.Entry<Polynomial, Polynomial> power : term.monomial().byBase().entrySet()) {
      Polynomial base = power.getKey();
      Polynomial exponent = power.getValue();
      if (base.equals(Polynomial.MINUS_ONE)) {
        continue;
      } else if (base.isConstant()) {
        BigInteger number = base.constantTerm().getNumerator();
        int owed = Numbers.valuation(number, rest.getDenominator());
        rest = rest.multiply(number.pow(owed));
        exponent = exponent.plus(-owed);
      }
      if (!base.atoms().stream().allMatch(Integers::isPlainInteger)
          || !context.facts.signs(exponent).within(Signs.NON_NEGATIVE)) {
        return false;
      }
    }
    return rest.isInteger();
  }

  private static boolean isPlainInteger(Atom atom) {
    return atom.isIntegerVariable()
        || atom.meaning() instanceof Atom.Factorial
        || (atom.meaning() instanceof Atom.Opaque opaque && opaque.integer());
  }

  /** A split that brings some power of -1 among the atoms nearer to a constant. */
  public static Optional<Split> splitOnParity(Set<Atom> atoms) {
    return atoms.stream()
        .filter(Atom::isSign)
        .map(sign -> ((Atom.Power) sign.meaning()).exponent().atoms())
        .filter(inExponent -> inExponent.stream().allMatch(Atom::isVariable))
        .findFirst()
        .map(inExponent -> new Split.ByResidue(inExponent.iterator().next(), 2));
  }
}
