package org.quiddity.prover.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The atoms of one proof. Atoms of different tables must not meet. */
public final class Atoms {
  private final Map<Atom.Meaning, Atom> byMeaning = new HashMap<>();
  private final Map<String, Atom> variables = new HashMap<>();
  private final Set<String> taken;
  private final List<Atom> indices = new ArrayList<>();

  /** Takes the names that no fresh variable may have. */
  public Atoms(Set<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  public Atom of(Atom.Meaning meaning) {
    return byMeaning.computeIfAbsent(meaning, m -> new Atom(byMeaning.size(), m));
  }

  public Atom declare(String name, Atom.Domain domain) {
    Atom atom = of(new Atom.Variable(name, domain));
    variables.put(name, atom);
    taken.add(name);
    return atom;
  }

  public Atom variable(String name) {
    Atom atom = variables.get(name);
    if (atom == null) {
      throw new IllegalArgumentException("undeclared name " + name);
    }
    return atom;
  }

  /** A new integer variable, named after the stem. */
  public Atom freshInteger(String stem) {
    String bare = stem.replaceFirst("'\\d*$", "");
    String name = bare + "'";
    for (int count = byMeaning.size(); taken.contains(name); count++) {
      name = bare + "'" + count;
    }
    return declare(name, Atom.Domain.INTEGER);
  }

  /** The index of every sum that lies within {@code depth} others, so that equal sums meet. */
  public Atom index(int depth) {
    while (indices.size() <= depth) {
      indices.add(freshInteger(Character.toString("ijk".charAt(indices.size() % 3))));
    }
    return indices.get(depth);
  }

  /** A real quantity for use within one argument about signs; no name in a claim has a space. */
  public Atom scratch(int number) {
    return of(new Atom.Variable("scratch " + number, Atom.Domain.REAL));
  }
}
