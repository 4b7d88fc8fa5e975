package org.quiddity.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.quiddity.claim.Paper;

/** Replaces the paper in a jar, so that the launcher needs no build after a claim is edited. */
final class Rebundle {
  private Rebundle() {}

  /** Takes the folder that holds the paper, and the jar to change. */
  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]);
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[1]))) {
      Path root = jar.getPath("/");
      for (Path folder : Paper.in(root)) {
        try (Stream<Path> old = Files.walk(folder)) {
          for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
      for (Path folder : Paper.in(checkout)) {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
          for (Path file : paths.filter(Rebundle::isClaimFile).toList()) {
            Path copy = root.resolve(checkout.relativize(file).toString());
            Files.createDirectories(copy.resolveSibling(""));
            Files.copy(file, copy);
          }
        }
      }
    }
  }

  private static boolean isClaimFile(Path path) {
    return path.toString().endsWith(".qd") && Files.isRegularFile(path);
  }
}
