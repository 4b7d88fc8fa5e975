package org.quiddity.latex.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quiddity.limits.LimitExceeded;

/** What a command stands for. */
sealed interface Macro {

  /** {@code \let} to a command that is no macro: it keeps that command's built-in meaning. */
  record Alias(String command) implements Macro {}

  /** {@code \DeclarePairedDelimiter}: takes a star or a size, and then its argument. */
  record Delimiters(List<Token> open, List<Token> close) implements Macro {}

  /**
   * A body with {@code #1} to {@code #9} in it.
   *
   * @param pattern as after {@code \def\name}: parameters, and the tokens that delimit them
   * @param fallback for the first parameter, if that one is optional
   */
  record Template(List<String> pattern, Optional<List<Token>> fallback, List<Token> body)
      implements Macro {
    static final String PARAMETER = "#";
    static final int MAX_TOKENS = 100_000;

    static Template of(List<Token> body) {
      return new Template(List.of(), Optional.empty(), body);
    }

    /** Takes the arguments from the stream, and gives the body as standing at {@code use}. */
    List<Token> expand(Token use, TokenStream in) {
      List<List<Token>> arguments = arguments(in);
      List<Token> expansion = new ArrayList<>();
      for (int i = 0; i < body.size(); i++) {
        Token token = body.get(i);
        Token after = token.is(PARAMETER) && i + 1 < body.size() ? body.get(++i) : token;
        int number = token.is(PARAMETER) && after.isDigit() ? Integer.parseInt(after.text()) : 0;
        if (number >= 1 && number <= arguments.size()) {
          expansion.addAll(arguments.get(number - 1));
        } else {
          expansion.add(use.with(token.text()));
        }
        if (expansion.size() > MAX_TOKENS) {
          throw new LimitExceeded("100,000 tokens from one use of a macro");
        }
      }
      return expansion;
    }

    private List<List<Token>> arguments(TokenStream in) {
      List<List<Token>> arguments = new ArrayList<>();
      for (int i = 0; i < pattern.size(); i++) {
        if (!pattern.get(i).equals(PARAMETER)) {
          in.take(pattern.get(i));
        } else if (i == 0 && fallback.isPresent()) {
          arguments.add(in.optionalArgument().orElse(fallback.get()));
        } else if (i + 1 < pattern.size() && !pattern.get(i + 1).equals(PARAMETER)) {
          arguments.add(in.until(pattern.get(++i)));
        } else {
          arguments.add(in.argument());
        }
      }
      return arguments;
    }
  }
}
