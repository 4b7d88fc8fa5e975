/** Splits formulas into chains of relations and parses each side, whole or not at all. */
@NullMarked
package org.quiddity.latex.formula;

import org.jspecify.annotations.NullMarked;
