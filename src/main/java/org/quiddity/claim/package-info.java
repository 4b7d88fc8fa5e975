/** Claims with every name resolved, and the loading of claim files. */
@NullMarked
package org.quiddity.claim;

import org.jspecify.annotations.NullMarked;
