package org.quiddity.claim;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;

/**
 * The claim files of one run.
 *
 * @param files those that are well formed, in order
 * @param corrections the entries of files outside the run that a {@code corrected-by} names
 * @param errors the mistakes of each malformed file or empty path, by its name
 * @param used the files that {@code use} statements name
 */
public record Corpus(
    List<ClaimFile> files,
    List<Entry> corrections,
    Map<String, List<Diagnostic>> errors,
    Set<Path> used) {

  public Corpus {
    files = List.copyOf(files);
    corrections = List.copyOf(corrections);
    errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    used = Set.copyOf(used);
  }

  /** Reads files and folders, or throws an {@link InputException} with the mistakes of them all. */
  public static Corpus load(List<Path> paths) {
    return read(paths).requireWellFormed();
  }

  /** Reads files and folders, and keeps their mistakes beside the files that have none. */
  public static Corpus read(List<Path> paths) {
    return DeepStack.call(
        () -> {
          Map<Path, ClaimFile> files = new LinkedHashMap<>();
          Map<String, List<Diagnostic>> errors = new LinkedHashMap<>();
          Set<Path> used = new HashSet<>();
          for (Path path : paths) {
            try {
              readPath(path, files, errors, used);
            } catch (InputException e) {
              errors.put(ClaimFiles.nameOf(path), e.diagnostics());
            }
          }
          return References.resolve(files, errors, used);
        });
  }

  /** Reads the text of one file, whose references must all be to its own entries. */
  public static Corpus parse(String text, String fileName) {
    ClaimFile file = ClaimFiles.parse(text, fileName);
    if (file.entries().isEmpty()) {
      throw new InputException(noClaims(fileName, false));
    } else if (!file.references().isEmpty()) {
      List<String> ids = file.entries().stream().map(entry -> entry.heading().id()).toList();
      throw new InputException(References.unknown(file.references(), ids));
    }
    return new Corpus(List.of(file), List.of(), Map.of(), Set.of());
  }

  /** What there is to check, in order. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    files.forEach(file -> entries.addAll(file.entries()));
    entries.addAll(corrections);
    return entries;
  }

  /** This corpus, or an {@link InputException} with all its mistakes. */
  public Corpus requireWellFormed() {
    if (!errors.isEmpty()) {
      throw new InputException(errors.values().stream().flatMap(List::stream).distinct().toList());
    }
    return this;
  }

  private static void readPath(
      Path path, Map<Path, ClaimFile> files, Map<String, List<Diagnostic>> errors, Set<Path> used) {
    boolean empty = true;
    for (Path file : ClaimFiles.find(List.of(path))) {
      FileParser parser = new FileParser();
      try {
        ClaimFile read =
            files.computeIfAbsent(ClaimFiles.identity(file), same -> parser.read(file));
        empty &= read.entries().isEmpty();
      } catch (InputException e) {
        errors.put(ClaimFiles.nameOf(file), e.diagnostics());
        empty = false;
      }
      used.addAll(parser.usedFiles());
    }
    if (empty) {
      throw new InputException(noClaims(ClaimFiles.nameOf(path), Files.isDirectory(path)));
    }
  }

  private static Diagnostic noClaims(String name, boolean folder) {
    return Diagnostic.inFile(
        name,
        "no claims in this " + (folder ? "folder" : "file"),
        "A claim starts with a line 'claim my-id' in a file named *.qd; 'quiddity init' writes one.");
  }
}
