/**
 * Evaluates claims exactly at points, on JScience, and searches for the points that matter: allowed
 * ones, counterexamples and zeros of divisors. It shares only the syntax tree with the prover.
 */
@NullMarked
package org.quiddity.exact;

import org.jspecify.annotations.NullMarked;
