package org.quiddity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Keyword;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;

/**
 * A file's statements, sorted into its own and those of each entry.
 *
 * <p>Indentation means nothing, so a def that follows the last other statement of a claim could be
 * the claim's or the file's. It is the file's unless it mentions a name that the claim declares.
 *
 * @param entries the statements of each entry, starting with {@code claim} or {@code unchecked}
 */
record Outline(List<Statement> uses, List<Statement> definitions, List<List<Statement>> entries) {

  static Outline of(List<Statement> statements, Diagnostics errors) {
    Outline outline = new Outline(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Statement statement : statements) {
      Keyword keyword = statement.keyword();
      if (keyword == Keyword.USE) {
        outline.uses.add(statement);
      } else if (keyword == Keyword.CLAIM || keyword == Keyword.UNCHECKED) {
        outline.entries.add(new ArrayList<>(List.of(statement)));
      } else if (!outline.entries.isEmpty()) {
        outline.entries.get(outline.entries.size() - 1).add(statement);
      } else if (defines(statement)) {
        outline.definitions.add(statement);
      } else {
        errors.add(
            statement.diagnostic(
                "'" + keyword.spelling() + "' stands outside any claim",
                "Put a line such as 'claim my-id' above it."));
      }
    }
    outline.entries.forEach(outline::releaseTrailingDefinitions);
    return outline;
  }

  static boolean defines(Statement statement) {
    return statement.keyword() == Keyword.DEF || statement.keyword() == Keyword.LET;
  }

  private void releaseTrailingDefinitions(List<Statement> entry) {
    int end = entry.size();
    while (defines(entry.get(end - 1))) {
      end--;
    }
    if (end == entry.size()) {
      return;
    }
    List<Statement> trailing = new ArrayList<>(entry.subList(end, entry.size()));
    entry.subList(end, entry.size()).clear();
    Set<String> own = new HashSet<>();
    entry.forEach(statement -> own.addAll(declaredNames(statement)));
    for (int before = -1; before != entry.size(); ) {
      before = entry.size();
      List<Statement> rest = new ArrayList<>();
      for (Statement definition : trailing) {
        if (freeNames(definition).stream().anyMatch(own::contains)) {
          entry.add(definition);
          own.addAll(declaredNames(definition));
        } else {
          rest.add(definition);
        }
      }
      trailing = rest;
    }
    definitions.addAll(trailing);
  }

  private static List<String> declaredNames(Statement statement) {
    return Declarations.namesIn(statement).stream().map(Token::text).toList();
  }

  /** The names in a def's body other than its own, its parameters and the indices of its sums. */
  private static Set<String> freeNames(Statement definition) {
    Set<String> mentioned = new HashSet<>();
    Set<String> bound = new HashSet<>();
    List<Token> tokens = definition.body();
    boolean inBody = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      inBody |= token.is("=") || token.is(":=");
      boolean index = i >= 2 && (tokens.get(i - 2).is("sum") || tokens.get(i - 2).is("product"));
      if (token.isName()) {
        (inBody && !index ? mentioned : bound).add(token.text());
      }
    }
    mentioned.removeAll(bound);
    return mentioned;
  }
}
