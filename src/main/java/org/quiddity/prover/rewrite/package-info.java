/**
 * Turns an expression into a rational function of atoms, asking for a case split where a rewrite
 * needs a fact that is not known.
 */
@NullMarked
package org.quiddity.prover.rewrite;

import org.jspecify.annotations.NullMarked;
