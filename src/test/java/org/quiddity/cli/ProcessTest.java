package org.quiddity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Paper;

/** What only a process of its own shows: its encoding, its folder and its standard error. */
class ProcessTest {
  @TempDir Path folder;

  private Run launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=US-ASCII"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void checksTheWorkingFoldersPaperInUtf8WithNoLogLines() throws Exception {
    Path identities = Files.createDirectory(folder.resolve("identities"));
    Files.writeString(
        identities.resolve("a.qd"), "claim a\nvar α\nshow α = α\nclaim b\nvar β\nshow β = 1");
    Run run = launch("check");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("identities/a.qd:6: step 1 is false at β = 0", "1 proved");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void readsTheBundledPaperInAFolderWithNone() throws Exception {
    // A malformed file that a user has dropped among the paper's fails a test of its own.
    assumeTrue(Corpus.read(Paper.in(Path.of(""))).errors().isEmpty());
    Run run = launch("explain", "lemma-4.5");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("the bundled paper", "lemma-4.5a").doesNotContain("\tat ");
  }
}
