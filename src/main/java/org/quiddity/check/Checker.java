package org.quiddity.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.verdict.Condition;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Result.Status;
import org.quiddity.verdict.Verdict;

/**
 * Gives claims their verdicts.
 *
 * <pre>{@code
 * List<Entry> entries = ClaimFiles.read(Path.of("identities/lemma-4.5.qd")).entries();
 * List<Result> results = new Checker(Checker.Options.DEFAULT).checkAll(entries, result -> {});
 * }</pre>
 *
 * <p>Each step is first evaluated at allowed points, in search of a counterexample. It is proved
 * only if the prover finds a proof and the evaluator a point that confirms it. Whatever goes wrong
 * with a claim is reported in its result and must not affect another's. A checker may be shared
 * between threads.
 */
public final class Checker {
  /** Shared while claims run side by side; held alone to retry one that ran out of memory. */
  private static final ReadWriteLock HEAP = new ReentrantReadWriteLock();

  private final Options options;
  private final Proving prover;

  /**
   * How to check.
   *
   * @param timeout for each claim, not counting the loading of Symja
   * @param strict whether a claim that holds fails for a condition that it does not expect
   */
  public record Options(Duration timeout, boolean strict) {
    public static final Options DEFAULT = new Options(Duration.ofMinutes(2), false);

    public Options {
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("the timeout must be positive");
      }
    }
  }

  public Checker(Options options) {
    this(options, new SymjaProving());
  }

  Checker(Options options, Proving prover) {
    this.options = options;
    this.prover = prover;
  }

  /** Checks one claim by itself: only {@link #checkAll} looks at its {@code corrected-by}. */
  public Result check(Claim claim) {
    long start = System.nanoTime();
    if (needsProver(claim)) {
      prover.prepare();
    }
    Findings findings =
        examine(claim, HEAP.readLock())
            .or(() -> examine(claim, HEAP.writeLock()))
            .orElseGet(Checker::outOfMemory);
    Duration taken = Duration.ofNanos(System.nanoTime() - start).minus(findings.waited());
    return judge(claim, findings, taken.toMillis());
  }

  /**
   * Checks on all cores. The list, and the calls on the caller's thread, follow the input's order.
   */
  public List<Result> checkAll(List<? extends Entry> input, Consumer<Result> onEach) {
    List<Entry> entries = List.copyOf(input);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), DeepStack::newThread);
    try {
      if (entries.stream().anyMatch(Checker::needsProver)) {
        prover.prepare();
      }
      List<Future<Result>> pending =
          entries.stream().map(entry -> pool.submit(() -> checkEntry(entry))).toList();
      Corrections corrections = new Corrections(entries, index -> await(pending.get(index)));
      List<Result> results = new ArrayList<>();
      for (int index = 0; index < entries.size(); index++) {
        results.add(corrections.settle(index));
        onEach.accept(results.get(index));
      }
      return List.copyOf(results);
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * A change of one token after which the failing step proves, if one is found within the timeout.
   * A claim with ranges is never proved, so it gets none.
   */
  public Optional<Repair> repair(Claim claim, Failure failure) {
    if (!claim.ranges().isEmpty()) {
      return Optional.empty();
    }
    Claim.Step step =
        claim.steps().stream()
            .filter(each -> each.number() == failure.step())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no step " + failure.step()));
    try {
      return Supervisor.run(
          options.timeout(),
          deadline -> {
            deadline.excluding(prover::awaitReady);
            return new RepairSearch(claim, step, prover).find();
          });
    } catch (LimitExceeded | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private static boolean needsProver(Entry entry) {
    return entry instanceof Claim claim && !Examination.isFinite(claim);
  }

  private Result checkEntry(Entry entry) {
    if (entry instanceof Entry.Unchecked unchecked) {
      Verdict verdict = new Verdict.Unchecked(unchecked.why());
      return new Result(entry, verdict, List.of(), Status.PASSED, Optional.empty(), List.of(), 0);
    }
    return check((Claim) entry);
  }

  /** Empty if memory ran out, for which another claim may be to blame. */
  private Optional<Findings> examine(Claim claim, Lock heap) {
    Findings findings = new Findings();
    heap.lock();
    try {
      Supervisor.run(
          options.timeout(),
          deadline -> {
            new Examination(claim, prover, deadline, findings).run();
            return findings;
          });
    } catch (LimitExceeded e) {
      findings.stopped(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      findings.fault("internal fault, please report it with this claim: " + e);
    } catch (OutOfMemoryError e) {
      return Optional.empty();
    } finally {
      heap.unlock();
    }
    return Optional.of(findings);
  }

  private static Findings outOfMemory() {
    Findings findings = new Findings();
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    findings.stopped("past the limit of " + megabytes + " MB of memory");
    return findings;
  }

  private Result judge(Claim claim, Findings findings, long millis) {
    Verdict verdict = findings.verdict(claim);
    List<Condition> conditions = findings.conditions();
    Optional<String> problem =
        findings
            .fault()
            .or(findings::invalidity)
            .or(() -> Expectations.problem(claim, verdict, conditions, options.strict()));
    Status status;
    if (findings.fault().isPresent()) {
      status = Status.FAULT;
    } else if (findings.invalidity().isPresent()) {
      status = Status.INVALID;
    } else if (problem.isPresent()) {
      status = Status.FAILED;
    } else {
      status = claim.expectation() == Claim.Expectation.HOLDS ? Status.PASSED : Status.EXPECTED;
    }
    return new Result(claim, verdict, conditions, status, problem, findings.explanation(), millis);
  }

  private static Result await(Future<Result> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while checking claims", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException("a claim could not be checked: " + e.getCause(), e);
    }
  }
}
