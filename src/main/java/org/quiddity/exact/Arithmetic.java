package org.quiddity.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The operators of the claim language on values, each paid for before it is carried out. */
final class Arithmetic {
  private final Budget budget;

  Arithmetic(Budget budget) {
    this.budget = budget;
  }

  /** The value as a scalar; {@code role} names its place, as in "an exponent". */
  static Scalar scalar(Value value, String role) {
    if (value instanceof Scalar scalar) {
      return scalar;
    }
    throw new Mismatch(role + " must be a number, but it is " + value.kind());
  }

  static Fraction integer(Value value, String role) {
    if (scalar(value, role) instanceof Fraction fraction && fraction.isInteger()) {
      return fraction;
    } else if (value instanceof Element) {
      throw new Mismatch(role + " must be an integer, but it is " + value.kind());
    }
    throw new Undefined(role + " that is not an integer");
  }

  static Matrix square(Value value, String role) {
    if (value instanceof Matrix matrix && matrix.isSquare()) {
      return matrix;
    }
    throw new Mismatch(role + " must be a square matrix, but it is " + value.kind());
  }

  Scalar add(Scalar left, Scalar right) {
    boolean whole =
        left instanceof Fraction a && a.isInteger() && right instanceof Fraction b && b.isInteger();
    long bits = Math.max(left.bits(), right.bits());
    if (whole) {
      budget.charge(1 + bits / 1024);
      return left.plus(right);
    }
    budget.chargeNumber(bits);
    return left.plus(right);
  }

