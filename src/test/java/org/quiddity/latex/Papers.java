package org.quiddity.latex;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sample papers, and audits of text written on the spot. */
final class Papers {
  static final Auditor AUDITOR = new Auditor(Auditor.DEFAULT_OPTIONS);
  static final Path SAMPLES = Path.of("src/test/resources/org/quiddity/latex");

  private Papers() {}

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.sorted().toList();
    }
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Audit audit(Path folder, String latex) {
    return AUDITOR.audit(write(folder.resolve("paper.tex"), latex));
  }

  static List<String> outcomes(Audit audit) {
    return audit.steps().stream().map(step -> step.outcome().label()).toList();
  }
}
