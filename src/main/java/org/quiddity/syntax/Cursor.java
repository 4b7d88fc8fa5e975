package org.quiddity.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quiddity.syntax.Token.Kind;

/** Reads the tokens of one statement in order, and words the errors of reading them. */
public final class Cursor {
  static final int MAX_NESTING = 2_000;

  private final Source source;
  private final List<Token> tokens;
  private final Token end;
  private int index;

  Cursor(Statement statement) {
    this.source = statement.source();
    this.tokens = statement.body();
    int last = (tokens.isEmpty() ? statement.first() : tokens.get(tokens.size() - 1)).end();
    this.end = new Token(Kind.END, "", last, last, false);
  }

  public Token peek() {
    return peek(0);
  }

  /** The token so many places on, or back if negative. */
  public Token peek(int ahead) {
    int at = index + ahead;
    return at >= 0 && at < tokens.size() ? tokens.get(at) : end;
  }

  public Token next() {
    Token token = peek();
    index++;
    return token;
  }

  /** Passes over this word or sign if it comes next. */
  public boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    index += found ? 1 : 0;
    return found;
  }

  public Token expect(String spelling, String remedy) {
    if (!peek().is(spelling)) {
      throw unexpected("'" + spelling + "'", remedy);
    }
    return next();
  }

  public Token expect(Kind kind, String wanted, String remedy) {
    if (peek().kind() != kind) {
      throw unexpected(wanted, remedy);
    }
    return next();
  }

  public void expectEnd(String remedy) {
    expect(Kind.END, "the end of the statement", remedy);
  }

  /** One item or more, with commas between. */
  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** A name that is being declared. */
  public Token newName(String remedy) {
    Token name = expect(Kind.NAME, "a name", remedy);
    if (Scope.isReserved(name.text())) {
      throw error(name, name.describe() + " is a word of the language", "Choose another name.");
    }
    return name;
  }

  /** An id: all the tokens up to the next space, comma or quote, as one. */
  public Token id() {
    String remedy = "An id has letters, digits, '.', '-' and '_', as in lemma-4.5b.";
    if (!isPartOfId(peek())) {
      throw unexpected("an id", remedy);
    }
    Token first = next();
    StringBuilder id = new StringBuilder(first.text());
    while (peek(-1).touches(peek()) && isPartOfId(peek())) {
      id.append(next().text());
    }
    if (peek(-1).touches(peek()) && !peek().is(",") && peek().kind() != Kind.STRING) {
      throw unexpected("the end of the id", remedy);
    }
    return new Token(Kind.NAME, id.toString(), first.start(), peek(-1).end(), first.startsLine());
  }

  private static boolean isPartOfId(Token token) {
    return (token.isName() && token.text().indexOf('\'') < 0)
        || token.kind() == Kind.NUMBER
        || token.is("-")
        || token.is("..")
        || (token.kind() == Kind.STRAY && token.text().equals("."));
  }

  /** Refuses a statement whose brackets do not pair up, pointing at the one to blame. */
  void requirePairedBrackets() {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.kind() == Kind.UNCLOSED_STRING) {
        return;
      } else if (token.opens()) {
        open.push(token);
        if (open.size() > MAX_NESTING) {
          throw tooDeep(token);
        }
      } else if (token.closes()) {
        Token opener = open.poll();
        if (opener == null) {
          throw error(
              token, "this " + token.describe() + " closes nothing", "Remove it, or open it.");
        } else if (!token.is(closerOf(opener))) {
          throw unclosed(opener);
        }
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(open.pop());
    }
  }

  private InputException unclosed(Token opener) {
    return error(
        opener,
        "this " + opener.describe() + " is never closed",
        "Add the missing '" + closerOf(opener) + "'.");
  }

  private static String closerOf(Token opener) {
    return String.valueOf(")]}".charAt("([{".indexOf(opener.text())));
  }

  InputException tooDeep(Token at) {
    return error(
        at,
        "past the limit of " + Text.count(MAX_NESTING, "level") + " of nesting",
        "Name the inner parts with 'let'.");
  }

  /** The error for the next token, where something else was wanted. */
  public InputException unexpected(String wanted, String remedy) {
    Token found = peek();
    if (found.kind() == Kind.UNCLOSED_STRING) {
      return error(found, "this quote is never closed", "Add the closing \".");
    } else if (found.kind() == Kind.STRAY) {
      int c = found.text().codePointAt(0);
      String shown = found.describe() + (c < 0x7F ? "" : " (" + Text.codePoint(c) + ")");
      return error(found, "unexpected character " + shown, Signs.remedyFor(found.text()));
    }
    return error(
        found,
        "expected " + wanted + ", found " + found.describe(),
        keywordRemedy(found).orElse(remedy));
  }

  /** The remedy if the token looks like a misspelt or misplaced keyword. */
  static Optional<String> keywordRemedy(Token token) {
    if (!token.isName()) {
      return Optional.empty();
    } else if (Keyword.of(token.text()).isPresent()) {
      return Optional.of(
          token.startsLine()
              ? "The statement before this line is unfinished."
              : "Start '" + token.text() + "' on a line of its own.");
    }
    return Keyword.near(token.text())
        .filter(keyword -> token.startsLine())
        .map(keyword -> "Did you mean the keyword '" + keyword + "'?");
  }

  public InputException error(Token at, String message, String remedy) {
    return new InputException(diagnostic(at, message, remedy));
  }

  public Diagnostic diagnostic(Token at, String message, String remedy) {
    return source.diagnostic(at.start(), message, remedy);
  }

  public int lineOf(Token token) {
    return source.lineOf(token.start());
  }

  int size() {
    return tokens.size();
  }
}
