package org.quiddity.claim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final String PLAIN =
      """
      claim a-1 "Böhmler’s square"
        source "Lemma 1"
        var x
        show (x - 1)*(x + 1)
           = x^2 - 1
        corrected-by b
      """;

  private static final String TYPESET =
      """
      claim a–1 “Böhmler’s square”
      \tsource\u00a0„Lemma\u00a01“
      \tvar x
      \tshow (x – 1)×(x\u00a0+\u00a01)
      \t\t== x² — 1
      \tcorrected–by b
      """;

  @TempDir Path folder;

  private List<Entry> read(byte[] bytes) throws IOException {
    return ClaimFiles.read(Files.write(folder.resolve("t.qd"), bytes)).entries();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameClaim(String charset, boolean marked) throws IOException {
    byte[] saved = ((marked ? "\uFEFF" : "") + TYPESET).getBytes(Charset.forName(charset));
    assertThat(read(saved)).isEqualTo(read(PLAIN.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "  \n", "\u2028", "\u200b\n"})
  void everyLineEndGivesTheSameClaim(String end) throws IOException {
    assertThat(read(PLAIN.replace("\n", end).getBytes(UTF_8)))
        .isEqualTo(read(PLAIN.getBytes(UTF_8)));
  }

  @Test
  void refusesBinaryFilesAndDamagedUtf8() {
    byte[] damaged = TYPESET.getBytes(UTF_8);
    damaged[0] = (byte) 0xFF;
    for (byte[] bytes : List.of(damaged, new byte[] {'P', 'K', 3, 4, 20, 0, 6, 1, 8})) {
      assertThatThrownBy(() -> read(bytes)).hasMessageContaining("this is not text in UTF-8");
    }
  }
}
