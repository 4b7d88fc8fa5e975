/** Sets the evaluator against the prover, and turns what they find into verdicts. */
@NullMarked
package org.quiddity.check;

import org.jspecify.annotations.NullMarked;
