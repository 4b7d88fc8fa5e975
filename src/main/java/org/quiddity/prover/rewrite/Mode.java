package org.quiddity.prover.rewrite;

/**
 * How expressions are read.
 *
 * @param generic each {@code var} is an indeterminate. For fixed integers both sides are then
 *     rational functions of the vars, and two that are equal agree wherever both are defined; so a
 *     rewrite may divide by x - 1, which is not the zero function, with no case x = 1.
 * @param total every operation must be shown to be defined, as induction needs; otherwise the
 *     statement's own divisors may be taken as non-zero
 * @param blocks large powers become atoms
 */
public record Mode(boolean generic, boolean total, boolean blocks) {
  public static final Mode GENERIC = new Mode(true, false, false);
  public static final Mode POINTWISE = new Mode(false, false, false);

  public Mode asPointwise() {
    return new Mode(false, total, blocks);
  }

  public Mode asTotal() {
    return new Mode(generic, true, blocks);
  }

  public Mode withBlocks() {
    return new Mode(generic, total, true);
  }
}
