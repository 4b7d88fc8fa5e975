package org.quiddity.claim;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Source;

/** Finds and reads claim files. Malformed input throws one {@link InputException} for it all. */
public final class ClaimFiles {
  private ClaimFiles() {}

  public static ClaimFile read(Path file) {
    return DeepStack.call(() -> new FileParser().read(file));
  }

  /** Reads text as the file of this name, relative to which its {@code use} statements look. */
  public static ClaimFile parse(String text, String fileName) {
    return DeepStack.call(() -> new FileParser().parse(new Source(fileName, text)));
  }

  /** Reads a file of declarations, defs and hypotheses as a claim with no step and all its defs. */
  public static Claim readNotation(Path file) {
    return DeepStack.call(() -> new FileParser().readNotation(file));
  }

  /**
   * One claim from an equation and hypotheses with no declarations: names in exponents and bounds
   * are integers, and the rest are {@code var}.
   */
  public static Claim equation(String equation, List<String> hypotheses) {
    return DeepStack.call(() -> BareEquation.read(equation, hypotheses));
  }

  /**
   * The given files, and the {@code *.qd} files in and below the given folders, each once. Those of
   * a folder are sorted, with numbers by value; hidden ones are left out.
   */
  public static List<Path> find(List<Path> paths) {
    Map<Path, Path> byIdentity = new LinkedHashMap<>();
    Diagnostics errors = new Diagnostics();
    for (Path path : paths) {
      errors.attempt(() -> filesAt(path).forEach(f -> byIdentity.putIfAbsent(identity(f), f)));
    }
    errors.throwIfAny();
    return List.copyOf(byIdentity.values());
  }

  /** The path as messages and reports show it. A file in an archive is shown from its root. */
  static String nameOf(Path file) {
    boolean archived = file.getFileSystem().provider().getScheme().equals("jar");
    String name = file.toString().replace(file.getFileSystem().getSeparator(), "/");
    return archived && name.startsWith("/") ? name.substring(1) : name;
  }

  /** The same for every path to one file. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static List<Path> filesAt(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(
          Diagnostic.inFile(nameOf(path), "no such file or folder", "Check the path."));
    } else if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    return within(path, Integer.MAX_VALUE);
  }

  /** The claim files at most so many levels below a folder. */
  static List<Path> within(Path path, int depth) {
    Finder finder = new Finder(path);
    try {
      Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), depth, finder);
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.inFile(
              nameOf(path), "cannot be listed: " + e.getMessage(), "Check the permissions."));
    }
    finder.found.sort((a, b) -> NaturalOrder.compare(nameOf(a), nameOf(b)));
    return finder.found;
  }

  private static final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Path> found = new ArrayList<>();

    Finder(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file) && file.toString().toLowerCase(Locale.ROOT).endsWith(".qd")) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException || isHidden(file)) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }

    private boolean isHidden(Path path) {
      return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
