package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
  private static final String PAPER =
      """
      \\begin{lemma} Let $n \\ge 0$ and $w := n+1$. Then
      \\begin{align}
      \\sum_{k=1}^n 2k &= nw \\\\
        &= n^2 - n.
      \\end{align}
      \\end{lemma}
      """;

  @TempDir Path folder;

  private Run last = new Run(0, "", "");

  private int run(Object... args) {
    last = Run.of(args);
    return last.status();
  }

  private String paper(String latex) throws IOException {
    return Files.writeString(folder.resolve("paper.tex"), latex).toString();
  }

  @Test
  void aSuspectComesWithItsPlaceWitnessAndRepair() throws IOException {
    assertThat(run("audit", paper(PAPER))).isEqualTo(1);
    assertThat(last.out())
        .contains("paper.tex:4  Lemma 1", "false at n = 1: 2 against 0", "repair: on the right")
        .doesNotContain("it is a definition")
        .endsWith("3 steps: 1 proved, 1 suspect, 0 undecided, 1 skipped (--skipped says why)\n");

    assertThat(run("audit", paper(PAPER.replace("n^2 - n", "n^2 + n")), "--skipped")).isZero();
    assertThat(last.out()).contains("it is a definition");
  }

  @Test
  void jsonHasTheShapeOfCheck() throws IOException {
    run("audit", paper(PAPER), "--format", "json");
    JsonNode claims = new ObjectMapper().readTree(last.out()).get("claims");
    assertThat(claims.findValuesAsText("verdict")).containsExactly("skipped", "proved", "suspect");
    assertThat(claims.findValuesAsText("ok")).containsExactly("true", "true", "false");
    assertThat(claims.at("/0/reason").asText()).isEqualTo("it is a definition");
    assertThat(claims.at("/2/line").asInt()).isEqualTo(4);
    assertThat(claims.at("/2/rank").asInt()).isEqualTo(1);
    assertThat(claims.at("/2/failures/0/witness/n").asText()).isEqualTo("1");
  }

  @Test
  void emittedFilesAreNeverOverwritten() throws IOException {
    Path claims = folder.resolve("claims");
    run("audit", paper(PAPER), "--emit", claims);
    Path file = claims.resolve("lemma-1.qd");
    Files.writeString(file, Files.readString(file).replace("n^2 - n", "n^2 + n"));

    run("audit", paper(PAPER), "--emit", claims);
    assertThat(last.err()).contains("lemma-1.qd exists, and is not overwritten");
    assertThat(run("check", claims)).isZero();
    assertThat(last.out()).contains("2 proved");
  }

  @Test
  void thePapersTextStaysText() throws IOException {
    Path claims = folder.resolve("claims");
    run("audit", paper("\\section*{../\"a\" \u001b[31m # claim b} $1+1=2$"), "--emit", claims);
    assertThat(last.out()).doesNotContain("\u001b").contains("<U+001B>");
    assertThat(run("check", claims, "--format", "json")).isZero();
    assertThat(new ObjectMapper().readTree(last.out()).findValuesAsText("source"))
        .containsExactly("../\"a\" <U+001B>[31m # claim b");
  }

  @Test
  void aStepThatRunsOutOfTimeIsUndecidedAndTheRestGoOn() throws IOException {
    String slow =
        "$(a+b+c+x+y+z+1)^{60} = (a+b+c+x+y+z+1)^{59}(a+b+c) + (a+b+c+x+y+z+1)^{59}(x+y+z+1) + 9^{9^{9^9}} - 9^{9^{9^9}}$";
    assertThat(run("audit", paper(slow + " $1+1=2$"), "--timeout", "1")).isZero();
    assertThat(last.out()).contains("1 proved, 0 suspect, 1 undecided");
  }

  @Test
  void badInputIsRefusedWithTheRemedy() throws IOException {
    assertThat(run("audit", folder.resolve("gone.tex").toString())).isEqualTo(2);
    assertThat(last.err()).contains("gone.tex: error: no such file", "main .tex file");

    Path notation = Files.writeString(folder.resolve("notation.qd"), "def f(x) = (x");
    assertThat(run("audit", paper(PAPER), "--with", notation)).isEqualTo(2);
    assertThat(last.err()).contains("notation.qd:1:");

    assertThat(run("audit", paper(PAPER), "--emit", notation)).isEqualTo(2);
    assertThat(last.err()).contains("cannot be written");
  }
}
