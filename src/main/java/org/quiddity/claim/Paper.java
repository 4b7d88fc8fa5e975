package org.quiddity.claim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folders in which the claims of a paper stand by convention. */
public final class Paper {
  static final List<String> FOLDERS = List.of("identities", "proofs");

  private Paper() {}

  /** Those of {@code identities} and {@code proofs} that the folder has. */
  public static List<Path> in(Path root) {
    return FOLDERS.stream().map(root::resolve).filter(Files::isDirectory).toList();
  }

  /** The folders of the paper that ships in Quiddity's own jar. */
  public static List<Path> bundled() {
    return in(Bundle.ROOT);
  }

  /** Opened on first use, and kept open: the paths into it must stay readable. */
  private static final class Bundle {
    static final Path ROOT = open();

    private static Path open() {
      try {
        // The launcher runs one copy of the jar, and keeps the claims current in another.
        String other = System.getProperty("quiddity.bundle");
        Path code =
            other != null
                ? Path.of(other)
                : Path.of(Paper.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return Files.isDirectory(code) ? code : FileSystems.newFileSystem(code).getPath("/");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (URISyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
