package org.quiddity.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Paper;

/** What the {@code PATH...} of a command means. */
final class ClaimPaths {
  static final String DESCRIPTION =
      "Claim files (*.qd) and folders of them. By default identities and proofs in this folder, or"
          + " the bundled paper if it has neither.";

  private ClaimPaths() {}

  /** Reads the paths, or throws the mistakes of them all. */
  static Corpus load(List<Path> given, PrintWriter err) {
    return Corpus.load(orDefault(given, err));
  }

  static List<Path> orDefault(List<Path> given, PrintWriter err) {
    List<Path> paths = given.isEmpty() ? Paper.in(Path.of("")) : given;
    if (!paths.isEmpty()) {
      return paths;
    }
    err.println("No identities or proofs folder here: reading the bundled paper.");
    err.flush();
    List<Path> bundled = Paper.bundled();
    if (bundled.isEmpty()) {
      throw new IllegalStateException("this build holds no paper");
    }
    return bundled;
  }
}
