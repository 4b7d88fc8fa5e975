package org.quiddity.latex.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A paper's body, with its included files in place.
 *
 * @param warnings what was left unread, each with its file and line
 */
public record Document(List<Piece> pieces, List<String> warnings) {
  public Document {
    pieces = List.copyOf(pieces);
    warnings = List.copyOf(warnings);
  }

  public static Document read(Path paper) throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    BiConsumer<Token, String> warn =
        (at, message) -> warnings.add(at.file() + ":" + at.line() + ": " + message);
    Expander expander = new Expander(new Sources(paper, warn), warn);
    List<Piece> pieces =
        new BodyReader(
                new TokenStream(expander::next, start -> warn.accept(start, TokenStream.UNCLOSED)),
                warn)
            .read();
    return new Document(pieces, List.copyOf(warnings));
  }
}
