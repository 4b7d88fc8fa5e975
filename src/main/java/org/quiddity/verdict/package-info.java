/** What checking a claim found, as plain values for reports, tests and the command line. */
@NullMarked
package org.quiddity.verdict;

import org.jspecify.annotations.NullMarked;
