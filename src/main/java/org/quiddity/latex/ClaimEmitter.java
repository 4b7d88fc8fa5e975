package org.quiddity.latex;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.limits.DeepStack;
import org.quiddity.syntax.Diagnostic;
import org.quiddity.syntax.InputException;
import org.quiddity.syntax.Text;

/** Writes the steps that were checked as claim files, one for each statement, proof or section. */
public final class ClaimEmitter {
  private ClaimEmitter() {}

  /** {@code kept} are the files that existed already, and are left as they were. */
  public record Emitted(List<Path> written, List<Path> kept) {}

  public static Emitted emit(Audit audit, Path folder) {
    List<Path> written = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, StringBuilder> text : DeepStack.call(() -> texts(audit)).entrySet()) {
        Path file = folder.resolve(text.getKey() + ".qd");
        try {
          Files.writeString(file, text.getValue(), StandardOpenOption.CREATE_NEW);
          written.add(file);
        } catch (FileAlreadyExistsException e) {
          kept.add(file);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.inFile(
              folder.toString(),
              "claim files cannot be written here",
              "Give --emit a folder that you may write to."));
    }
    return new Emitted(List.copyOf(written), List.copyOf(kept));
  }

  private static Map<String, StringBuilder> texts(Audit audit) {
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    for (AuditedStep step : audit.steps()) {
      if (step.claim().isPresent()) {
        AuditedStep.Origin origin = step.origin();
        String name = Auditor.slug(origin.source().replaceFirst(" \\(?\\w{1,4}[).]$", ""));
        StringBuilder text = texts.computeIfAbsent(name, unused -> new StringBuilder());
        text.append(text.isEmpty() ? "" : "\n");
        comment(text, origin.file() + ":" + origin.line() + ": " + step.outcome().label());
        comment(text, origin.latex());
        if (!step.assumed().isEmpty()) {
          comment(text, "assumed: " + String.join("; ", step.assumed()));
        }
        step.repair().ifPresent(repair -> comment(text, "repair: " + repair.description()));
        text.append(ClaimWriter.write(step.claim().get()));
      }
    }
    return texts;
  }

  private static void comment(StringBuilder text, String line) {
    text.append("# ").append(Text.printable(line)).append('\n');
  }
}
