package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quiddity.claim.Texts.claim;
import static org.quiddity.claim.Texts.claims;
import static org.quiddity.claim.Texts.refusal;
import static org.quiddity.claim.Texts.showing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.syntax.Printer;

class InputLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (  | )  | 100000 | 2,000 levels of nesting
          f( | )  | 100000 | 2,000 levels of nesting
          -  | '' | 100000 | 2,000 levels of nesting
          2^ | '' | 100000 | 2,000 levels of nesting
          x+ | '' | 100001 | 100,000 operations in a row
          9  | '' | 100000 | 100,000 digits in a number
          1+ | '' | 1000000 | 2,000,000 tokens in a file
          """)
  void namesTheLimitThatIsPassed(String before, String after, int times, String limit) {
    assertThat(refusal(showing(before.repeat(times) + "1" + after.repeat(times) + " = 1")))
        .hasMessageContaining("past the limit of " + limit);
  }

  @Test
  void readsAndPrintsWhatIsWithinTheLimits() {
    String sum = "x + ".repeat(50_000) + "1";
    String horner = "x*(1 + ".repeat(1_500) + "x" + ")".repeat(1_500);
    Claim.Step step = claim(showing(sum + " = " + horner)).steps().get(0);
    assertThat(Printer.print(step.left())).isEqualTo(sum);
    assertThat(Printer.print(step.right())).isEqualTo(horner);
  }

  @Test
  void readsTenThousandClaimsWithADefEach() {
    String text =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "def f# = #\nclaim c#\nshow f# = #\n".replace("#", "" + i))
            .collect(Collectors.joining());
    assertThat(claims(text)).hasSize(10_000).allMatch(claim -> claim.definitions().size() == 1);
  }

  @Test
  void defsThatDoubleAtEachLevelAreNotExpanded() {
    String defs =
        IntStream.range(0, 200)
            .mapToObj(i -> "def g" + (i + 1) + "(t) = g" + i + "(t)*g" + i + "(t + 1)\n")
            .collect(Collectors.joining());
    assertThat(claim("def g0(t) = 2^t\n" + defs + showing("g200(n) = 1")).definitions())
        .hasSize(201);
  }

  @Test
  void stopsAfterAThousandErrors() {
    assertThat(refusal("claim c\n" + "show +\n".repeat(5_000)).diagnostics())
        .hasSize(1_001)
        .anyMatch(error -> error.message().equals("past the limit of 1,000 errors in a file"));
  }

  @Test
  void refusesAHugeFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("huge.qd"), " ".repeat(17 << 20));
    assertThatThrownBy(() -> ClaimFiles.read(file)).hasMessageContaining("limit of 16 MB");
  }
}
