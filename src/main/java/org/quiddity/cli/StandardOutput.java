package org.quiddity.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Optional;

/** Standard output, remembering why a write failed, which a PrintWriter above it would hide. */
final class StandardOutput extends FilterOutputStream {
  private volatile Optional<String> failure = Optional.empty();

  StandardOutput() {
    super(new FileOutputStream(FileDescriptor.out));
  }

  /** Such as a full disk. A reader that has seen enough, as {@code head} has, is no failure. */
  Optional<String> failure() {
    return failure.filter(reason -> !reason.contains("pipe"));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
      throw e;
    }
  }
}
