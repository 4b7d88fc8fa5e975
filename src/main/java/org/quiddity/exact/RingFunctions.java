package org.quiddity.exact;

import static org.quiddity.exact.Arithmetic.integer;
import static org.quiddity.exact.Arithmetic.scalar;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.counting.SharedWalks;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.rings.Ring;
import org.quiddity.rings.RingException;
import org.quiddity.rings.Rings;
import org.quiddity.syntax.Builtin;

/** The built-in functions of finite rings. Counts come from walks, which use no closed formula. */
final class RingFunctions {
  static final Set<Builtin> FUNCTIONS =
      Set.of(
          Builtin.INTEGERS_MOD,
          Builtin.SIZE,
          Builtin.RESIDUE_FIELD,
          Builtin.IMAGE,
          Builtin.ELEMENT,
          Builtin.IDEAL_ELEMENT,
          Builtin.CYCLES,
          Builtin.IDEAL_CYCLES,
          Builtin.CYCLES_WITH_SECOND);

  /** One for all claims and threads. */
  private static final SharedWalks WALKS = new SharedWalks();

  /** A count is dear, so that a search makes few of them. */
  private static final int WORK_OF_A_COUNT = 2_000;

  private final Budget budget;

  /** A ring remembers its factors, so each is made once. */
  private final Map<String, FiniteRing> named = new HashMap<>();

  private final Map<BigInteger, FiniteRing> byModulus = new HashMap<>();

  RingFunctions(Budget budget) {
    this.budget = budget;
  }

  Value named(String name) {
    try {
      return named.computeIfAbsent(name, text -> new FiniteRing(Rings.parse(text)));
    } catch (RingException e) {
      throw new Mismatch(String.valueOf(e.getMessage()));
    }
  }

  Value apply(Builtin function, List<Value> arguments) {
    String role = "an argument of " + function.spelling();
    try {
      if (function == Builtin.INTEGERS_MOD) {
        return byModulus.computeIfAbsent(
            integer(arguments.get(0), role).numerator(), n -> new FiniteRing(Rings.integersMod(n)));
      } else if (arguments.get(0) instanceof FiniteRing first) {
        return apply(function, first.ring(), arguments, role);
      }
    } catch (RingException e) {
      throw new Undefined(String.valueOf(e.getMessage()));
    }
    throw new Mismatch(
        function.spelling() + " needs a ring first, but was given " + arguments.get(0).kind());
  }

  private Value apply(Builtin function, Ring ring, List<Value> arguments, String role) {
    Value last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case SIZE -> Fraction.of(ring.size());
      case RESIDUE_FIELD -> new FiniteRing(ring.residueField());
      case IMAGE -> Element.in(ring, scalar(last, role));
      case ELEMENT -> element(ring, integer(last, role).numerator());
      case IDEAL_ELEMENT -> new Element(ring, ring.idealElement(integer(last, role).numerator()));
      default -> Fraction.of(count(function, ring, arguments, role));
    };
  }

  private BigInteger count(Builtin function, Ring ring, List<Value> arguments, String role) {
    budget.charge(WORK_OF_A_COUNT);
    Fraction length = integer(arguments.get(1), "a length");
    org.quiddity.rings.Matrix target = target(ring, arguments.get(2));
    return switch (function) {
      case CYCLES -> WALKS.cycles(ring, atLeast(0, length), target);
      case IDEAL_CYCLES -> WALKS.idealCycles(ring, atLeast(0, length), target);
      case CYCLES_WITH_SECOND ->
          WALKS.cyclesWithSecond(
              ring, atLeast(2, length), target, number(ring, scalar(arguments.get(3), role)));
      default -> throw new IllegalArgumentException(function + " is no function of rings");
    };
  }

  private static Element element(Ring ring, BigInteger number) {
    if (number.signum() < 0 || number.compareTo(ring.size()) >= 0) {
      throw new Undefined(ring + " has no element number " + number);
    }
    return new Element(ring, number);
  }

  private static int atLeast(int shortest, Fraction length) {
    if (length.compareTo(Fraction.of(shortest)) < 0) {
      throw new Undefined("a length below " + shortest);
    } else if (length.bits() >= Integer.SIZE) {
      throw new LimitExceeded("2,147,483,647 entries in a cycle");
    }
    return length.numerator().intValueExact();
  }

  private static org.quiddity.rings.Matrix target(Ring ring, Value value) {
    if (value instanceof Scalar scalar) {
      return org.quiddity.rings.Matrix.scalar(number(ring, scalar));
    } else if (value instanceof Matrix matrix && matrix.isSquare() && matrix.height() == 2) {
      return new org.quiddity.rings.Matrix(
          number(ring, matrix.get(0, 0)),
          number(ring, matrix.get(0, 1)),
          number(ring, matrix.get(1, 0)),
          number(ring, matrix.get(1, 1)));
    }
    throw new Mismatch("a target must be a number or a 2 by 2 matrix, but it is " + value.kind());
  }

  private static BigInteger number(Ring ring, Scalar scalar) {
    return Element.in(ring, scalar).number();
  }
}
