package org.quiddity.latex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quiddity.latex.Papers.AUDITOR;
import static org.quiddity.latex.Papers.audit;
import static org.quiddity.latex.Papers.outcomes;
import static org.quiddity.latex.Papers.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quiddity.syntax.InputException;

/** Files, encodings, macros, numbering, and the limits on each. */
class SourceFilesTest {
  @TempDir Path folder;

  private static List<String> sources(Audit audit) {
    return audit.steps().stream().map(step -> step.origin().source()).toList();
  }

  @Test
  void includedFilesAreReadInPlaceAndKeepTheirOwnLines() {
    write(folder.resolve("macros.sty"), "\\newcommand{\\two}{2}\\newtheorem{lem}{Lemma}[section]");
    write(
        folder.resolve("parts/one.tex"), "\n\n\\begin{lem}$\\two+1=3$\\end{lem}\\input{parts/two}");
    write(folder.resolve("parts/two.tex"), "$2+2=4$\n\\endinput\n$2+2=5$");
    Audit audit =
        audit(
            folder,
            "\\usepackage{amsmath,macros}\\section{A}\\include{parts/one}\n\\input parts/two.tex $2+3=5$");

    assertThat(audit.steps())
        .map(step -> folder.relativize(Path.of(step.origin().file())) + ":" + step.origin().line())
        .containsExactly("parts/one.tex:3", "parts/two.tex:1", "parts/two.tex:1", "paper.tex:2");
    assertThat(outcomes(audit)).containsOnly("proved");
    assertThat(sources(audit)).startsWith("Lemma 1.1", "Section 1");
    assertThat(audit.steps()).map(step -> step.origin().id()).doesNotHaveDuplicates();
    assertThat(audit.warnings()).isEmpty();
  }

  @Test
  void nothingOutsideThePapersFolderIsRead() throws IOException {
    Path outside = write(folder.resolve("outside.tex"), "$1+1=2$");
    Path inside = Files.createDirectory(folder.resolve("paper"));
    Files.createSymbolicLink(inside.resolve("link.tex"), outside);
    Files.createSymbolicLink(inside.resolve("up"), folder);
    Audit audit =
        audit(
            inside,
            "\\input{../outside}\\input{"
                + outside
                + "}\\input{link}\\include{up/outside}\\input{gone}");

    assertThat(audit.steps()).isEmpty();
    assertThat(audit.warnings())
        .hasSize(5)
        .allMatch(
            it -> it.contains("paper.tex:1: ") && it.contains("not a file in the paper's folder"));
  }

  @Test
  void aFileThatIncludesItselfIsReadOnce() {
    Audit audit = audit(folder, "$1+1=2$ \\input{paper}");
    assertThat(outcomes(audit)).containsExactly("proved");
    assertThat(audit.warnings()).singleElement().asString().contains("includes itself");
  }

  @Test
  void encodingsAndLineEndsReadTheSame() throws IOException {
    String latex = "\\newtheorem{t}{Théorème}\n% é\n\\begin{t}Soit\n$2×3 = 6$.\\end{t}\n";
    for (byte[] bytes :
        List.of(
            latex.getBytes(UTF_8),
            ("\uFEFF" + latex).getBytes(UTF_8),
            latex.getBytes(ISO_8859_1),
            latex.replace("\n", "\r\n").getBytes(ISO_8859_1))) {
      Audit audit = AUDITOR.audit(Files.write(folder.resolve("paper.tex"), bytes));
      assertThat(outcomes(audit)).containsExactly("proved");
      assertThat(audit.steps().get(0).origin().id()).isEqualTo("theoreme-1-line-4");
      assertThat(sources(audit)).containsExactly("Théorème 1");
    }
  }

  @Test
  void statementsGetTheirPrintedNumbers() {
    Audit audit =
        audit(
            folder,
            """
            \\newtheorem{thm}{Theorem}[section] \\newtheorem{lem}[thm]{Lemma}
            \\newtheorem*{main}{Main Theorem} \\newtheorem{ex}{Example}
            \\declaretheorem[name=Fact,sibling=thm]{fct}
            \\begin{main} $a=1$ \\end{main}
            \\section{One} \\begin{thm}\\label{t} $a=1$ \\end{thm} \\begin{ex} $a=1$ \\end{ex}
            \\section*{Aside} $a=1$
            \\section{Two} \\begin{lem} \\begin{enumerate}\\item[(b)] $a=1$ \\end{enumerate} \\end{lem}
            \\begin{proof} $a=1$ \\end{proof}
            \\begin{proof}[Proof of Theorem~\\ref{t}] $a=1$ \\end{proof}
            \\subsection{More} $a=1$ \\setcounter{thm}{6} \\begin{fct} $a=1$ \\end{fct}
            \\appendix \\section{Last} \\begin{lem} $a=1$ \\end{lem} \\begin{ex} $a=1$ \\end{ex}
            """);
    assertThat(sources(audit))
        .containsExactly(
            "Main Theorem",
            "Theorem 1.1",
            "Example 1",
            "Aside",
            "Lemma 2.1 (b)",
            "Proof of Lemma 2.1",
            "Proof of Theorem 1.1",
            "Section 2.1",
            "Fact 2.7",
            "Lemma A.1",
            "Example 2");
  }

  @Test
  void aMacroEndsWithItsGroup() {
    Audit audit = audit(folder, "\\def\\k{1} {\\def\\k{2} $\\k+1=3$} $\\k+1=2$");
    assertThat(outcomes(audit)).containsExactly("proved", "proved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\def\\a{\\a}", "\\def\\a{1\\a\\a}", "\\def\\b#1{\\b{#1#1}}\\def\\a{\\b 1}"})
  void anEndlessMacroCostsOnlyItsOwnFormula(String definition) {
    Audit audit = audit(folder, definition + "$1 = \\a$ and $1+1=2$");
    assertThat(outcomes(audit)).containsExactly("skipped", "proved");
    assertThat(audit.warnings()).singleElement().asString().contains("past the limit of");
  }

  @Test
  void aFormulaPastItsLimitsIsSkipped() {
    Audit audit =
        audit(
            folder,
            "$"
                + "(".repeat(100_000)
                + "1"
                + ")".repeat(100_000)
                + "=1$ $"
                + "1+".repeat(30_000)
                + "1=2$ $1+1=2$");
    assertThat(outcomes(audit)).containsExactly("skipped", "skipped", "proved");
    assertThat(audit.steps().get(0).reason()).contains("200 nested brackets");
  }

  @Test
  void aPaperPastItsLimitsIsRefused() {
    assertThatThrownBy(() -> audit(folder, " ".repeat(5_000_001)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("5 MB");
    assertThatThrownBy(() -> audit(folder, "\\def\\a{\\a}" + "\\a x".repeat(100)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("tokens from macros");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$1=2",
        "\\begin{align} 1=2",
        "\\def\\a{ $1=2$",
        "\\iffalse $1=2$",
        "\\section{ $1=2$"
      })
  void whatIsNeverClosedIsWarnedOf(String rest) {
    Audit audit = audit(folder, "$1+1=2$\n" + rest);
    assertThat(outcomes(audit)).containsExactly("proved");
    assertThat(audit.warnings()).singleElement().asString().contains(":2: ", "never closed");
  }
}
