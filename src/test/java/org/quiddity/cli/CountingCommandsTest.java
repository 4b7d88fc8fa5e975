package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountingCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    return Main.run(line.split(" "), new PrintWriter(out), new PrintWriter(err));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count Z/5 5 | 26
          count Z/4 4 --target -1 --method enumerate | 4
          count Z/4 4 --target 1 | 8
          count F_9 1 --target [[a,-1],[1,0]] | 1
          count Z/5 5 --target 2 | 0
          """)
  void printsACountAlone(String line, String count) {
    assertThat(run(line)).isZero();
    assertThat(out.toString().lines()).containsExactly(count);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void printsATable() {
    assertThat(run("count Z/2 9..10")).isZero();
    assertThat(out.toString().lines())
        .containsExactly("length  count", "     9  85", "    10  171");
  }

  @Test
  void printsCsv() {
    assertThat(run("count Z/2 1..2 --format csv")).isZero();
    assertThat(out.toString().lines()).containsExactly("length,count", "1,0", "2,1");
  }

  @Test
  void printsJson() throws IOException {
    assertThat(run("count F_4 4..5 --format json")).isZero();
    ObjectMapper json = new ObjectMapper();
    JsonNode expected =
        json.readTree(
            """
            {"format": 1, "ring": "GF(4)", "target": "[[1,0],[0,1]]",
             "counts": [{"length": 4, "count": "7"}, {"length": 5, "count": "17"}]}
            """);
    assertThat(json.readTree(out.toString())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count GF(6) 4 | Rings look like Z/360
          count Z/5 0 | at least 1
          count Z/5 -3 | at least 1
          count Z/5 9..4 | smaller length first
          count Z/5 four | not a length
          count Z/5 99999999999999999999 | 1,000,000,000 for a length
          count Z/5 1..1000000 | fewer lengths
          count Z/5 4 --target [[1,2]] | not a 2 by 2 matrix
          count Z/64 4..12 --method enumerate | Use --method formula
          cycles Z/5 4..5 | only count takes a range
          cycles Z/5 4 --limit -1 | must not be negative
          cycles Z/5 100000 | 10,000 entries
          frieze Z/5 1,,2 | expected an integer
          frieze GF(4) 1,x | expected an integer or a
          """)
  void explainsBadInput(String line, String message) {
    assertThat(run(line)).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains(message).doesNotContain("Exception");
  }

  @Test
  void listsCycles() {
    assertThat(run("cycles GF(4) 4 --limit 3")).isZero();
    assertThat(out.toString().lines()).containsExactly("0,0,0,0", "0,1,0,1", "0,a,0,a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cycles Z/2^64 20", "count Z/2 1..30000"})
  void stopsQuietlyWhenTheReaderGoes(String line) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    PrintWriter pipe = new PrintWriter(closed, false, StandardCharsets.UTF_8);
    assertThat(Main.run(line.split(" "), pipe, new PrintWriter(err))).isZero();
    assertThat(err.toString()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,2,1,3", "(1,2,2,1,3)", "[1,2,2,1,3]", "-6,2,2,1,(10)"})
  void drawsAFrieze(String entries) {
    assertThat(run("frieze Z/7 " + entries)).isZero();
    assertThat(out.toString())
        .isEqualToNormalizingNewlines(
            """
            (1, 2, 2, 1, 3) is a quiddity cycle over Z/7, with product -1.

            0   0   0   0   0
              1   1   1   1   1
            1   2   2   1   3
              1   3   1   2   2
            1   1   1   1   1
              0   0   0   0   0
            """);
  }

  @Test
  void saysWhyATupleIsNoCycle() {
    assertThat(run("frieze Z/7 1,2,3")).isEqualTo(1);
    assertThat(out.toString()).contains("is not a quiddity cycle", "[[2,6],[5,5]]");
  }
}
