package org.quiddity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Corpus;
import org.quiddity.syntax.InputException;

/**
 * Notices changes to claim files and to the files that they use. It polls, which also works for
 * editors that save by renaming, for network drives and for folders that come and go.
 */
final class Watcher {
  private static final long POLL_MILLIS = 200;

  private final List<Path> paths;
  private final Set<Path> used = new HashSet<>();
  private Map<Path, String> seen = Map.of();

  Watcher(List<Path> paths) {
    this.paths = paths;
  }

  /** Reads the files. A change counts from just before this, so none is missed. */
  Corpus read() {
    Map<Path, String> before = snapshot();
    Corpus corpus = Corpus.read(paths);
    used.addAll(corpus.used());
    used.forEach(file -> before.computeIfAbsent(file, Watcher::stamp));
    seen = before;
    return corpus;
  }

  /** Waits until the files have changed and are at rest again; false if interrupted. */
  boolean awaitChange() {
    try {
      Map<Path, String> previous;
      Map<Path, String> current = seen;
      do {
        Thread.sleep(POLL_MILLIS);
        previous = current;
        current = snapshot();
      } while (current.equals(seen) || !current.equals(previous));
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private Map<Path, String> snapshot() {
    Map<Path, String> stamps = new HashMap<>();
    used.forEach(file -> stamps.put(file, stamp(file)));
    for (Path path : paths) {
      try {
        ClaimFiles.find(List.of(path)).forEach(file -> stamps.put(file, stamp(file)));
      } catch (InputException e) {
        stamps.put(path, "unreadable");
      }
    }
    return stamps;
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
