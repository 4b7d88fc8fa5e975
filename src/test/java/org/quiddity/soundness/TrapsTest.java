package org.quiddity.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.soundness.Suite.CHECKER;
import static org.quiddity.soundness.Suite.forEachClaim;
import static org.quiddity.soundness.Suite.proverAccepts;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.claim.Claim;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** The claims under src/test/resources/soundness, each made to fool the prover or the search. */
class TrapsTest {

  @TestFactory
  Stream<DynamicTest> falseClaimsHaveNoProofAndAWitness() {
    return forEachClaim(
        "soundness/false.qd",
        claim -> {
          assertThat(proverAccepts(claim)).as("a proof of %s", claim.heading().id()).isFalse();
          assertAsExpected(claim);
        });
  }

  @TestFactory
  Stream<DynamicTest> vacuousClaimsStayUndecided() {
    return forEachClaim("soundness/vacuous.qd", TrapsTest::assertAsExpected);
  }

  @TestFactory
  Stream<DynamicTest> whatHoldsOnlyInFieldsIsNotProvedOverRings() {
    return forEachClaim(
        "soundness/rings.qd",
        claim -> {
          assertThat(proverAccepts(claim)).as("a proof of %s", claim.heading().id()).isFalse();
          assertThat(CHECKER.check(claim).status()).isEqualTo(Result.Status.FAILED);
        });
  }

  @TestFactory
  Stream<DynamicTest> whatTheProverReachesIsConfirmed() {
    return forEachClaim(
        "prover/reach.qd",
        claim ->
            assertThat(CHECKER.check(claim).verdict())
                .as(claim.heading().id())
                .isInstanceOfAny(Verdict.Proved.class, Verdict.Tested.class));
  }

  private static void assertAsExpected(Claim claim) {
    Result result = CHECKER.check(claim);
    assertThat(result.status())
        .as("%s: %s", claim.heading().id(), result.verdict())
        .isEqualTo(Result.Status.EXPECTED);
  }
}
