/** Formal rational functions of independent atoms, and Symja's test of whether one is zero. */
@NullMarked
package org.quiddity.prover.algebra;

import org.jspecify.annotations.NullMarked;
