package org.quiddity.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a text file in whichever of UTF-8, UTF-16, UTF-32 and Windows-1252 it was saved. */
public final class Decoder {
  private static final int MAX_BYTES = 16 << 20;

  private Decoder() {}

  /** The file's text, or an {@link InputException} that calls the file by this name. */
  public static Source read(Path file, String name) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw refusal(name, "past the limit of 16 MB in a file", "Split it into several files.");
      }
      return new Source(name, decode(bytes, name));
    } catch (NoSuchFileException e) {
      throw refusal(name, "no such file", "Check the path.");
    } catch (AccessDeniedException e) {
      throw refusal(name, "permission to read is denied", "Check the file's permissions.");
    } catch (IOException e) {
      throw refusal(name, "cannot be read: " + e.getMessage(), "Give the path of a text file.");
    }
  }

  private static String decode(byte[] bytes, String name) {
    Optional<Charset> marked = markedCharset(bytes);
    Optional<String> text = strictly(bytes, marked.orElse(UTF_8));
    if (text.isEmpty() && marked.isEmpty() && !isMostlyUtf8(bytes)) {
      text = strictly(bytes, Charset.forName("windows-1252"));
    }
    return text.filter(decoded -> decoded.indexOf('\0') < 0)
        .orElseThrow(
            () ->
                refusal(
                    name,
                    "this is not text in UTF-8, UTF-16 or Windows-1252",
                    "Save the file as plain text in UTF-8."));
  }

  /** By a byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. */
  private static Optional<Charset> markedCharset(byte[] bytes) {
    for (Charset charset :
        List.of(
            UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
      ByteBuffer mark = ByteBuffer.wrap("\uFEFF".getBytes(charset));
      if (mark.equals(ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, mark.remaining())))) {
        return Optional.of(charset);
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return Math.max(zeros[0], zeros[1]) > bytes.length / 4
        ? Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  /** Damaged UTF-8 must not be read as Windows-1252, which would turn its signs into letters. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    long broken = lenient.chars().filter(c -> c == 0xFFFD).count();
    return lenient.chars().filter(c -> c > 0x7F).count() - broken > broken;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static InputException refusal(String name, String message, String remedy) {
    return new InputException(Diagnostic.inFile(name, message, remedy));
  }
}
