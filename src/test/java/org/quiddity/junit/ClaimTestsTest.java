package org.quiddity.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quiddity.Quiddity;

class ClaimTestsTest {
  @TempDir Path folder;

  private final PrintStream console = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void keepDeliberateFailuresOffTheConsole() {
    System.setOut(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restoreTheConsole() {
    System.setOut(console);
  }

  /** Each test's name, with "passed" or the message with which it failed. */
  private static Map<String, String> run(Stream<DynamicTest> tests) {
    Map<String, String> outcomes = new LinkedHashMap<>();
    tests.forEach(
        test -> {
          Throwable failure = catchThrowable(test.getExecutable()::execute);
          outcomes.put(test.getDisplayName(), failure == null ? "passed" : failure.getMessage());
        });
    return outcomes;
  }

  @Test
  void eachClaimIsATestAndAMalformedFileFailsOnlyItsOwn() throws IOException {
    Path broken = Files.writeString(folder.resolve("a b.qd"), "claim broken\nshow (1 = 1");
    Files.writeString(
        folder.resolve("b.qd"),
        """
        claim true-on-purpose
          show 1 + 1 = 2
        unchecked prose "No test."
        claim false-on-purpose
          for n in 3..3
          show n^2 = 2n
        """);
    Path again = Files.writeString(folder.resolve("c.qd"), "claim true-on-purpose\nshow 1 = 1");

    Map<String, String> outcomes = run(ClaimTests.in(folder.toString()));

    assertThat(outcomes.keySet())
        .containsExactly(
            broken.toString(),
            "true-on-purpose",
            "false-on-purpose",
            "true-on-purpose in " + again);
    assertThat(outcomes.get(broken.toString())).contains(":2:6: error: this '(' is never closed");
    assertThat(printed.toString(UTF_8)).contains("ok     proved     true-on-purpose");
    assertThat(outcomes.get("true-on-purpose")).isEqualTo("passed");
    assertThat(outcomes.get("false-on-purpose"))
        .contains("b.qd:6: step 1 is false at n = 3", "left  = 9", "right = 6");
  }

  @Test
  void aFolderWithNoClaimsFails() {
    assertThat(run(ClaimTests.in(folder.toString())).values())
        .singleElement()
        .asString()
        .contains("no claims in this folder");
  }

  @Test
  void takesTheSettings() throws IOException {
    Files.writeString(folder.resolve("a.qd"), "claim gap-on-purpose\nvar x\nshow x/x = 1");
    assertThat(run(ClaimTests.in(folder.toString()))).containsValue("passed");
    assertThat(run(ClaimTests.in(Quiddity.standard().withStrict(true), folder.toString())).values())
        .singleElement()
        .asString()
        .contains("needs x != 0");
  }
}
