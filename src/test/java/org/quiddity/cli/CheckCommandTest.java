package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String ALL_KINDS =
      """
      claim square
        source "Lemma 1"
        var x
        show (x + 1)^2 = x^2 + 2x + 1
      claim small "Ranges"
        for n in 1..3
        show n = n
      claim erratum
        for n in 1..3
        show n = 1*n
           = n^2
        expect refuted
        corrected-by small
      claim gap
        var x
        show (x - 2)/(x - 2) = 1
        expect gap
      unchecked prose "By inspection."
      claim wrong
        show 1/2 = -3/8
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.qd"), text);
  }

  @Test
  void printsALineAClaimAndCountsErrataApart() throws IOException {
    Path file = file(ALL_KINDS);
    Run run = Run.of("check", file);
    assertThat(run.out().replace(file.toString(), "t.qd"))
        .isEqualToNormalizingNewlines(
            """
            ok     proved     square  Lemma 1
            ok     tested     small  Ranges, 3 cases
            known  refuted    erratum
                   t.qd:11: step 2 is false at n = 2
                     left  = 2
                     right = 4
                   corrected by small
            known  proved     gap
                   gap: needs x - 2 != 0, which fails at x = 2
            -      unchecked  prose
            FAIL   refuted    wrong
                   t.qd:20: step 1 is false
                     left  = 1/2
                     right = -3/8

            5 claims: 1 proved, 1 tested, 1 erratum (refuted as expected), 1 known gap, 1 failed; \
            1 statement unchecked
            """);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void printsJson() throws IOException {
    Path file = file(ALL_KINDS);
    ObjectMapper json = new ObjectMapper();
    JsonNode document = json.readTree(Run.of("check", file, "--format", "json").out());
    JsonNode claims = document.get("claims");
    assertThat(document.get("format").intValue()).isEqualTo(1);
    assertThat(claims)
        .map(claim -> claim.get("verdict").asText() + " " + claim.get("ok").booleanValue())
        .containsExactly(
            "proved true",
            "tested true",
            "refuted true",
            "proved true",
            "unchecked true",
            "refuted false");
    assertThat(claims).allMatch(claim -> claim.get("millis").isIntegralNumber());
    assertThat(claims.at("/0/file").asText()).isEqualTo(file.toString());
    assertThat(claims.at("/0/source").asText()).isEqualTo("Lemma 1");
    assertThat(claims.at("/1/line").intValue()).isEqualTo(5);
    assertThat(claims.at("/1/cases").intValue()).isEqualTo(3);
    assertThat(claims.at("/2/failures"))
        .hasToString(
            "[{'step':2,'line':11,'witness':{'n':'2'},'left':'2','right':'4'}]".replace('\'', '"'));
    assertThat(claims.at("/3/conditions"))
        .hasToString("[{'expression':'x - 2','witness':{'x':'2'}}]".replace('\'', '"'));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path file = file("claim α\nsource \"\u001b[2J \\\"é\\\"\"\nshow 1 = 1");
    assertThat(Run.of("check", file).out()).contains("α  <U+001B>[2J \"é\"");
    JsonNode document = new ObjectMapper().readTree(Run.of("check", file, "--format=json").out());
    assertThat(document.at("/claims/0/source").asText()).isEqualTo("\u001b[2J \"é\"");
  }

  @Test
  void strictFailsAnUnexpectedCondition() throws IOException {
    Path file = file("claim c\nvar x\nshow x/x = 1");
    assertThat(Run.of("check", file).status()).isZero();
    Run strict = Run.of("check", file, "--strict");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("FAIL   proved", "'expect gap'");
  }

  @Test
  void saysWhyATrueClaimIsNotOk() throws IOException {
    Run run = Run.of("check", file("claim c\nshow 1 = 1\nexpect refuted"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("t.qd:1: it was expected to be refuted");
  }

  @Test
  void rangesWithNoCaseAreBadInput() throws IOException {
    assertThat(Run.of("check", file("claim c\nfor n in 2..1\nshow n = n")).status()).isEqualTo(2);
  }

  @Test
  void reportsTheErrorsOfAllFilesAndChecksNothing() throws IOException {
    file("claim c\nshow y = 1");
    Files.writeString(folder.resolve("u.qd"), "claim c\nshow (1 = 1");
    Run run = Run.of("check", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("t.qd:2:6: error", "u.qd:2:6: error", "2 errors");
  }

  @Test
  void coloursOnlyATerminalThatWantsIt() throws IOException {
    Path file = file("claim c\nshow 1 = 1");
    assertThat(Run.on(Terminal.of(true, Map.of()), "check", file).out()).contains("\u001b[32m");
    for (Terminal plain :
        new Terminal[] {
          Terminal.of(false, Map.of()),
          Terminal.of(true, Map.of("NO_COLOR", "1")),
          Terminal.of(true, Map.of("TERM", "dumb"))
        }) {
      assertThat(Run.on(plain, "check", file).out()).contains("proved").doesNotContain("\u001b");
    }
  }
}
