/**
 * Reduces a claim to polynomial identities for Symja. It never evaluates at a point, so that the
 * evaluator can check it.
 */
@NullMarked
package org.quiddity.prover;

import org.jspecify.annotations.NullMarked;
