package org.quiddity.prover.rewrite;

import java.util.List;
import java.util.Optional;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.algebra.Value;

/**
 * The recursive defs being unfolded around a place.
 *
 * @param depth how many calls are open
 * @param symbolic whether one of them recurs on a symbolic argument
 * @param assumed calls that an induction on definedness may take as defined
 */
record Unfolding(int depth, boolean symbolic, Optional<Defined> assumed) {
  static final Unfolding NONE = new Unfolding(0, false, Optional.empty());

  /** The def is defined for these other arguments and a counter in {@code from..below-1}. */
  record Defined(String name, List<Value> others, Polynomial from, Terms below, Value shape) {}

  Unfolding deeper(boolean onSymbolicArgument) {
    return new Unfolding(depth + 1, symbolic || onSymbolicArgument, assumed);
  }
}
