package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;
import org.quiddity.limits.Checkpoint;

/**
 * The only use of Symja: multiplying out integer polynomials in its polynomial ring. Its parser and
 * evaluator are never called, and its variables are generated, so no user's text reaches it.
 */
final class Symja {
  /** Symja cannot be interrupted, so a larger product is handed over a row at a time. */
  private static final long PAIRS_AT_ONCE = 50_000;

  static {
    QuietLogging.install();
    // Or Symja starts a thread to load its rules of integration, which takes a second.
    Config.JAS_NO_THREADS = true;
    // Symja's classes initialise one another in a cycle. Entering it from this one place keeps two
    // threads from entering at different ends, which would deadlock.
    new ExprPolynomialRing(F.Dummy("x")).getOne().multiply(F.C2);
  }

  private final List<Atom> atoms;
  private final ExprPolynomialRing ring;
  private final Map<Polynomial, ExprPolynomial> converted = new HashMap<>();

  private Symja(List<Atom> atoms) {
    this.atoms = atoms;
    IASTAppendable symbols = F.ListAlloc(atoms.size());
    for (int i = 0; i < atoms.size(); i++) {
      symbols.append(F.Dummy("x" + i));
    }
    ring = new ExprPolynomialRing(symbols);
  }

  /** Calling any method initialises the class, and with it Symja. */
  static void load() {}

  /** Takes products with nothing below the line, and all their atoms in order. */
  static boolean isZero(List<Product> terms, List<Atom> atoms) {
    Symja symja = new Symja(atoms);
    ExprPolynomial total = symja.ring.getZero().copy();
    for (Product term : terms) {
      total.doAddTo(symja.expand(term));
      symja.checkSize(total, 0);
    }
    return total.isZero();
  }

  private ExprPolynomial expand(Product term) {
    Checkpoint.pass();
    term.factors().forEach(Sizes::checkPower);
    List<Polynomial> factors = new ArrayList<>(term.factors().keySet());
    factors.sort(Comparator.comparingInt(Polynomial::size));
    ExprPolynomial product = convert(Polynomial.of(term.coefficient(), term.monomial()));
    long bits = Sizes.bits(term.coefficient());
    for (Polynomial factor : factors) {
      ExprPolynomial multiplier = converted.computeIfAbsent(factor, this::convert);
      for (int left = term.factors().getOrDefault(factor, 0); left > 0; left--) {
        bits += factor.coefficientBits();
        Sizes.checkNumber(bits);
        product = multiply(product, multiplier, bits);
      }
    }
    return product;
  }

  private ExprPolynomial multiply(ExprPolynomial a, ExprPolynomial b, long bits) {
    Checkpoint.pass();
    long pairs = (long) a.length() * b.length();
    if (pairs <= PAIRS_AT_ONCE && pairs * bits <= PAIRS_AT_ONCE * 2000) {
      return a.multiply(b);
    }
    ExprPolynomial product = ring.getZero().copy();
    for (Map.Entry<ExpVectorLong, IExpr> term : b.getMap().entrySet()) {
      Checkpoint.pass();
      product.doAddTo(a.multiply(term));
      checkSize(product, bits);
    }
    return product;
  }

  private void checkSize(ExprPolynomial polynomial, long coefficientBits) {
    Sizes.checkPolynomial(polynomial.length(), coefficientBits + (long) Long.SIZE * atoms.size());
  }

  private ExprPolynomial convert(Polynomial polynomial) {
    Sizes.checkPolynomial(polynomial.size(), (long) Long.SIZE * atoms.size());
    ExprPolynomial result = ring.getZero().copy();
    for (Polynomial.Term term : polynomial.terms()) {
      if (!term.coefficient().isInteger() || term.monomial().hasNegativeExponent()) {
        throw new IllegalArgumentException("a denominator was not cleared");
      }
      long[] exponents = new long[atoms.size()];
      for (Atom atom : term.monomial().atoms()) {
        exponents[Collections.binarySearch(atoms, atom)] = term.monomial().exponent(atom);
      }
      result.doAddTo(F.ZZ(term.coefficient().getNumerator()), new ExpVectorLong(exponents));
    }
    return result;
  }
}
