package org.quiddity.exact;

import static org.quiddity.exact.Arithmetic.integer;
import static org.quiddity.exact.Arithmetic.scalar;

import java.util.List;
import org.quiddity.syntax.Builtin;

/** The built-in functions of numbers and matrices. */
final class NumberFunctions {
  private final Arithmetic arithmetic;
  private final Budget budget;

  NumberFunctions(Arithmetic arithmetic, Budget budget) {
    this.arithmetic = arithmetic;
    this.budget = budget;
  }

  Value apply(Builtin function, List<Value> arguments) {
    String role = "an argument of " + function.spelling();
    Value first = arguments.get(0);
    Value last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case FACTORIAL -> factorial(integer(first, role));
      case BINOMIAL -> binomial(scalar(first, role), integer(last, role));
      case MIN -> arithmetic.compare(first, last) <= 0 ? first : last;
      case MAX -> arithmetic.compare(first, last) >= 0 ? first : last;
      case ABS -> scalar(first, role).signum() < 0 ? arithmetic.negate(first) : first;
      case FLOOR -> floor(scalar(first, role));
      case MOD -> mod(integer(first, role), integer(last, role));
      case GCD -> integer(first, role).gcd(integer(last, role));
      case VALUATION -> valuation(integer(first, role), integer(last, role));
      case DET -> arithmetic.determinant(Arithmetic.square(first, "the argument of det"));
      case ENTRY -> entry(first, integer(arguments.get(1), "a row"), integer(last, "a column"));
      default -> throw new IllegalArgumentException(function + " is no function of numbers");
    };
  }

  private Scalar factorial(Fraction n) {
    if (n.signum() < 0) {
      throw new Undefined("the factorial of a negative number");
    }
    return fallingProduct(n, n);
  }

  private Scalar binomial(Scalar n, Fraction k) {
    if (k.signum() < 0) {
      return Fraction.ZERO;
    }
    Fraction factors = k;
    if (n instanceof Fraction top && top.isInteger()) {
      if (top.signum() < 0) {
        Scalar reflected = binomial(k.minus(top).minus(Fraction.ONE), k);
        return k.isEven() ? reflected : reflected.negate();
      } else if (top.compareTo(k) < 0) {
        return Fraction.ZERO;
      }
      Fraction complement = top.minus(k);
      factors = complement.compareTo(k) < 0 ? complement : k;
    }
    return arithmetic.multiply(fallingProduct(n, factors), factorial(factors).inverse());
  }

  /** top (top - 1) ... with this many factors, refused at once if it must be too large. */
  private Scalar fallingProduct(Scalar top, Fraction factors) {
    int count = budget.chargeTerms(factors);
    // n! > (n/e)^n, so it has more than n (log2 n - 1.5) bits.
    budget.chargeNumber(count * Math.max(0, factors.bits() - 3));
    return fallingProduct(top, 0, count);
  }

  private Scalar fallingProduct(Scalar top, int from, int to) {
    if (to - from <= 1) {
      return to == from ? Fraction.ONE : top.minus(Fraction.of(from));
    }
    int middle = (from + to) >>> 1;
    return arithmetic.multiply(fallingProduct(top, from, middle), fallingProduct(top, middle, to));
  }

  private static Fraction floor(Scalar value) {
    if (value instanceof Fraction fraction) {
      return fraction.floor();
    }
    throw new Undefined("the floor of a number that is not rational");
  }

  private Fraction mod(Fraction value, Fraction modulus) {
    if (modulus.signum() <= 0) {
      throw new Undefined("mod with a modulus below 1");
    }
    budget.chargeNumber(value.bits());
    return value.mod(modulus);
  }

  private Fraction valuation(Fraction base, Fraction value) {
    if (base.compareTo(Fraction.TWO) < 0 || value.isZero()) {
      throw new Undefined(value.isZero() ? "the valuation of 0" : "a valuation to a base below 2");
    }
    return Fraction.of(multiplicity(base, value));
  }

  /** Squares the base, so that a valuation of v takes about log v divisions. */
  private long multiplicity(Fraction base, Fraction value) {
    if (!mod(value, base).isZero()) {
      return 0;
    }
    long even = 2 * multiplicity(base.times(base), value);
    return mod(value, base.pow(Math.toIntExact(even + 1))).isZero() ? even + 1 : even;
  }

  private static Scalar entry(Value value, Fraction row, Fraction column) {
    if (!(value instanceof Matrix matrix)) {
      throw new Mismatch("entry needs a matrix, but was given " + value.kind());
    }
    return matrix.get(position(row, matrix.height()), position(column, matrix.width()));
  }

  private static int position(Fraction fromOne, int size) {
    if (fromOne.signum() <= 0 || fromOne.compareTo(Fraction.of(size)) > 0) {
      throw new Undefined("an entry outside its matrix");
    }
    return fromOne.numerator().intValueExact() - 1;
  }
}
