package org.quiddity.latex.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quiddity.latex.document.Token;

/** The tokens between two relations, and their term if all of them can be parsed. */
public final class Side {
  private final List<Token> tokens;
  private final @Nullable Term term;
  private final String problem;

  private Side(List<Token> tokens, @Nullable Term term, String problem) {
    this.tokens = List.copyOf(tokens);
    this.term = term;
    this.problem = problem;
  }

  public static Side of(List<Token> tokens) {
    try {
      return new Side(tokens, TermParser.parse(tokens), "");
    } catch (Unreadable e) {
      return new Side(tokens, null, String.valueOf(e.getMessage()));
    }
  }

  public List<Token> tokens() {
    return tokens;
  }

  public Optional<Term> parsed() {
    return Optional.ofNullable(term);
  }

  /** The term, or {@link Unreadable} with the reason. */
  public Term term() {
    return parsed().orElseThrow(() -> new Unreadable(problem));
  }

  public boolean hasUnmatchedBrackets() {
    return problem.equals(Obstacles.UNMATCHED);
  }

  /** The side as a list, parted at its commas. */
  public List<Side> items() {
    List<List<Token>> items = Tokens.split(tokens, ",");
    return items.size() == 1 ? List.of(this) : items.stream().map(Side::of).toList();
  }

  /** The letters among the tokens, whether or not they can be parsed. */
  public Set<String> letters() {
    return tokens.stream()
        .flatMap(token -> Symbols.letter(token.text()).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  public String latex() {
    return Token.source(tokens);
  }
}
