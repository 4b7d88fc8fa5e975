package org.quiddity.soundness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.SimpleTimeLimiter;
import com.google.common.util.concurrent.TimeLimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;
import org.quiddity.prover.Proof;
import org.quiddity.prover.Prover;

/** What the soundness tests share. */
final class Suite {
  static final Checker CHECKER = new Checker(Checker.Options.DEFAULT);

  private static final TimeLimiter LIMITER =
      SimpleTimeLimiter.create(Executors.newCachedThreadPool(DeepStack::newThread));

  private Suite() {}

  /** One test for each claim of a resource. */
  static Stream<DynamicTest> forEachClaim(String resource, Consumer<Claim> test) {
    try (InputStream in = Suite.class.getResourceAsStream("/" + resource)) {
      return ClaimFiles.parse(new String(in.readAllBytes(), UTF_8), resource).claims().stream()
          .map(claim -> DynamicTest.dynamicTest(claim.heading().id(), () -> test.accept(claim)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #proverAccepts}, where running out of time counts as no proof. */
  static boolean proverAcceptsWithin(Duration patience, Claim claim) {
    try {
      return LIMITER.callWithTimeout(() -> proverAccepts(claim), patience);
    } catch (TimeoutException tooSlow) {
      return false;
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The prover's own answer, which no evaluation has had the chance to overrule. */
  static boolean proverAccepts(Claim claim) {
    return DeepStack.call(
        () ->
            claim.steps().stream()
                .allMatch(step -> Prover.prove(claim, step, Map.of()) instanceof Proof));
  }
}
