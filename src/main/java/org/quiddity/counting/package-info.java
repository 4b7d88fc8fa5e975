/**
 * Counts and lists the solutions of eta(c1)...eta(cn) = T over a finite ring, where eta(c) is [[c,
 * -1], [1, 0]]. Theorem numbers are those of Böhmler and Cuntz, "Frieze patterns over finite
 * commutative local rings".
 */
@NullMarked
package org.quiddity.counting;

import org.jspecify.annotations.NullMarked;
