/** The bounds on size and time that every part of Quiddity keeps. */
@NullMarked
package org.quiddity.limits;

import org.jspecify.annotations.NullMarked;
