/** Quiddity as a library: see {@link org.quiddity.Quiddity}. */
@NullMarked
package org.quiddity;

import org.jspecify.annotations.NullMarked;
