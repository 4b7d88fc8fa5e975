package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Numbers;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Sizes;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;

/**
 * Powers of scalars. For non-zero a and b and integers e and f: (ab)^e = a^e b^e, a^(e+f) = a^e a^f
 * and (a^e)^f = a^(ef). So the base is split into factors, numbers into primes, and the exponent
 * into the basis of {@link Integers}; each factor to each basis element is a generator. A base that
 * may be zero is a case of its own, where 0^0 = 1.
 */
final class Powers {
  /** From here on a power is worth matching with others before it is expanded. */
  private static final int LARGE = 16;

  private Powers() {}

  static Value power(Value base, Terms exponent, Context context) {
    Optional<Polynomial> integer = Integers.of(exponent, context);
    if (!(base instanceof Terms scalar)) {
      return MatrixPowers.power(
          Arithmetic.square(base), Integers.require(exponent, context), context);
    } else if (integer.isEmpty()) {
      return context.uninterpreted(base.toExpr().pow(exponent.toExpr()), false);
    }
    return power(scalar, integer.get(), context);
  }

  /** Takes an exponent that is an integer throughout the case. */
  static Terms power(Terms base, Polynomial exponent, Context context) {
    if (exponent.isConstant()) {
      return constantPower(base, exponent.constantTerm().getNumerator(), context);
    }
    Product factored = base.collapse();
    if (Questions.vanishes(factored, context)) {
      if (!Questions.isAtLeastZero(exponent, context)) {
        throw new Signal.Undefined();
      }
      return Questions.isAtLeastZero(exponent.plus(-1), context) ? Terms.ZERO : Terms.ONE;
    }
    return Terms.of(nonZeroPower(context.session.anchors.splitBases(factored), exponent, context));
  }

  private static Terms constantPower(Terms base, BigInteger exponent, Context context) {
    if (exponent.signum() == 0 || exponent.equals(BigInteger.ONE)) {
      return exponent.signum() == 0 ? Terms.ONE : base;
    }
    Product factored = exponent.signum() < 0 ? Arithmetic.divisor(base, context) : base.collapse();
    if (factored.isZero()) {
      return Terms.ZERO;
    } else if (factored.isConstant() && factored.coefficient().abs().equals(BigFraction.ONE)) {
      return exponent.testBit(0) ? base : Terms.ONE;
    }
    int times = Sizes.exponent(exponent);
    if (Math.abs(times) < LARGE) {
      return Terms.of(factored.pow(times));
    }
    Product power = context.session.anchors.splitBases(factored).pow(times);
    return Terms.of(context.mode().blocks() ? inBlocks(power, context) : power);
  }

  /** f^(qe + r) = (f^e)^q f^r, with the least large power f^e as an atom. */
  private static Product inBlocks(Product power, Context context) {
    Product result = Product.of(power.coefficient(), power.monomial());
    for (Map.Entry<Polynomial, Integer> factor : power.factors().entrySet()) {
      int exponent = factor.getValue();
      BigInteger magnitude = BigInteger.valueOf(Math.abs(exponent));
      int size =
          context
              .session
              .anchors
              .least(List.of(Atom.Block.class, factor.getKey()), magnitude)
              .intValue();
      Product block = Product.of(context.atom(new Atom.Block(factor.getKey(), size)));
      result =
          result
              .times(block.pow(exponent / size))
              .times(Product.of(factor.getKey()).pow(exponent % size));
    }
    return result;
  }

  private static Product nonZeroPower(Product base, Polynomial exponent, Context context) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    BigFraction number = base.coefficient();
    if (number.signum() < 0) {
      factors.put(Polynomial.MINUS_ONE, 1);
    }
    Numbers.factors(number.getNumerator()).forEach((p, e) -> factors.put(Polynomial.of(p), e));
    Numbers.factors(number.getDenominator()).forEach((p, e) -> factors.put(Polynomial.of(p), -e));
    factors.putAll(base.allFactors());
    Product power = Product.ONE;
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      Polynomial scaled = exponent.times(Polynomial.of(factor.getValue()));
      power = power.times(factorPower(factor.getKey(), scaled, context));
    }
    return power;
  }

  private static Product factorPower(Polynomial base, Polynomial exponent, Context context) {
    if (base.size() == 1 && !base.isConstant()) {
      Atom.Meaning meaning = base.leading().monomial().atoms().get(0).meaning();
      if (meaning instanceof Atom.Power inner) {
        return factorPower(inner.base(), inner.exponent().times(exponent), context);
      } else if (meaning instanceof Atom.Block inner) {
        return factorPower(inner.base(), exponent.times(Polynomial.of(inner.exponent())), context);
      }
    }
    Optional<Polynomial> coordinates = Integers.coordinates(exponent, context);
    if (coordinates.isEmpty()) {
      return Product.of(context.atom(new Atom.Power(base, exponent)));
    }
    Product power = Product.ONE;
    for (Polynomial.Term term : coordinates.get().terms()) {
      BigInteger times = term.coefficient().getNumerator();
      Product generator =
          term.monomial().isOne()
              ? Product.of(base)
              : Product.of(
                  context.atom(new Atom.Power(base, Integers.basisElement(term.monomial()))));
      boolean sign = base.equals(Polynomial.MINUS_ONE);
      power = power.times(generator.pow(Sizes.exponent(sign ? times.mod(BigInteger.TWO) : times)));
    }
    return power;
  }
}
