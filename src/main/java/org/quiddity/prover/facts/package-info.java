/** What the hypotheses of one case imply about signs. Every answer may be weak, and none wrong. */
@NullMarked
package org.quiddity.prover.facts;

import org.jspecify.annotations.NullMarked;
