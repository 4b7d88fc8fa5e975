package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  static Set<String> commands() {
    return Main.commandLine("", Terminal.NONE).getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamplesAndCompletion(String command) {
    Run run = Run.of(command, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Usage: quiddity " + command, "Example");
    assertThat(Run.of("help", command)).isEqualTo(run);
    assertThat(Run.of("completion").out()).contains("_picocli_quiddity_" + command);
  }

  @Test
  void printsTheVersion() {
    assertThat(Run.of("--version").out().strip()).matches("quiddity \\d+\\.\\d+\\.\\d+\\S*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek                    | Did you mean: quiddity check
          check --format xml      | Invalid value for option '--format'
          check --timeout 0       | not a positive number of seconds
          check --timeout -1      | not a positive number of seconds
          check no-such.qd        | no-such.qd: error: no such file or folder
          prove                   | Missing required parameter
          prove 1=1 --fromat json | --fromat
          prove -x=1/2x           | <equation>:1:7: error
          prove x=x --assume x    | <assume>:1:2: error
          """)
  void badInputHasStatusTwo(String line, String message) {
    Run run = Run.of((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
  }

  @Test
  void noCommandIsAMistakeOfUsage() {
    assertThat(Run.of()).isEqualTo(new Run(2, "", Run.of("--help").out()));
  }

  @Test
  void aFaultHasStatusThree() {
    StringWriter err = new StringWriter();
    assertThat(Errors.report(new IllegalStateException("oops"), new PrintWriter(err))).isEqualTo(3);
    assertThat(err.toString()).contains("internal fault", "oops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-x + x = 0", "-h=-h", "-h + 1 = 1 - h", "--x=x", "-(a - b) = b - a"})
  void anEquationMayStartWithAMinus(String equation) {
    assertThat(Run.of("prove", equation, "--assume", "-1 < z", "--assume=-h<=0").out())
        .startsWith("ok     proved");
  }

  @Test
  void explainsARefutationAndRepairsIt() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.qd"), "claim typo\nvar x\nshow (x-1)² = x²-2x-1");
    Run run = Run.of("explain", "typo", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence(
            "step 1 is false at x = 0",
            "The claim as read",
            "= x^2 - 2*x - 1",
            "How the verdict was reached",
            "Repair of step 1",
            "= x^2 - 2*x + 1");
    assertThat(Run.of("explain", "tpyo", file).err()).contains("Did you mean typo?");
    assertThat(Run.of("explain", "nothing-like-it", file).err()).contains("lists the ids");
  }

  @Test
  void initWritesClaimsThatPassAndNeverOverwrites() throws IOException {
    Path file = folder.resolve("paper/claims.qd");
    assertThat(Run.of("init", file.getParent()).status()).isZero();
    assertThat(Run.of("check", "--strict", file).status()).isZero();
    assertThat(Run.of("explain", "square-printed", file).status()).isZero();

    Files.writeString(file, "mine");
    assertThat(Run.of("init", file).status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void progressMakesWayForOutputOnATerminal() {
    StringWriter screen = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(screen), true, 2)) {
      progress.show();
      progress.advance(() -> screen.write("first\n"));
      progress.show();
    }
    assertThat(screen.toString().replace("\r\u001b[K", "|"))
        .isEqualTo("checked 0 of 2|first\nchecked 1 of 2|");
  }
}
