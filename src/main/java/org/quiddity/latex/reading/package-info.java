/** Gives formulas their meaning from the prose around them, and turns each step into a claim. */
@NullMarked
package org.quiddity.latex.reading;

import org.jspecify.annotations.NullMarked;
