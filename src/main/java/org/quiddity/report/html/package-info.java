/** The audit report: results as one self-contained HTML page, with formulas in MathML. */
@NullMarked
package org.quiddity.report.html;

import org.jspecify.annotations.NullMarked;
