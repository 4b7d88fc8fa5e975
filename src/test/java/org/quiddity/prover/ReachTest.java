package org.quiddity.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Expr;

/** The prover's own answer on true claims, on the same claims made false, and on traps. */
class ReachTest {

  @TestFactory
  Stream<DynamicTest> provesEach() {
    return each("reach.qd", claim -> claim.steps().get(0), Proof.class);
  }

  @TestFactory
  Stream<DynamicTest> provesNoneWithItsRightSideAltered() {
    return each("reach.qd", ReachTest::altered, Outcome.Unproved.class);
  }

  @TestFactory
  Stream<DynamicTest> provesNoFalseClaim() {
    return each("false.qd", claim -> claim.steps().get(0), Outcome.Unproved.class);
  }

  private static Stream<DynamicTest> each(
      String file, Function<Claim, Claim.Step> step, Class<? extends Outcome> expected) {
    return ClaimFiles.read(Path.of("src/test/resources/prover", file)).claims().stream()
        .map(
            claim ->
                dynamicTest(
                    claim.heading().id(),
                    () -> assertThat(prove(claim, step.apply(claim))).isInstanceOf(expected)));
  }

  /** Adds 1, or the identity matrix: the zeroth power of the side. */
  private static Claim.Step altered(Claim claim) {
    Claim.Step step = claim.steps().get(0);
    Expr right = step.right().plus(step.right().pow(Expr.integer(0)));
    return new Claim.Step(step.number(), step.line(), step.left(), right, false);
  }

  private static Outcome prove(Claim claim, Claim.Step step) {
    return DeepStack.call(() -> Prover.prove(claim, step, Map.of()));
  }
}