  Value add(Value left, Value right) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return add(a, b);
    } else if (left instanceof Matrix a && right instanceof Matrix b && a.hasShapeOf(b)) {
      return Matrix.of(a.height(), a.width(), (i, j) -> add(a.get(i, j), b.get(i, j)));
    }
    throw mismatch("add or subtract", left, right);
  }

  Value negate(Value value) {
    return value instanceof Matrix matrix
        ? matrix.map(Scalar::negate)
        : scalar(value, "what follows a minus sign").negate();
  }

  Scalar multiply(Scalar left, Scalar right) {
    budget.chargeNumber(left.bits() + right.bits());
    return left.times(right);
  }

  Value multiply(Value left, Value right) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return multiply(a, b);
    } else if (left instanceof Scalar a && right instanceof Matrix b) {
      return b.map(entry -> multiply(a, entry));
    } else if (left instanceof Matrix a && right instanceof Scalar b) {
      return a.map(entry -> multiply(entry, b));
    } else if (left instanceof Matrix a && right instanceof Matrix b && a.width() == b.height()) {
      return product(a, b);
    }
    throw mismatch("multiply", left, right);
  }

  Value divide(Value left, Value right) {
    if (right instanceof Matrix) {
      throw new Mismatch("cannot divide by " + right.kind() + "; multiply by its inverse, M^(-1)");
    }
    return multiply(left, scalar(right, "a divisor").inverse());
  }

  Value power(Value base, Fraction exponent) {
    if (base instanceof Scalar scalar) {
      return scalarPower(scalar, exponent);
    }
    Matrix matrix = square(base, "the base of a power");
    return exponent.isZero()
        ? Matrix.diagonal(matrix.height(), Fraction.ONE)
        : bySquaring(exponent.signum() < 0 ? inverse(matrix) : matrix, exponent.abs());
  }

  private Value scalarPower(Scalar base, Fraction exponent) {
    if (exponent.isZero()) {
      return base instanceof Element element
          ? Element.in(element.ring(), Fraction.ONE)
          : Fraction.ONE;
    }
    Scalar factor = exponent.signum() < 0 ? base.inverse() : base;
    return factor instanceof Fraction fraction
        ? rationalPower(fraction, exponent.abs())
        : bySquaring(factor, exponent.abs());
  }

  boolean equal(Value left, Value right) {
    if (left instanceof Fraction && right instanceof Fraction) {
      return left.equals(right);
    } else if (left instanceof Scalar a && right instanceof Scalar b) {
      return a.minus(b).isZero();
    } else if (left instanceof Matrix a && right instanceof Matrix b && a.hasShapeOf(b)) {
      Matrix difference = (Matrix) add(a, negate(b));
      return difference.rows().stream().flatMap(List::stream).allMatch(Scalar::isZero);
    }
    throw mismatch("compare", left, right);
  }

  boolean isUnit(Value value) {
    return value instanceof Matrix
        ? determinant(square(value, "a unit")).isUnit()
        : scalar(value, "a unit").isUnit();
  }

  /** The sign of {@code left - right}. */
  int compare(Value left, Value right) {
    if (left instanceof Fraction a && right instanceof Fraction b) {
      return a.compareTo(b);
    }
    String role = "a side of an inequality";
    return scalar(left, role).minus(scalar(right, role)).signum();
  }

  Scalar determinant(Matrix matrix) {
    Scalar last = characteristicPolynomial(matrix).get(matrix.height());
    return matrix.height() % 2 == 0 ? last : last.negate();
  }

  /** By the Cayley-Hamilton theorem, which holds over every commutative ring. */
  private Matrix inverse(Matrix matrix) {
    int size = matrix.height();
    List<Scalar> coefficients = characteristicPolynomial(matrix);
    Scalar scale = coefficients.get(size).negate().inverse();
    Value sum = Matrix.diagonal(size, Fraction.ONE);
    for (Scalar coefficient : coefficients.subList(1, size)) {
      sum = add(multiply(sum, matrix), Matrix.diagonal(size, coefficient));
    }
    return (Matrix) multiply(sum, scale);
  }

  /** The coefficients of det(tI - M), highest first, by Berkowitz's method, which never divides. */
  private List<Scalar> characteristicPolynomial(Matrix matrix) {
    List<Scalar> coefficients = List.of(Fraction.ONE, matrix.get(0, 0).negate());
    for (int size = 1; size < matrix.height(); size++) {
      int last = size;
      Matrix corner = Matrix.of(size, size, matrix::get);
      Matrix row = Matrix.of(1, size, (i, j) -> matrix.get(last, j));
      Matrix column = Matrix.of(size, 1, (i, j) -> matrix.get(i, last));
      List<Scalar> toeplitz =
          new ArrayList<>(List.of(Fraction.ONE, matrix.get(last, last).negate()));
      for (int k = 0; k < size; k++) {
        toeplitz.add(product(row, column).get(0, 0).negate());
        column = product(corner, column);
      }
      List<Scalar> next = new ArrayList<>();
      for (int i = 0; i <= size + 1; i++) {
        Scalar sum = Fraction.ZERO;
        for (int j = 0; j <= Math.min(i, size); j++) {
          sum = add(sum, multiply(toeplitz.get(i - j), coefficients.get(j)));
        }
        next.add(sum);
      }
      coefficients = next;
    }
    return coefficients;
  }

  private Matrix product(Matrix left, Matrix right) {
    return Matrix.of(
        left.height(),
        right.width(),
        (row, column) -> {
          Scalar sum = multiply(left.get(row, 0), right.get(0, column));
          for (int k = 1; k < left.width(); k++) {
            sum = add(sum, multiply(left.get(row, k), right.get(k, column)));
          }
          return sum;
        });
  }

  private Fraction rationalPower(Fraction base, Fraction exponent) {
    if (base.bits() <= 1) {
      return exponent.isEven() ? base.abs() : base;
    }
    // Any other base at least doubles with each factor, so a longer exponent is past every limit.
    int times =
        exponent.bits() < Integer.SIZE ? exponent.numerator().intValue() : Integer.MAX_VALUE;
    budget.chargeNumber((long) (log2(base.numerator().abs().max(base.denominator())) * times));
    return base.pow(times);
  }

  private static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return dropped + Math.log(value.shiftRight(dropped).doubleValue()) / Math.log(2);
  }

  private Value bySquaring(Value base, Fraction positiveExponent) {
    BigInteger exponent = positiveExponent.numerator();
    Value power = base;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = multiply(power, power);
      if (exponent.testBit(bit)) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  private static Mismatch mismatch(String verb, Value left, Value right) {
    boolean numberAndMatrix =
        (left instanceof Scalar && right instanceof Matrix)
            || (left instanceof Matrix && right instanceof Scalar);
    return new Mismatch(
        "cannot %s %s and %s%s"
            .formatted(
                verb,
                left.kind(),
                right.kind(),
                numberAndMatrix ? "; write the number as a matrix, or use entry(M, i, j)" : ""));
  }
}
