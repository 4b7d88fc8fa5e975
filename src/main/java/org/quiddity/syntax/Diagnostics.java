package org.quiddity.syntax;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the mistakes of one file, so that a single run reports them all. */
public final class Diagnostics {
  private static final int MAX_ERRORS = 1_000;

  private final Set<Diagnostic> found = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    if (found.size() < MAX_ERRORS) {
      found.add(diagnostic);
    } else if (found.size() == MAX_ERRORS) {
      found.add(
          Diagnostic.inFile(
              diagnostic.file(),
              "past the limit of 1,000 errors in a file",
              "Mend these and run again."));
    }
  }

  public int count() {
    return found.size();
  }

  public boolean isFull() {
    return found.size() > MAX_ERRORS;
  }

  /** Runs one part of the reading, records what it throws, and says whether it got to its end. */
  public boolean attempt(Runnable part) {
    if (isFull()) {
      return false;
    }
    try {
      part.run();
      return true;
    } catch (InputException e) {
      e.diagnostics().forEach(this::add);
      return false;
    }
  }

  /** What was collected, in reading order. */
  public List<Diagnostic> all() {
    return found.stream()
        .sorted(
            Comparator.comparing(Diagnostic::file)
                .thenComparingInt(d -> d.line() == 0 ? Integer.MAX_VALUE : d.line())
                .thenComparingInt(Diagnostic::column))
        .toList();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(all());
    }
  }
}
