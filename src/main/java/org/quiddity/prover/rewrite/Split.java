package org.quiddity.prover.rewrite;

import java.util.Set;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.facts.Signs;

/** A division of one case into several. */
public sealed interface Split {

  Set<Atom> variables();

  /**
   * Whether the split is on a polynomial in the variables. Any other quantity may be undefined, so
   * its cases cover only the points at which the statement evaluates it.
   */
  default boolean isOnVariables() {
    return !(this instanceof BySign bySign)
        || bySign.factor().atoms().stream().allMatch(Atom::isVariable);
  }

  /** The factor has a sign in {@code first}, or one in {@code second}. */
  record BySign(Polynomial factor, Signs first, Signs second) implements Split {
    @Override
    public Set<Atom> variables() {
      return factor.variables();
    }
  }

  /** The integer variable has each residue in turn. */
  record ByResidue(Atom variable, int modulus) implements Split {
    @Override
    public Set<Atom> variables() {
      return Set.of(variable);
    }
  }
}
