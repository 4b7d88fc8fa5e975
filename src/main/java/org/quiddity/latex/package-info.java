/**
 * Audits a paper from its LaTeX: checks each step, and tells misprints from equations in context.
 */
@NullMarked
package org.quiddity.latex;

import org.jspecify.annotations.NullMarked;
