package org.quiddity;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.junit.ClaimTests;

class ShippedClaimsTest {
  @TestFactory
  Stream<DynamicTest> claims() {
    return ClaimTests.in(Quiddity.standard().withStrict(true), "identities", "proofs");
  }
}
