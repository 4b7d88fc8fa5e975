/** Runs claim files as JUnit tests, in this project or in an author's own. */
@NullMarked
package org.quiddity.junit;

import org.jspecify.annotations.NullMarked;
