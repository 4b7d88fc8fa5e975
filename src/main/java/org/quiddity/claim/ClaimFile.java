package org.quiddity.claim;

import java.util.List;
import org.quiddity.syntax.Places.Place;

/**
 * What one claim file lists, in order.
 *
 * @param name the path as messages show it
 * @param references the ids in its {@code uses} and {@code corrected-by} that it does not itself
 *     define
 */
public record ClaimFile(String name, List<Entry> entries, List<Reference> references) {

  public ClaimFile {
    entries = List.copyOf(entries);
    references = List.copyOf(references);
  }

  /** The entries other than {@code unchecked} ones. */
  public List<Claim> claims() {
    return entries.stream().filter(Claim.class::isInstance).map(Claim.class::cast).toList();
  }

  /**
   * A mention of an entry by its id.
   *
   * @param correction whether it follows {@code corrected-by}
   */
  public record Reference(String id, boolean correction, Place place) {}
}
