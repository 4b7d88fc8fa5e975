package org.quiddity.claim;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.ClaimFile.Reference;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Spelling;

/**
 * Looks up the ids after {@code uses} and {@code corrected-by}: in the run, and failing that in the
 * files nearby, so that one file of a paper can be checked alone.
 */
final class References {
  /** Suggestions cost a pass over all ids each. */
  private static final int MAX_SUGGESTIONS = 20;

  private final Set<String> inRun = new HashSet<>();
  private final Map<String, Entry> nearby = new HashMap<>();
  private final Set<Path> searched = new HashSet<>();
  private final List<Entry> corrections = new ArrayList<>();
  private boolean someIdsAreUnread;

  private References() {}

  /** Takes the files by their real paths, and adds to the errors. */
  static Corpus resolve(
      Map<Path, ClaimFile> files, Map<String, List<Diagnostic>> errors, Set<Path> used) {
    References references = new References();
    references.someIdsAreUnread = !errors.isEmpty();
    references.searched.addAll(files.keySet());
    files.values().forEach(f -> f.entries().forEach(e -> references.inRun.add(e.heading().id())));
    List<ClaimFile> sound = new ArrayList<>();
    files.forEach(
        (path, file) -> {
          List<Reference> missing =
              file.references().stream().filter(r -> !references.find(r, path)).toList();
          // The id may stand in a malformed file of the run, whose own errors fail it already.
          if (missing.isEmpty() || references.someIdsAreUnread) {
            sound.add(file);
          } else {
            errors.put(file.name(), unknown(missing, references.inRun));
          }
        });
    return new Corpus(sound, references.corrections, errors, used);
  }

  static List<Diagnostic> unknown(List<Reference> references, Collection<String> ids) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Reference reference : references) {
      String suggestion =
          errors.size() < MAX_SUGGESTIONS
              ? Spelling.near(reference.id(), ids)
                  .map(id -> "Did you mean '" + id + "'? ")
                  .orElse("")
              : "";
      errors.add(
          reference
              .place()
              .diagnostic(
                  "no entry has the id '" + reference.id() + "'",
                  suggestion
                      + "If it stands in another file, check that file along with this one."));
    }
    return errors;
  }

  private boolean find(Reference reference, Path from) {
    if (inRun.contains(reference.id())) {
      return true;
    }
    folders(from).stream()
        .filter(Files::isDirectory)
        .filter(Files::isReadable)
        .filter(searched::add)
        .forEach(this::search);
    if (reference.correction()) {
      addCorrection(reference.id());
    }
    return nearby.containsKey(reference.id());
  }

  private void addCorrection(String id) {
    Entry entry = nearby.get(id);
    if (entry != null && inRun.add(id)) {
      corrections.add(entry);
      if (entry instanceof Claim claim) {
        claim.correctedBy().ifPresent(this::addCorrection);
      }
    }
  }

  /** The file's own folder, and those of the paper if it lies in one of them. */
  private static List<Path> folders(Path file) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (folders.isEmpty()) {
        folders.add(folder);
      }
      if (Paper.FOLDERS.contains(String.valueOf(folder.getFileName()))) {
        Paper.FOLDERS.stream().map(folder::resolveSibling).forEach(folders::add);
        break;
      }
    }
    return folders;
  }

  private void search(Path folder) {
    boolean ofPaper = Paper.FOLDERS.contains(String.valueOf(folder.getFileName()));
    for (Path file : ClaimFiles.within(folder, ofPaper ? Integer.MAX_VALUE : 1)) {
      if (Files.isRegularFile(file) && searched.add(ClaimFiles.identity(file))) {
        entriesOf(file).forEach(entry -> nearby.putIfAbsent(entry.heading().id(), entry));
      }
    }
  }

  /** A malformed file that is not part of the run is no error of the run, and vouches for no id. */
  private static List<Entry> entriesOf(Path file) {
    try {
      return ClaimFiles.read(file).entries();
    } catch (InputException e) {
      return List.of();
    }
  }
}
