package org.quiddity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  private static final String TRUE = "claim square\nvar x\nshow (x + 1)^2 = x^2 + 2*x + 1\n";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void writesTheSamePageEachTimeAndNothingElse() throws IOException {
    Path claims = write("claims.qd", TRUE);
    Path page = folder.resolve("new/report.html");
    assertThat(report(claims, page)).isZero();
    String first = Files.readString(page);
    assertThat(report(claims, page)).isZero();
    assertThat(page).content(UTF_8).isEqualTo(first).contains("id=\"claim-square\"");
    assertThat(folder.resolve("new").toFile().list()).containsExactly("report.html");
    assertThat(out.toString()).contains("1 proved", "Wrote " + page);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aFalseClaimIsReportedWithASuggestionAndStatusOne() throws IOException {
    Path page = write("report.html", "earlier");
    assertThat(report(write("claims.qd", TRUE.replace("2*x", "3*x")), page)).isEqualTo(1);
    Document html = Jsoup.parse(page);
    assertThat(html.select("#unexpected a").text()).isEqualTo("square");
    assertThat(html.select("#claim-square .repair .changed").eachText()).containsExactly("3", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"claim a\nshow (1 = 1\n", "claim a\nfor n in 2..1\nshow n = n\n", ""})
  void badInputLeavesAnEarlierReportWhole(String claims) throws IOException {
    Path page = write("report.html", "earlier");
    assertThat(report(write("claims.qd", claims), page)).isEqualTo(2);
    assertThat(page).hasContent("earlier");
    assertThat(err.toString()).contains("claims.qd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"claims.txt", "./claims.txt", "notation.txt", "other.qd", "paper.tex"})
  void neverOverwritesASource(String name) throws IOException {
    Path claims = write("claims.txt", "use \"notation.txt\"\n" + TRUE);
    write("notation.txt", "def f(a) = a\n");
    write("other.qd", TRUE);
    write("paper.tex", "$1 = 1$");
    Path source = folder.resolve(name);
    String before = Files.readString(source);
    assertThat(report(claims, source)).isEqualTo(2);
    assertThat(source).hasContent(before);
    assertThat(err.toString()).contains("Give --output another name");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkAndKeepsPermissionsButNotIntoAnInput() throws IOException {
    Path claims = write("claims.qd", TRUE);
    Path page = write("report.html", "earlier");
    Files.setPosixFilePermissions(page, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), page);
    assertThat(report(claims, link)).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(page).content(UTF_8).startsWith("<!DOCTYPE html>");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page)))
        .isEqualTo("rw-r-----");

    Path toInput = Files.createSymbolicLink(folder.resolve("input.html"), claims);
    assertThat(report(folder, toInput)).isEqualTo(2);
    assertThat(claims).hasContent(TRUE);
  }

  @Test
  void aSuggestionCanLieInADefinition() throws IOException {
    String claims = "claim a\nvar x\nlet w = x^2 + 5*x + 1\nshow w = (x + 1)^2\n";
    Path page = folder.resolve("report.html");
    assertThat(report(write("claims.qd", claims), page)).isEqualTo(1);
    assertThat(Jsoup.parse(page).select("#claim-a .repair .changed").eachText())
        .containsExactly("5", "2");
  }

  @Test
  void auditsALatexFile() throws IOException {
    Path paper =
        write(
            "paper.tex",
            """
            \\documentclass{article}
            \\newtheorem{lemma}{Lemma}
            \\begin{document}
            \\begin{lemma}
            \\[ (x+1)^3 = (x+1)(x^2+2x+1) = x^3+3x^2+4x+1 \\]
            \\end{lemma}
            \\end{document}
            """);
    Path page = folder.resolve("report.html");
    assertThat(report(paper, page)).isEqualTo(1);
    assertThat(Jsoup.parse(page).select("#statement-Lemma-1 .claim").eachAttr("data-verdict"))
        .containsExactly("proved", "suspect");
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheEarlierFileAndNoDraft() throws IOException {
    Path page = write("report.html", "earlier");
    OutputFile.Content failing =
        writer -> {
          writer.write("half");
          writer.flush();
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> new OutputFile(page).write(failing))
        .hasMessageContaining("cannot be written: No space left");
    assertThat(page).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("report.html");
  }

  @Test
  void saysWhyTheOutputCannotBeWritten() throws IOException {
    Path claims = write("claims.qd", TRUE);
    assertThat(report(claims, folder)).isEqualTo(2);
    assertThat(report(claims, claims.resolve("report.html"))).isEqualTo(2);
    assertThat(err.toString()).contains("error: is a folder", "claims.qd is not a folder");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private int report(Path input, Path output) {
    String[] args = {"report", input.toString(), "--output", output.toString()};
    return Main.run(args, new PrintWriter(out), new PrintWriter(err));
  }
}
