package org.quiddity.latex.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tokens with push-back, and TeX's ways of taking arguments from them. */
public final class TokenStream {
  static final String UNCLOSED = "what opens here is never closed, so the rest is not read";

  private final Supplier<@Nullable Token> source;
  private final Consumer<Token> unclosed;
  private final Deque<Token> pending = new ArrayDeque<>();

  /** {@code unclosed} is told where an argument starts that takes all that is left. */
  TokenStream(Supplier<@Nullable Token> source, Consumer<Token> unclosed) {
    this.unclosed = unclosed;
    this.source = source;
  }

  public TokenStream(List<Token> tokens) {
    this(() -> null, start -> {});
    push(tokens);
  }

  public @Nullable Token next() {
    return pending.isEmpty() ? source.get() : pending.pop();
  }

  public @Nullable Token peek() {
    Token token = next();
    if (token != null) {
      pending.push(token);
    }
    return token;
  }

  /** Puts these in front of what is left. */
  public void push(List<Token> tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      pending.push(tokens.get(i));
    }
  }

  int pendingCount() {
    return pending.size();
  }

  void dropPending() {
    pending.clear();
  }

  /** Takes the very next token if it is this one. */
  public boolean take(String text) {
    Token token = peek();
    if (token == null || !token.is(text)) {
      return false;
    }
    pending.pop();
    return true;
  }

  public void skipBlanks() {
    boolean found = true;
    while (found) {
      found = take(" ");
    }
  }

  /** One token, or a group without its braces. */
  public List<Token> argument() {
    skipBlanks();
    if (take("{")) {
      return until("}");
    }
    Token token = peek();
    return token == null || token.is("}") ? List.of() : List.of(pending.pop());
  }

  public String textArgument() {
    return Token.source(argument());
  }

  /** An argument in square brackets, if one comes next. */
  public Optional<List<Token>> optionalArgument() {
    skipBlanks();
    return take("[") ? Optional.of(until("]")) : Optional.empty();
  }

  /** The tokens before the next such token outside braces, which is taken too. */
  public List<Token> until(String end) {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    for (Token token = next(); token != null; token = next()) {
      if (depth <= 0 && token.is(end)) {
        return tokens;
      }
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      tokens.add(token);
    }
    if (!end.equals(" ") && !tokens.isEmpty()) {
      unclosed.accept(tokens.get(0));
    }
    return tokens;
  }
}
