/** The {@code quiddity} command: arguments, terminals and exit statuses. */
@NullMarked
package org.quiddity.cli;

import org.jspecify.annotations.NullMarked;
