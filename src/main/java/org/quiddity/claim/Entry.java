package org.quiddity.claim;

import java.util.List;

/** What a claim file lists under an id. */
public sealed interface Entry permits Claim, Entry.Unchecked {

  Heading heading();

  /** A statement or an argument in prose that no computation covers. */
  record Unchecked(Heading heading, String why) implements Entry {}

  /**
   * Where an entry stands and what it says of itself. Absent text is empty.
   *
   * @param file the path as messages show it
   * @param uses the ids of the entries that the paper's argument rests on here
   */
  record Heading(String id, String title, String source, String file, int line, List<String> uses) {
    public Heading {
      uses = List.copyOf(uses);
    }
  }
}
