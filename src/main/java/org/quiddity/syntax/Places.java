package org.quiddity.syntax;

import java.util.IdentityHashMap;
import java.util.Optional;

/** Where the nodes of parsed trees stand in their sources, for errors found after parsing. */
public final class Places {
  private final IdentityHashMap<Expr, Place> places = new IdentityHashMap<>();

  /** A point in a source. */
  public record Place(Source source, int offset) {
    public Diagnostic diagnostic(String message, String remedy) {
      return source.diagnostic(offset, message, remedy);
    }
  }

  /** The place of this very node, not of an equal one. That of an operation is its sign. */
  public Optional<Place> of(Expr node) {
    return Optional.ofNullable(places.get(node));
  }

  void put(Expr node, Place place) {
    places.put(node, place);
  }
}
