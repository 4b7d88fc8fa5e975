package org.quiddity.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Expr;

class MathMlTest {
  private static final String HEAD =
      "claim c\nvar a, b, c, x, alpha, c1, rate\nint n, k\ndef f(t) = t\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a - (b - c); a−(b−c)
          a - b - c; a−b−c
          a + (b + c); a+(b+c)
          a - (-b); a−(−b)
          -(a + b); −(a+b)
          -(-a); −(−a)
          a*(-b); a(−b)
          (-a)^2; msup[(−a),2]
          -a^2; −msup[a,2]
          (a^2)^3; msup[(msup[a,2]),3]
          a^2^3; msup[a,msup[2,3]]
          (a*b)^n; msup[(ab),n]
          (a/b)^2; msup[(mfrac[a,b]),2]
          (a + b)/(a*c); mfrac[a+b,ac]
          a/b/c; mfrac[mfrac[a,b],c]
          2*3; 2⋅3
          2*3^n; 2⋅msup[3,n]
          2*(1/3); 2⋅mfrac[1,3]
          2*factorial(3); 2⋅3!
          2*a*(b + 1); 2a(b+1)
          0.50*a; 0.50a
          rate*a*rate; rate⋅a⋅rate
          alpha*c1*f(a); αmsub[c,1]f(a)
          factorial(factorial(n)); (n!)!
          factorial(2*n); (2n)!
          binomial(n, k); (mfrac[n,k])
          abs(a)^2; msup[|a|,2]
          sum(j, 1, n, j + 1); munderover[∑,j=1,n](j+1)
          sum(j, 1, n, j)*a; (munderover[∑,j=1,n]j)a
          a*sum(j, 1, n, j)*b; a(munderover[∑,j=1,n]j)b
          -product(j, 1, n, j)*b; (−munderover[∏,j=1,n]j)b
          sum(j, 1, n, j)^2; msup[(munderover[∑,j=1,n]j),2]
          det([[a, -1], [1, 0]]); det((mtable[mtr[a,−1],mtr[1,0]]))
          cases(n = 0: a, else: b); {mtable[mtr[a,if n=0],mtr[b,otherwise]]
          """)
  void setsWhatWasWritten(String source, String expected) {
    assertThat(outline(MathMl.PLAIN.of(parse(source)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 <= k < n; 1≤k<n
          k != 1 and n >= 2; k≠1 and n≥2
          (even(n) or k = 1) and n > 0; (n even or k=1) and n>0
          not (odd(n) and unit(a)); not (n odd and a a unit)
          """)
  void setsHypotheses(String source, String expected) {
    Claim claim = claim("assume " + source + "\nshow a = a");
    String all =
        claim.hypotheses().stream()
            .map(hypothesis -> outline(MathMl.PLAIN.of(hypothesis)))
            .collect(Collectors.joining(" and "));
    assertThat(all).isEqualTo(expected);
  }

  @Test
  void aLongSumCanBreakBeforeEachSignEvenWithinBrackets() {
    Element html = html(MathMl.PLAIN.of(parse("a*(" + powers(30) + ")")));
    assertThat(html.select("math")).hasSize(31);
    assertThat(html.select("math").get(2).text()).startsWith("+");
  }

  @Test
  void aNumeratorTooWideForPaperIsSetInRowsWithNothingLost() {
    Element html = html(MathMl.PLAIN.of(parse("(" + powers(30) + ")/a")));
    assertThat(html.select("mfrac > mtable > mtr")).hasSize(3);
    assertThat(html.select("msup")).hasSize(30);
  }

  @Test
  void aFormulaTooDeepForABrowserIsShownAsText() {
    Expr tower = parse("1/(1 + ".repeat(150) + "a" + ")".repeat(150));
    Element html = Jsoup.parse(DeepStack.call(() -> Formulas.side(tower).toString()));
    assertThat(html.select("math")).isEmpty();
    assertThat(parse(html.select("code").text())).isEqualTo(tower);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a + x^2 + b; a + x^3 + b; 2; 3
          a + b + c; a - b + c; +b; −b
          a*b; a*b*(x - 1); ''; x−1
          a + b - 1; a + b; −1; ''
          sum(j, 1, n, j); sum(j, 1, n - 1, j); ''; −1
          a + b; a + b; ''; ''
          """)
  void highlightsOnlyWhatARepairChanges(String printed, String repaired, String went, String came) {
    Expr before = parse(printed);
    Expr after = parse(repaired);
    assertThat(highlighted(before, Difference.removed(before, after))).isEqualTo(went);
    assertThat(highlighted(after, Difference.added(before, after))).isEqualTo(came);
  }

  private static String highlighted(Expr expr, Set<Expr> nodes) {
    return String.join("", html(new MathMl(nodes).of(expr)).select(".changed").eachText());
  }

  private static String powers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "x^" + i).collect(Collectors.joining("+"));
  }

  private static Claim claim(String statements) {
    return ClaimFiles.parse(HEAD + statements, "test.qd").claims().get(0);
  }

  private static Expr parse(String source) {
    return claim("show " + source + " = 0").steps().get(0).left();
  }

  private static Element html(Flow flow) {
    return Jsoup.parse(flow.html().toString()).body();
  }

  /** The visible text, with each element that lays out its children as {@code name[a,b]}. */
  private static String outline(Flow flow) {
    return outline(html(flow)).replaceAll("[\u2061\u2062]", "").replace('\u00a0', ' ');
  }

  private static String outline(Element element) {
    if (element.children().isEmpty()) {
      return element.wholeText();
    }
    List<String> parts = element.children().stream().map(MathMlTest::outline).toList();
    return Set.of("body", "math", "mrow", "mtd").contains(element.tagName())
        ? String.join("", parts)
        : element.tagName() + "[" + String.join(",", parts) + "]";
  }
}
