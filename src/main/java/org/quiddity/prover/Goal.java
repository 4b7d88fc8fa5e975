package org.quiddity.prover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.prover.rewrite.Context;

/** Something to be shown at every point of a region. */
interface Goal {

  /**
   * Tries one case.
   *
   * @return nothing on success, otherwise the atoms of what was not shown to be zero
   */
  Optional<Set<Atom>> attempt(Context context, Decision decision);

  /** The goal that all these scalars are zero. */
  static Optional<Set<Atom>> allZero(List<Terms> scalars, Decision decision) {
    return scalars.stream()
        .filter(scalar -> !decision.isZero(scalar))
        .findFirst()
        .map(Terms::atoms);
  }
}
