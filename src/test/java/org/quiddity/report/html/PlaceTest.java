package org.quiddity.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Lemma 4.5 (b); Lemma 4.5; false
          Lemma 4.5b; Lemma 4.5; false
          Lemma 2.2, equation (1); Lemma 2.2; false
          Proof of Lemma 4.10; Lemma 4.10; true
          proof of thm. 3, step 2; Theorem 3; true
          Theorem 3, proof; Theorem 3; true
          Appendix, proof of Proposition 6.1; Proposition 6.1; true
          Theorem A; Theorem A; false
          Lemma B.2 (i); Lemma B.2; false
          Satz 7.1.2; Satz 7.1.2; false
          Eq. (12); Equation (12); false
          §3; Section 3; false
          Main Theorem; Main Theorem; false
          Proof of the main theorem; Main theorem; true
          Introduction, second display; Introduction; false
          ', odd'; ', odd'; false
          """)
  void findsTheStatementOfASource(String source, String statement, boolean inProof) {
    assertThat(Place.of(source).statement()).isEqualTo(statement);
    assertThat(Place.of(source).inProof()).isEqualTo(inProof);
  }

  @Test
  void ordersStatementsAsAPaperDoes() {
    List<String> ordered =
        List.of(
            "Theorem 1.3",
            "Section 4",
            "Lemma 4.9",
            "Corollary 4.10",
            "Lemma 10.1",
            "Lemma A.1",
            "Equation (2)",
            "Introduction");
    assertThat(Lists.reverse(ordered).stream().map(Place::of).sorted(Place.PAPER_ORDER))
        .extracting(Place::statement)
        .isEqualTo(ordered);
  }
}
