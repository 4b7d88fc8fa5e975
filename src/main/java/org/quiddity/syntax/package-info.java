/** The expression tree, and the reading and printing of the claim language. */
@NullMarked
package org.quiddity.syntax;

import org.jspecify.annotations.NullMarked;
