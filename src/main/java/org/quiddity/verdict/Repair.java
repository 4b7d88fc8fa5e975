package org.quiddity.verdict;

import java.util.Optional;
import org.quiddity.claim.Claim;

/**
 * A change of one token after which a refuted step proves.
 *
 * @param repaired the step after the change; as it was, if the change is in a def or let
 * @param definition that def or let after the change
 * @param description the change in words, such as "on the right, p^2 - 1 becomes p^2 + 1"
 */
public record Repair(
    Claim.Step repaired, Optional<Claim.Definition> definition, String description) {

  /** A change in the step itself. */
  public Repair(Claim.Step repaired, String description) {
    this(repaired, Optional.empty(), description);
  }
}
