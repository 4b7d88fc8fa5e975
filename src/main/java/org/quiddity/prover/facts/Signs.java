package org.quiddity.prover.facts;

import org.quiddity.syntax.Predicate;

/** The signs that a quantity may have. Of one not known to be real, only "zero or not" is said. */
public enum Signs {
  // The ordinal is a bit set: 1 negative, 2 zero, 4 positive.
  NONE,
  NEGATIVE,
  ZERO,
  NON_POSITIVE,
  POSITIVE,
  NON_ZERO,
  NON_NEGATIVE,
  ANY;

  private static final Signs[] BY_BITS = values();

  public static Signs of(int signum) {
    return signum == 0 ? ZERO : signum < 0 ? NEGATIVE : POSITIVE;
  }

  /** The signs of left minus right for which the relation holds. */
  public static Signs of(Predicate.Relation relation) {
    return switch (relation) {
      case EQUAL -> ZERO;
      case UNEQUAL -> NON_ZERO;
      case LESS -> NEGATIVE;
      case AT_MOST -> NON_POSITIVE;
      case GREATER -> POSITIVE;
      case AT_LEAST -> NON_NEGATIVE;
    };
  }

  public Signs and(Signs other) {
    return BY_BITS[bits() & other.bits()];
  }

  public Signs or(Signs other) {
    return BY_BITS[bits() | other.bits()];
  }

  public Signs complement() {
    return BY_BITS[7 & ~bits()];
  }

  public boolean within(Signs other) {
    return and(other) == this;
  }

  public boolean meets(Signs other) {
    return and(other) != NONE;
  }

  /** Whether exactly one sign is left. */
  public boolean isKnown() {
    return Integer.bitCount(bits()) == 1;
  }

  public Signs negate() {
    return and(ZERO).or(meets(NEGATIVE) ? POSITIVE : NONE).or(meets(POSITIVE) ? NEGATIVE : NONE);
  }

  public Signs times(Signs other) {
    return (meets(POSITIVE) ? other : NONE)
        .or(meets(NEGATIVE) ? other.negate() : NONE)
        .or(meets(ZERO) ? ZERO : NONE);
  }

  /** The signs of an even power of a real quantity. */
  Signs squared() {
    return and(ZERO).or(meets(NON_ZERO) ? POSITIVE : NONE);
  }

  @SuppressWarnings("EnumOrdinal")
  private int bits() {
    return ordinal();
  }
}
