package org.quiddity;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.junit.ClaimTests;

/** Judges as {@code quiddity check} does, so a true claim with a condition passes. */
class ShippedClaimsTest {
  @TestFactory
  Stream<DynamicTest> claims() {
    return ClaimTests.in("identities", "proofs");
  }
}
