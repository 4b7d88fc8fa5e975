package org.quiddity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;

/** A file that is replaced whole or not at all, and that is never one of the user's sources. */
final class OutputFile {
  /** Also guards the files that a paper includes, which are not known before it is read. */
  private static final Pattern SOURCE_NAME = Pattern.compile("(?is).*\\.(qd|tex|sty|cls|bib)");

  private static final String ANOTHER_NAME = "Give --output another name, such as report.html.";

  private final Path path;

  @FunctionalInterface
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  OutputFile(Path path) {
    this.path = path;
  }

  /** Throws an {@link InputException} if writing would be a mistake. */
  void requireApartFrom(Collection<Path> inputs) {
    try {
      if (Files.isDirectory(path)) {
        throw refusal("is a folder", ANOTHER_NAME);
      }
      for (Path input : inputs) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
          throw refusal("is an input, and is left as it is", ANOTHER_NAME);
        }
      }
      if (SOURCE_NAME.matcher(target().toString()).matches()) {
        throw refusal("is the name of a claim or LaTeX file", ANOTHER_NAME);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void write(Content content) {
    try {
      if (isStream()) {
        writeTo(path, content);
      } else {
        replace(target(), content);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** A pipe or a device, which a rename would do away with. */
  boolean isStream() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** What a link leads to, so that the link stays one. */
  private Path target() throws IOException {
    return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  private static void replace(Path target, Content content) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose file only its owner could read.
    Path draft = folder.resolve(".quiddity-" + UUID.randomUUID() + ".tmp");
    try {
      writeTo(draft, content, StandardOpenOption.CREATE_NEW);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeTo(Path file, Content content, OpenOption... options)
      throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file, options), UTF_8))) {
      content.writeTo(out);
    }
  }

  private InputException unwritable(IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException existing) {
      reason = existing.getFile() + " is not a folder";
    } else if (failure instanceof FileSystemException system) {
      reason = system.getReason();
    }
    return refusal(
        "cannot be written" + (reason == null ? "" : ": " + reason),
        "Choose a folder in which you may write and there is room.");
  }

  private InputException refusal(String message, String remedy) {
    return new InputException(Diagnostic.inFile(path.toString(), message, remedy));
  }
}
