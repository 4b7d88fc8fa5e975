package org.quiddity.prover;

import java.util.List;

/**
 * Evidence that a step holds wherever the hypotheses do and both sides are defined, which may be
 * nowhere. Only the prover can construct one.
 */
public final class Proof implements Outcome {
  private final List<String> notes;

  Proof(List<String> notes) {
    this.notes = List.copyOf(notes);
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
