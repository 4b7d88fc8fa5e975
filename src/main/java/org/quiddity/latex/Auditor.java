package org.quiddity.latex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.quiddity.check.Checker;
import org.quiddity.latex.AuditedStep.Origin;
import org.quiddity.latex.AuditedStep.Outcome;
import org.quiddity.latex.document.Document;
import org.quiddity.latex.reading.Equation;
import org.quiddity.latex.reading.Equations;
import org.quiddity.latex.reading.Hints;
import org.quiddity.limits.DeepStack;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Text;

/**
 * Checks the equations of a paper from its LaTeX source.
 *
 * <pre>{@code
 * Audit audit = new Auditor(Auditor.DEFAULT_OPTIONS).audit(Path.of("paper.tex"));
 * audit.suspects().forEach(step -> System.out.println(step.origin()));
 * }</pre>
 *
 * <p>A file that cannot be read at all throws {@link InputException}; a formula that cannot be read
 * is a skipped step.
 */
public final class Auditor {
  /** A paper has hundreds of steps, so each gets less time than a claim that someone wrote out. */
  public static final Checker.Options DEFAULT_OPTIONS =
      new Checker.Options(Duration.ofSeconds(10), false);

  /** How far back an equation may stand and still explain a later one. */
  private static final int LOOK_BACK = 30;

  private final Checker.Options options;

  /** Told of each step as it is checked, in order and on one thread. */
  @FunctionalInterface
  public interface Listener {
    void checked(int done, int total);
  }

  public Auditor(Checker.Options options) {
    this.options = options;
  }

  public Audit audit(Path paper) {
    return audit(paper, Optional.empty(), (done, total) -> {});
  }

  /** {@code notation} is a file of defs, declarations and hypotheses in the claim language. */
  public Audit audit(Path paper, Optional<Path> notation, Listener listener) {
    Hints hints = notation.map(Hints::read).orElse(Hints.NONE);
    return DeepStack.call(
        () -> {
          try {
            Document document = read(paper);
            List<Inquiry> inquiries = open(Equations.in(document));
            settle(inquiries, hints, listener);
            List<String> warnings = new ArrayList<>(document.warnings());
            warnings.addAll(strayBrackets(inquiries));
            return new Audit(paper.toString(), ranked(inquiries), warnings);
          } catch (LimitExceeded e) {
            throw refusal(paper, String.valueOf(e.getMessage()), "Audit its parts one at a time.");
          }
        });
  }

  private static Document read(Path paper) {
    if (!Files.isRegularFile(paper)) {
      String problem = Files.exists(paper) ? "this is not a file" : "no such file";
      throw refusal(paper, problem, "Give the path of the paper's main .tex file.");
    }
    try {
      return Document.read(paper);
    } catch (IOException e) {
      throw refusal(paper, "cannot be read: " + e.getMessage(), "Check the file's permissions.");
    }
  }

  private static InputException refusal(Path paper, String message, String remedy) {
    return new InputException(Diagnostic.inFile(paper.toString(), message, remedy));
  }

  private List<Inquiry> open(List<Equation> equations) {
    Map<String, Integer> uses = new HashMap<>();
    List<Inquiry> inquiries = new ArrayList<>();
    for (Equation equation : equations) {
      String source = Text.printable(equation.place().source());
      int line = equation.sign().line();
      String id = slug(source) + "-line-" + line;
      int use = uses.merge(id, 1, Integer::sum);
      Origin origin =
          new Origin(
              use == 1 ? id : id + "." + use,
              source,
              equation.sign().file(),
              line,
              equation.latex());
      inquiries.add(new Inquiry(equation, origin, options));
    }
    return inquiries;
  }

  /** A part of an id or of a file's name, such as "proof-of-lemma-4.5". */
  static String slug(String source) {
    String plain = Normalizer.normalize(source, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String slug =
        Text.abbreviate(plain, 60)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9.]+", "-")
            .replaceAll("^[-.]+|[-.]+$", "");
    return slug.isEmpty() ? "text" : slug;
  }

  private static void settle(List<Inquiry> inquiries, Hints hints, Listener listener) {
    int total = inquiries.size();
    onAllCores(total, i -> inquiries.get(i).check(hints), i -> listener.checked(i + 1, total));
    List<Boolean> besideProof =
        IntStream.range(0, total)
            .mapToObj(i -> provesBeside(inquiries, i, i - 1) || provesBeside(inquiries, i, i + 1))
            .toList();
    onAllCores(total, i -> inquiries.get(i).weigh(besideProof.get(i)), i -> {});
    for (int i = 0; i < total; i++) {
      inquiries.get(i).excuse(inContextBefore(inquiries, i));
    }
  }

  private static boolean provesBeside(List<Inquiry> inquiries, int index, int other) {
    return other >= 0
        && other < inquiries.size()
        && inquiries.get(other).outcome() == Outcome.PROVED
        && inquiries.get(other).equation().sharesChainWith(inquiries.get(index).equation());
  }

  /** In a chain that is plain algebra elsewhere, an unmatched bracket is itself a misprint. */
  private static List<String> strayBrackets(List<Inquiry> inquiries) {
    return IntStream.range(0, inquiries.size())
        .filter(i -> inquiries.get(i).equation().endsInUnmatchedBrackets())
        .filter(i -> provesBeside(inquiries, i, i - 1) || provesBeside(inquiries, i, i + 1))
        .mapToObj(i -> inquiries.get(i).equation().sign())
        .map(
            sign ->
                sign.file()
                    + ":"
                    + sign.line()
                    + ": the brackets after this equals sign do not match")
        .toList();
  }

  /** The skipped equations of the same statement or of the running text, newest first. */
  private static List<Equation> inContextBefore(List<Inquiry> inquiries, int index) {
    List<Equation> earlier = new ArrayList<>();
    for (int i = index - 1; i >= Math.max(0, index - LOOK_BACK); i--) {
      Inquiry other = inquiries.get(i);
      if (other.outcome() == Outcome.SKIPPED
          && other.equation().reaches(inquiries.get(index).equation())) {
        earlier.add(other.equation());
      }
    }
    return earlier;
  }

  private static void onAllCores(int count, IntConsumer work, IntConsumer onDone) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), DeepStack::newThread);
    try {
      List<CompletableFuture<Void>> pending =
          IntStream.range(0, count)
              .mapToObj(i -> CompletableFuture.runAsync(() -> work.accept(i), pool))
              .toList();
      for (int i = 0; i < count; i++) {
        pending.get(i).join();
        onDone.accept(i);
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<AuditedStep> ranked(List<Inquiry> inquiries) {
    Map<Inquiry, Integer> ranks = new HashMap<>();
    inquiries.stream()
        .filter(inquiry -> inquiry.outcome() == Outcome.SUSPECT)
        .sorted(Comparator.comparingInt(Inquiry::priority).reversed())
        .forEachOrdered(inquiry -> ranks.put(inquiry, ranks.size() + 1));
    return inquiries.stream()
        .map(inquiry -> inquiry.finding(ranks.getOrDefault(inquiry, 0)))
        .toList();
  }
}
