package org.quiddity.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.claim.Entry;
import org.quiddity.report.TextReport;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Spelling;
import org.quiddity.syntax.Text;
import org.quiddity.verdict.Failure;
import org.quiddity.verdict.Repair;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = {
      "Show how the verdict on one claim is reached.",
      "For a refuted step, look for a change of one token after which it proves."
    },
    footer = {
      "",
      "Examples:",
      "  quiddity explain lemma-4.10-printed",
      "  quiddity explain geometric-sum claims.qd"
    })
@SuppressWarnings("NullAway.Init")
final class ExplainCommand implements Callable<Integer> {
  private static final int MAX_SUGGESTIONS = 8;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "ID", description = "The claim's id, as 'check' shows it.")
  String id;

  @Parameters(index = "1..*", paramLabel = "PATH", description = ClaimPaths.DESCRIPTION)
  List<Path> paths = new ArrayList<>();

  @Mixin CheckOptions checking = new CheckOptions();

  @Override
  public Integer call() {
    List<Entry> all = ClaimPaths.load(paths, spec.commandLine().getErr()).entries();
    List<Entry> named = withId(id, all);
    if (named.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "No claim has the id '" + id + "'. " + suggestion(all));
    }
    Checker checker = checking.checker();
    List<Result> results = new ArrayList<>();
    for (Entry entry : named) {
      Result result = checker.checkAll(withCorrections(entry, all), each -> {}).get(0);
      if (!results.isEmpty()) {
        spec.commandLine().getOut().println();
      }
      print(result, checker);
      results.add(result);
    }
    return ExitStatus.of(results);
  }

  private static List<Entry> withId(String id, List<Entry> entries) {
    return entries.stream().filter(entry -> entry.heading().id().equals(id)).toList();
  }

  private String suggestion(List<Entry> entries) {
    List<String> ids = entries.stream().map(entry -> entry.heading().id()).distinct().toList();
    List<String> alike = ids.stream().filter(i -> i.contains(id)).limit(MAX_SUGGESTIONS).toList();
    List<String> likely = alike.isEmpty() ? Spelling.near(id, ids).stream().toList() : alike;
    return likely.isEmpty()
        ? "'quiddity check' lists the ids."
        : "Did you mean " + String.join(", ", likely) + "?";
  }

  /** The entry, and then those on which its being ok depends. */
  private static List<Entry> withCorrections(Entry entry, List<Entry> all) {
    List<Entry> needed = new ArrayList<>(List.of(entry));
    for (int i = 0; i < needed.size(); i++) {
      if (needed.get(i) instanceof Claim claim && claim.correctedBy().isPresent()) {
        withId(claim.correctedBy().get(), all).stream()
            .filter(found -> needed.stream().noneMatch(n -> n.heading().equals(found.heading())))
            .toList()
            .forEach(needed::add);
      }
    }
    return needed;
  }

  private void print(Result result, Checker checker) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(new TextReport(Main.terminalOf(spec).colour()).describe(result));
    Entry.Heading heading = result.entry().heading();
    String place = heading.file() + ":" + heading.line();
    if (result.entry() instanceof Entry.Unchecked unchecked) {
      section("Why it is unchecked (" + place + ")", List.of(unchecked.why()));
    } else if (result.entry() instanceof Claim claim) {
      section("The claim as read (" + place + ")", ClaimWriter.write(claim).lines().toList());
      section("How the verdict was reached", result.explanation());
      if (result.verdict() instanceof Verdict.Refuted refuted) {
        for (Failure failure : refuted.failures()) {
          section("Repair of step " + failure.step(), describe(checker.repair(claim, failure)));
        }
      }
    }
  }

  private static List<String> describe(Optional<Repair> found) {
    if (found.isEmpty()) {
      return List.of("No change of one token was found after which the step proves.");
    }
    Repair repair = found.get();
    List<String> lines = new ArrayList<>();
    lines.add(repair.description() + ". Then the step holds:");
    repair.definition().map(ClaimWriter::write).ifPresent(lines::add);
    lines.add("show " + Printer.print(repair.repaired().left()));
    lines.add("   = " + Printer.print(repair.repaired().right()));
    return lines;
  }

  private void section(String title, List<String> lines) {
    PrintWriter out = spec.commandLine().getOut();
    out.println();
    out.println(Text.printable(title));
    lines.forEach(line -> out.println("  " + Text.printable(line)));
    out.flush();
  }
}
