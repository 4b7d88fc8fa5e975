package org.quiddity.syntax;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The input is malformed. The message shows every mistake with its place and remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic[] diagnostics;

  public InputException(Collection<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = diagnostics.toArray(Diagnostic[]::new);
  }

  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }

  @Override
  public String getMessage() {
    return diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
  }
}
