package org.quiddity.latex.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.syntax.Decoder;

/** The open files of a paper. No file outside the paper's folder is opened, even by a link. */
final class Sources {
  private static final long MAX_BYTES = 5_000_000;
  private static final int MAX_FILES = 2_000;

  /** {@code waiting} comes before the rest of the file. */
  private record Open(Path real, Path shown, Lexer lexer, Deque<Token> waiting) {}

  private final Path shownFolder;
  private final Path realFolder;
  private final BiConsumer<Token, String> warn;
  private final Deque<Open> open = new ArrayDeque<>();
  private long bytes;
  private int files;

  Sources(Path paper, BiConsumer<Token, String> warn) throws IOException {
    this.shownFolder = paper.resolveSibling("");
    this.realFolder = shownFolder.toAbsolutePath().toRealPath();
    this.warn = warn;
    push(paper.toRealPath(), paper);
  }

  @Nullable Token next() {
    while (!open.isEmpty()) {
      Open file = open.element();
      Token token = file.waiting().isEmpty() ? file.lexer().next() : file.waiting().pop();
      if (token != null) {
        return token;
      }
      open.pop();
    }
    return null;
  }

  /** How many files are open: 1 in the main file. */
  int depth() {
    return open.size();
  }

  /** Keeps the rest of a macro's expansion for when a file that it includes has ended. */
  void resumeWith(List<Token> tokens) {
    for (int i = tokens.size() - 1; i >= 0 && !open.isEmpty(); i--) {
      open.element().waiting().push(tokens.get(i));
    }
  }

  void closeCurrent() {
    open.poll();
  }

  /** Goes on in the named file, or warns why not. */
  void input(Token at, String name) {
    try {
      Optional<Path> found = find(name, List.of(".tex", ""));
      if (found.isEmpty()) {
        warn.accept(at, "'" + name + "' is not a file in the paper's folder, so it is not read");
      } else if (open.stream().map(Open::real).toList().contains(found.get().toRealPath())) {
        warn.accept(at, "'" + name + "' includes itself, so it is read only once");
      } else {
        push(found.get().toRealPath(), found.get());
      }
    } catch (IOException | InvalidPathException e) {
      warn.accept(at, "'" + name + "' cannot be read");
    }
  }

  /** Goes on in the package's file, if the paper brings its own. */
  void usePackage(Token at, String name) {
    try {
      if (find(name, List.of(".sty")).isPresent()) {
        input(at, name + ".sty");
      }
    } catch (IOException | InvalidPathException e) {
      warn.accept(at, "the package '" + name + "' cannot be read");
    }
  }

  /** TeX looks beside the main file; the import and subfiles packages beside the current one. */
  private Optional<Path> find(String name, List<String> endings) throws IOException {
    Path current = open.isEmpty() ? shownFolder : open.element().shown().resolveSibling("");
    for (Path folder : List.of(shownFolder, current)) {
      for (String ending : endings) {
        Path path = folder.resolve(name + ending).normalize();
        if (Files.isRegularFile(path) && path.toRealPath().startsWith(realFolder)) {
          return Optional.of(path);
        }
      }
    }
    return Optional.empty();
  }

  private void push(Path real, Path shown) throws IOException {
    bytes += Files.size(real);
    if (bytes > MAX_BYTES) {
      throw new LimitExceeded("5 MB of LaTeX in a paper");
    }
    if (++files > MAX_FILES) {
      throw new LimitExceeded("2,000 included files in a paper");
    }
    String text = Decoder.read(real, shown.toString()).text();
    open.push(new Open(real, shown, new Lexer(text, shown.toString()), new ArrayDeque<>()));
  }
}
