/** Finite commutative rings: their names, their arithmetic and their local factors. */
@NullMarked
package org.quiddity.rings;

import org.jspecify.annotations.NullMarked;
