package org.quiddity.junit;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.quiddity.Quiddity;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Entry;
import org.quiddity.report.TextReport;
import org.quiddity.syntax.InputException;
import org.quiddity.verdict.Result;

/**
 * Claim files as JUnit tests.
 *
 * <pre>
 * class ClaimsTest {
 *   &#64;TestFactory Stream&lt;DynamicTest&gt; claims() { return ClaimTests.in("claims"); }
 * }
 * </pre>
 *
 * <p>Each claim is one test, named by its id, which prints its verdict and fails with its witness.
 * A malformed file, or a path with no claims, fails a test of its own while the others still run.
 */
public final class ClaimTests {
  private ClaimTests() {}

  /** The tests of these files and folders, which are relative to the working directory. */
  public static Stream<DynamicTest> in(String path, String... more) {
    return in(Quiddity.standard(), path, more);
  }

  /** The same with other settings, such as {@code Quiddity.standard().withStrict(true)}. */
  public static Stream<DynamicTest> in(Quiddity quiddity, String path, String... more) {
    Corpus corpus =
        Corpus.read(Stream.concat(Stream.of(path), Arrays.stream(more)).map(Path::of).toList());
    List<DynamicTest> tests = new ArrayList<>();
    corpus
        .errors()
        .forEach(
            (name, errors) -> tests.add(failing(name, new InputException(errors).getMessage())));
    List<Entry> entries = corpus.entries();
    List<CompletableFuture<Result>> results = start(quiddity, entries);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      CompletableFuture<Result> result = results.get(i);
      if (entries.get(i) instanceof Claim claim) {
        Entry.Heading heading = claim.heading();
        // Surefire takes two tests of one name for two runs of one test.
        String name =
            names.add(heading.id()) ? heading.id() : heading.id() + " in " + heading.file();
        tests.add(
            DynamicTest.dynamicTest(
                name, place(heading.file(), heading.line()), () -> report(result.get())));
      }
    }
    return tests.stream();
  }

  /** Checks on all cores, while JUnit takes the results one by one. */
  private static List<CompletableFuture<Result>> start(Quiddity quiddity, List<Entry> entries) {
    Checker checker = new Checker(new Checker.Options(quiddity.timeout(), quiddity.strict()));
    List<CompletableFuture<Result>> results =
        Stream.generate(CompletableFuture<Result>::new).limit(entries.size()).toList();
    AtomicInteger next = new AtomicInteger();
    Thread checking =
        new Thread(
            () ->
                checker.checkAll(
                    entries, result -> results.get(next.getAndIncrement()).complete(result)),
            "quiddity-junit");
    checking.setUncaughtExceptionHandler(
        (thread, fault) -> results.forEach(result -> result.completeExceptionally(fault)));
    checking.setDaemon(true);
    checking.start();
    return results;
  }

  /** Lets an IDE jump to the claim, and makes Surefire report the test under its own name. */
  private static URI place(String file, int line) {
    return URI.create(Path.of(file).toUri() + "?line=" + line);
  }

  private static void report(Result result) {
    System.out.println(TextReport.PLAIN.headline(result));
    if (!result.ok()) {
      throw new Failed(TextReport.PLAIN.describe(result));
    }
  }

  private static DynamicTest failing(String name, String message) {
    return DynamicTest.dynamicTest(
        name,
        place(name, 1),
        () -> {
          throw new Failed(message);
        });
  }

  /** Has no stack trace: the place that matters is in the claim file, and the message gives it. */
  private static final class Failed extends AssertionError {
    private static final long serialVersionUID = 1L;

    Failed(String message) {
      super(message);
      setStackTrace(new StackTraceElement[0]);
    }
  }
}
