package org.quiddity.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quiddity.latex.Papers.audit;
import static org.quiddity.latex.Papers.outcomes;
import static org.quiddity.latex.Papers.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.claim.Entry;
import org.quiddity.latex.document.Document;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Equation;
import org.quiddity.latex.reading.Equations;
import org.quiddity.latex.reading.Hints;
import org.quiddity.latex.reading.Reading;
import org.quiddity.syntax.Printer;

/** What a formula and the words around it are taken to say. */
class ReadingTest {
  private static final Entry.Heading HEADING =
      new Entry.Heading("step", "", "", "paper.tex", 1, List.of());

  @TempDir Path folder;

  private List<Equation> equations(String latex) throws IOException {
    return Equations.in(Document.read(write(folder.resolve("paper.tex"), latex)));
  }

  private Claim lastClaim(String latex) throws IOException {
    List<Equation> equations = equations(latex);
    return Reading.of(equations.get(equations.size() - 1), Hints.NONE)
        .attempts(HEADING)
        .get(0)
        .claim();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          -x^2y => -(x^2*y)
          x^23 => x^2*3
          \\frac12x + \\frac{a}b => 1/2*x + a/b
          a/b\\cdot c => a/b*c
          n(n+1)^2/4 => n*(n + 1)^2/4
          x_1^2 + x^2_{12} + a_{n+1} => x_1^2 + x_12^2 + a_n_plus_1
          \\alpha' \\tilde\\beta + \\ell^\\prime => alpha'*beta_tilde + ell'
          2n! - (2n)! => 2*factorial(n) - factorial(2*n)
          \\sum_{k=1}^n 2k \\cdot x + 1 => sum(k, 1, n, 2*k*x) + 1
          \\prod_{0<k\\le n} (x+k) => product(k, 0 + 1, n, x + k)
          2\\left[a+b\\right]\\bigl\\{a-b\\bigr\\} => 2*(a + b)*(a - b)
          1\\,000\\,x + \\lfloor x/2\\rfloor + \\max(x,1) => 1000*x + floor(x/2) + max(x, 1)
          """)
  void aSideIsReadAsItIsPrinted(String latex, String expected) throws IOException {
    Claim claim = lastClaim("$" + latex + " = 0$");
    assertThat(Printer.print(claim.steps().get(0).left())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          a/bc => a/bc may be a/(bc) or (a/b)c
          f(x+1) => f(...) may be a function or a product
          x f(x) + f => f(...) is a function with no readable definition
          T(x+y) - Tx => T(...) may be a function or a product
          \\prod_{k=1}^n k \\cdot x => it does not show how far the product over k reaches
          \\sum_{k=1}^n a_k => the sequence a has no readable definition
          \\sum_{d \\mid n} d => a sum or product does not run over a finite interval of integers
          y^{(n)} => a raised bracket may not be an exponent
          x^{1/2} => roots and fractional powers are not read
          x2 => a digit after a letter may be part of its name
          g^{ij} - g^{ji} => raised letters may be the indices of a tensor
          n!! => a double factorial is not read
          (x+1] => its brackets do not match
          \\mystery x => \\mystery is not read
          \\begin{pmatrix}1&0\\\\0&1\\end{pmatrix} => a 2 by 2 matrix cannot equal a scalar
          """)
  void aSideWithNoSureReadingIsSkippedWithTheReason(String latex, String reason) {
    assertThat(audit(folder, "$" + latex + " = 1$").steps())
        .singleElement()
        .satisfies(step -> assertThat(step.reason()).isEqualTo(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          Let $n$ be a prime. => prime n
          For an odd prime $n$, => prime n; assume odd(n)
          Let $m$ and $n$ be non-negative integers. => int n; assume n >= 0
          Let $n\\in\\mathbb{N}_{\\geq 3}$. => int n; assume n >= 3
          Let $n\\in\\mathbb N_0$. => int n; assume n >= 0
          For $n=2,\\ldots,9$ we have => int n; assume n >= 2; assume n <= 9
          Let $n\\in\\{1,2,\\dots,7\\}$. => int n; assume n >= 1; assume n <= 7
          Let $n\\in\\mathbb{R}^+\\setminus\\{1\\}$. => var n; assume n > 0; assume n != 1
          Let $n\\in(0,1]$. => var n; assume n > 0; assume n <= 1
          If $n>5$, nothing happens. => var n
          Assume $n>5$. Now assume $n<5$. => var n; assume n < 5
          Let $n$ be even. Let $n\\in\\mathbb{C}$. => var n
          \\begin{lemma} Let $n$ be a prime. \\end{lemma} => var n
          \\begin{lemma} Let $n$ be a prime. \\end{lemma} \\begin{proof} => prime n
          \\begin{enumerate} \\item Let $n>2$. \\item => var n
          """)
  void hypothesesAreReadAndLapse(String words, String expected) throws IOException {
    List<String> lines =
        ClaimWriter.write(lastClaim(words + " $n+n = 2n$")).lines().map(String::strip).toList();
    assertThat(String.join("; ", lines.subList(1, lines.size() - 2))).isEqualTo(expected);
  }

  @Test
  void anUnstatedRangeIsAssumedAndSaid() {
    AuditedStep step = audit(folder, "$\\sum_{k=a}^{b} 1 = b-a+1$").steps().get(0);
    assertThat(step.outcome().label()).isEqualTo("proved");
    assertThat(step.assumed()).containsExactly("a, b are integers", "b >= a - 1");
  }

  @Test
  void aStatedRangeIsNotNarrowedToSaveAStep() {
    String sum = "\\[ \\sum_{k=0}^n (-1)^k\\binom{n}{k} k + n = n \\]";
    assertThat(outcomes(audit(folder, "For all integers $n\\ge0$," + sum)))
        .containsExactly("suspect");
  }

  @Test
  void aNotationWithAnyNumberOfArgumentsIsWrittenOut() {
    String latex =
        "Put $P(a_1,\\dots,a_n) := \\prod_{j=1}^n (j+a_j)$. Then $P(x,y) = (x+1)(y+2)$ and $P(0,0,0) = 6$.";
    assertThat(outcomes(audit(folder, latex))).containsExactly("skipped", "proved", "proved");
  }

  @Test
  void anAssertionAboutADefinedNameDoesNotDefineItAnew() {
    String latex = "Let $S_n := \\sum_{k=1}^n k$. With this notation, $S_n = n(n-1)/2$.";
    assertThat(outcomes(audit(folder, latex))).containsExactly("skipped", "suspect");
  }

  @Test
  void aDefinitionIsNotCapturedByAnIndex() {
    String latex = "Let $w := k^2$. Then $\\sum_{k=1}^3 w = 3k^2$.";
    assertThat(outcomes(audit(folder, latex))).containsExactly("skipped", "skipped");
  }

  @Test
  void aNotationFileSuppliesWhatThePaperLeavesToWords() {
    Path paper =
        write(
            folder.resolve("paper.tex"),
            "$t_\\ell + t_{\\ell-1} = \\ell^2$ and $\\mu(\\ell) + 1 = 3\\ell + 1$.");
    Path notation =
        write(
            folder.resolve("notation.qd"),
            "int l\nassume l >= 4\ndef t(n) = n*(n + 1)/2\ndef μ(n) = cases(n > 3: 3n, else: 0)\n");
    assertThat(outcomes(Papers.AUDITOR.audit(paper))).containsExactly("skipped", "skipped");
    assertThat(outcomes(Papers.AUDITOR.audit(paper, Optional.of(notation), (done, total) -> {})))
        .containsExactly("proved", "proved");
  }

  /** {@code -Daudit.damaged=N} damages each sample N times. */
  @Test
  void damagedSourceIsReadOrRefusedWithAReason() throws IOException {
    Random random = new Random(11);
    int read = 0;
    for (Path sample : Papers.samples()) {
      List<String> tokens =
          List.of(Files.readString(sample).split("(?=[^A-Za-z])|(?<=[^A-Za-z\\\\])", -1));
      for (int round = 0; round < Integer.getInteger("audit.damaged", 10); round++) {
        List<String> damaged = new ArrayList<>(tokens);
        for (int i = 0; i < 25; i++) {
          damaged.set(
              random.nextInt(tokens.size()),
              random.nextBoolean() ? "" : tokens.get(random.nextInt(tokens.size())));
        }
        for (Equation equation : equations(String.join("", damaged))) {
          try {
            Reading reading = Reading.of(equation, Hints.NONE);
            read += reading.withSuppositions().orElse(reading).attempts(HEADING).size();
          } catch (Unreadable e) {
            assertThat(e.getMessage()).isNotBlank();
          }
        }
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}
