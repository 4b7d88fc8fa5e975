package org.quiddity.exact;

import java.math.BigInteger;
import org.quiddity.rings.Ring;

/** An element of a finite ring, by its number there. */
record Element(Ring ring, BigInteger number) implements Scalar {

  /** A rational number has an image only if its denominator is a unit. */
  static Element in(Ring ring, Scalar scalar) {
    if (scalar instanceof Element element) {
      if (!element.ring.equals(ring)) {
        throw new Mismatch("an element of " + element.ring + " is no element of " + ring);
      }
      return element;
    } else if (scalar instanceof Fraction fraction) {
      Element numerator = new Element(ring, ring.image(fraction.numerator()));
      return fraction.isInteger()
          ? numerator
          : numerator.times(new Element(ring, ring.image(fraction.denominator())).inverse());
    }
    throw new Undefined("a number that has no image in " + ring);
  }

  @Override
  public Element plus(Scalar other) {
    return new Element(ring, ring.add(number, in(ring, other).number));
  }

  @Override
  public Element times(Scalar other) {
    return new Element(ring, ring.multiply(number, in(ring, other).number));
  }

  @Override
  public Element negate() {
    return new Element(ring, ring.negate(number));
  }

  @Override
  public Element inverse() {
    return ring.inverse(number)
        .map(inverse -> new Element(ring, inverse))
        .orElseThrow(() -> new Undefined("division by " + this + ", which is no unit of " + ring));
  }

  @Override
  public boolean isZero() {
    return number.signum() == 0;
  }

  @Override
  public boolean isUnit() {
    return ring.isUnit(number);
  }

  @Override
  public int signum() {
    throw new Mismatch("the elements of " + ring + " have no order; compare them with = or !=");
  }

  @Override
  public long bits() {
    return number.bitLength();
  }

  @Override
  public String kind() {
    return "an element of " + ring;
  }

  @Override
  public String toString() {
    return ring.format(number);
  }
}
