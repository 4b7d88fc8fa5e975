package org.quiddity.prover;

import org.quiddity.prover.algebra.Ideal;
import org.quiddity.prover.facts.Facts;

/** What reading a region's hypotheses comes to. */
sealed interface Setting {

  /** No point satisfies them. */
  record Empty() implements Setting {}

  /** The same points, with one variable fewer or a simpler equation. */
  record Simpler(Region region) implements Setting {}

  /** The facts, and the equations that could not be solved. */
  record Ready(Region region, Facts facts, Ideal equations) implements Setting {}
}
