/** Writes results as text, as JSON and as an HTML page. */
@NullMarked
package org.quiddity.report;

import org.jspecify.annotations.NullMarked;
