package org.quiddity.prover.rewrite;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What a proof did, for {@code quiddity explain}: the first few of each kind of note. */
public final class Trace {
  private static final int NOTES_OF_A_KIND = 8;
  private static final int LONGEST_NOTE = 400;

  public enum Kind {
    CASES("cases"),
    CLOSED_FORM("closed form"),
    INDUCTION("induction"),
    EQUATION("equation used"),
    GENERATORS("generators"),
    DENOMINATORS("denominators cleared"),
    IDENTITY("Symja");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  private final Map<Kind, Set<String>> notes = new EnumMap<>(Kind.class);

  public void note(Kind kind, Supplier<String> text) {
    Set<String> ofKind = notes.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
    if (ofKind.size() < NOTES_OF_A_KIND) {
      ofKind.add(kind.label + ": " + shortened(text.get()));
    } else if (ofKind.size() == NOTES_OF_A_KIND
        && !ofKind.contains(kind.label + ": " + text.get())) {
      ofKind.add(kind.label + ": and more");
    }
  }

  public List<String> lines() {
    return notes.values().stream().flatMap(Set::stream).toList();
  }

  public static String shortened(String text) {
    return text.length() <= LONGEST_NOTE ? text : text.substring(0, LONGEST_NOTE) + " ...";
  }
}
