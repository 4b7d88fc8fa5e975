package org.quiddity.verdict;

import org.quiddity.claim.Claim;

/**
 * A change of one token after which a refuted step proves.
 *
 * @param description the change in words, such as "on the right, p^2 - 1 becomes p^2 + 1"
 */
public record Repair(Claim.Step repaired, String description) {}
