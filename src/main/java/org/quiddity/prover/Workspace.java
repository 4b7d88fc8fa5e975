package org.quiddity.prover;

import java.util.Map;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.claim.RealVariables;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Atoms;
import org.quiddity.prover.facts.Facts;
import org.quiddity.prover.rewrite.Anchors;
import org.quiddity.prover.rewrite.Context;
import org.quiddity.prover.rewrite.Mode;
import org.quiddity.prover.rewrite.Session;
import org.quiddity.prover.rewrite.Trace;
import org.quiddity.syntax.Expr;

/** What all cases of one proof share. */
final class Workspace {
  private static final int MOST_CASES = 5_000;

  final Claim claim;
  final Map<String, Expr> fixed;
  final Atoms atoms;
  final Trace trace = new Trace();
  private final Set<String> real;
  private int cases;

  Workspace(Claim claim, Map<String, Expr> fixed) {
    this(claim, fixed, claim.overRings() ? Set.of() : RealVariables.in(claim));
  }

  private Workspace(Claim claim, Map<String, Expr> fixed, Set<String> real) {
    this.claim = claim;
    this.fixed = fixed;
    this.atoms = new Atoms(fixed.keySet());
    this.real = real;
    // The vars come first, so that they lead in polynomials: x - p^2, not p^2 - x.
    claim
        .variables()
        .forEach(
            (name, domain) -> {
              if (domain == Claim.Domain.FIELD) {
                atoms.declare(name, real.contains(name) ? Atom.Domain.REAL : Atom.Domain.FIELD);
              }
            });
    claim
        .variables()
        .forEach(
            (name, domain) -> {
              if (domain != Claim.Domain.FIELD) {
                atoms.declare(name, Atom.Domain.INTEGER);
              }
            });
  }

  /** One for another proof about the same claim. */
  Workspace fresh() {
    return new Workspace(claim, fixed, real);
  }

  Session session(Map<String, Expr> bindings, Anchors anchors, Mode mode) {
    return new Session(claim, bindings, anchors, trace, mode);
  }

  /** A context that knows no hypothesis. */
  Context bare(Map<String, Expr> bindings) {
    return session(bindings, new Anchors(), Mode.POINTWISE).under(new Facts(atoms, Set.of()));
  }

  Decision decision(Setting.Ready setting) {
    return new Decision(setting.equations(), setting.facts(), claim.overRings(), trace);
  }

  void countCase() {
    Checkpoint.pass();
    if (++cases > MOST_CASES) {
      throw new LimitExceeded("5,000 cases in one proof");
    }
  }
}
