package org.quiddity.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry;
import org.quiddity.prover.Divisor;
import org.quiddity.prover.Outcome;
import org.quiddity.prover.Prover;
import org.quiddity.syntax.Expr;

/** The real prover. */
final class SymjaProving implements Proving {
  private static final AtomicBoolean LOADING = new AtomicBoolean();
  private static volatile boolean ready;

  @Override
  public void prepare() {
    if (!LOADING.getAndSet(true)) {
      Prover.warmUp();
    }
  }

  /** A first small proof, so that no claim pays for the loading of Symja out of its own time. */
  @Override
  public void awaitReady() {
    if (ready) {
      return;
    }
    Expr x = new Expr.Variable("x");
    Claim.Step step = new Claim.Step(1, 1, x.times(x.plus(x)), x.times(x).plus(x.times(x)), false);
    Claim claim =
        new Claim(
            new Entry.Heading("", "", "", "", 1, List.of()),
            Map.of("x", Claim.Domain.FIELD),
            List.of(),
            List.of(),
            false,
            Map.of(),
            List.of(step),
            Claim.Expectation.HOLDS,
            Optional.empty());
    prove(claim, step, Map.of());
    ready = true;
  }

  @Override
  public Outcome prove(Claim claim, Claim.Step step, Map<String, Expr> fixed) {
    return Prover.prove(claim, step, fixed);
  }

  @Override
  public List<Divisor> unguardedDivisors(Claim claim, Map<String, Expr> fixed) {
    return Prover.unguardedDivisors(claim, fixed);
  }
}
