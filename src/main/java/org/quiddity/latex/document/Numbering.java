package org.quiddity.latex.document;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** LaTeX's counters, as far as they give sections and statements their printed numbers. */
final class Numbering {
  /** Environments that a class may provide, each with a counter of its own. */
  private static final Set<String> USUAL =
      Set.of(
          ("theorem lemma proposition corollary definition remark example conjecture claim"
                  + " exercise problem fact notation")
              .split(" "));

  private static final int MAX_NESTING = 8;

  /** {@code counter} is empty for an unnumbered statement. */
  private record Theorem(String title, String counter) {}

  private final Map<String, Theorem> theorems = new HashMap<>();
  private final Map<String, Integer> values = new HashMap<>();
  private final Map<String, String> parents =
      new HashMap<>(Map.of("subsection", "section", "subsubsection", "subsection"));
  private String lettered = "";

  /** Reads the arguments of {@code \newtheorem} or {@code \spnewtheorem}. */
  void newTheorem(TokenStream in) {
    boolean starred = in.take("*");
    String name = in.textArgument();
    String shared = in.optionalArgument().map(Token::source).orElse(name);
    String title = plainText(in.textArgument());
    in.optionalArgument().ifPresent(parent -> parents.put(name, Token.source(parent)));
    declare(name, title, starred ? "" : shared);
  }

  /** Reads the arguments of thmtools' {@code \declaretheorem}. */
  void declareTheorem(TokenStream in) {
    String before = in.optionalArgument().map(Token::source).orElse("");
    String name = in.textArgument();
    String options = before + "," + in.optionalArgument().map(Token::source).orElse("");
    String title = "";
    String counter = name;
    for (String option : options.split(",", -1)) {
      String[] parts = option.split("=", 2);
      String value = parts.length == 2 ? parts[1].strip() : "";
      switch (parts[0].strip()) {
        case "name", "title", "heading" -> title = plainText(value);
        case "sibling", "numberlike", "sharenumber" -> counter = value;
        case "parent", "numberwithin", "within" -> parents.put(name, value);
        case "numbered" -> counter = value.equals("no") ? "" : counter;
        default -> {}
      }
    }
    declare(name, title, counter);
  }

  private void declare(String name, String title, String counter) {
    Theorem sibling = counter.equals(name) ? null : theorems.get(counter);
    theorems.put(
        name,
        new Theorem(
            title.isEmpty() ? capitalised(name) : title,
            sibling == null ? counter : sibling.counter()));
  }

  void numberWithin(String counter, String parent) {
    parents.put(counter, parent);
  }

  void set(String counter, String value, boolean adding) {
    if (value.matches("-?[0-9]{1,6}")) {
      int base = adding ? values.getOrDefault(counter, 0) : 0;
      values.put(counter, base + Integer.parseInt(value));
    }
  }

  void startAppendix() {
    lettered = values.containsKey("chapter") ? "chapter" : "section";
    values.put(lettered, 0);
  }

  boolean isStatement(String environment) {
    return theorems.containsKey(environment) || USUAL.contains(environment.replace("*", ""));
  }

  /** Steps the environment's counter and gives its heading, such as "Lemma 4.5". */
  String nextStatement(String environment) {
    Theorem usual =
        new Theorem(
            capitalised(environment.replace("*", "")),
            environment.endsWith("*") ? "" : environment);
    Theorem theorem = theorems.getOrDefault(environment, usual);
    return theorem.title() + (theorem.counter().isEmpty() ? "" : " " + next(theorem.counter()));
  }

  /** Steps the counter and gives its printed form. */
  String next(String counter) {
    if (counter.equals("chapter")) {
      parents.putIfAbsent("section", "chapter");
    }
    values.merge(counter, 1, Integer::sum);
    values.keySet().removeIf(other -> !other.equals(counter) && isWithin(other, counter));
    return printed(counter, MAX_NESTING);
  }

  private boolean isWithin(String counter, String ancestor) {
    Optional<String> parent = Optional.of(counter);
    for (int i = 0; i < MAX_NESTING && parent.isPresent(); i++) {
      parent = parent.map(parents::get);
      if (parent.equals(Optional.of(ancestor))) {
        return true;
      }
    }
    return false;
  }

  private String printed(String counter, int depth) {
    int value = values.getOrDefault(counter, 0);
    String own =
        counter.equals(lettered) && value >= 1 && value <= 26
            ? Character.toString('A' + value - 1)
            : Integer.toString(value);
    String parent = parents.get(counter);
    return parent == null || depth == 0 ? own : printed(parent, depth - 1) + "." + own;
  }

  /** The text without commands and braces. */
  static String plainText(String latex) {
    return latex.replaceAll("\\\\[A-Za-z@]+|\\\\.|[{}$]", "").replace('~', ' ').strip();
  }

  private static String capitalised(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
