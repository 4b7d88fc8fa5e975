package org.quiddity.exact;

import org.quiddity.rings.Ring;

/** A ring as the value of an expression. */
record FiniteRing(Ring ring) implements Value {

  @Override
  public long bits() {
    return Long.SIZE;
  }

  @Override
  public String kind() {
    return "a ring";
  }

  @Override
  public String toString() {
    return ring.toString();
  }
}
