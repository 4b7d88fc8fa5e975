package org.quiddity.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quiddity.check.Checker;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.latex.AuditedStep.Outcome;

/** Papers in several authors' styles, in which each line says what its steps must come to. */
class SamplePapersTest {
  private static final Pattern MARK = Pattern.compile("%: ([a-z ]+)$");

  @ParameterizedTest
  @MethodSource("org.quiddity.latex.Papers#samples")
  void stepsComeOutAsMarkedAndTheirClaimFilesAgree(Path paper, @TempDir Path folder)
      throws IOException {
    Audit audit = Papers.AUDITOR.audit(paper);

    Map<Integer, String> found = new TreeMap<>();
    audit
        .steps()
        .forEach(
            step ->
                found.merge(step.origin().line(), step.outcome().label(), (a, b) -> a + " " + b));
    assertThat(found).isEqualTo(marks(paper));
    assertThat(audit.steps())
        .allSatisfy(
            step ->
                assertThat(step.reason().isEmpty()).isEqualTo(step.outcome() == Outcome.PROVED));

    Map<String, String> audited = new TreeMap<>();
    audit
        .steps()
        .forEach(
            step ->
                step.result()
                    .ifPresent(it -> audited.put(step.origin().id(), it.verdict().label())));
    Map<String, String> emitted = new TreeMap<>();
    Checker checker = new Checker(Checker.Options.DEFAULT);
    for (Path file : ClaimEmitter.emit(audit, folder).written()) {
      ClaimFiles.read(file)
          .claims()
          .forEach(
              claim -> emitted.put(claim.heading().id(), checker.check(claim).verdict().label()));
    }
    assertThat(emitted).isNotEmpty().isEqualTo(audited);
  }

  private static Map<Integer, String> marks(Path paper) throws IOException {
    Map<Integer, String> marks = new TreeMap<>();
    List<String> lines = Files.readAllLines(paper);
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        marks.put(i + 1, mark.group(1));
      }
    }
    return marks;
  }
}
