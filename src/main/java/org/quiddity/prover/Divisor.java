package org.quiddity.prover;

import java.util.List;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/**
 * A factor of a divisor in a claim that its hypotheses are not shown to keep from zero.
 *
 * @param indices the indices of the sums and products around it: integers whose names differ from
 *     the claim's variables
 * @param guards when the division is carried out: the ranges of those indices, the branches taken,
 *     an exponent's being negative
 */
public record Divisor(Expr factor, List<String> indices, List<Predicate> guards) {
  public Divisor {
    indices = List.copyOf(indices);
    guards = List.copyOf(guards);
  }
}
