package org.quiddity.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.quiddity.syntax.Token.Kind;

/** Cuts a source into tokens. What is no token becomes a stray one, for the parser to report. */
final class Lexer {
  private static final int MAX_TOKENS = 2_000_000;
  private static final String OPENING_QUOTES = "\"“”„«‘";

  private final Source source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, String> sharedWords = new HashMap<>();
  private int position;
  private boolean atLineStart = true;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    while (lexer.position < lexer.text.length()) {
      lexer.step();
    }
    return lexer.tokens;
  }

  private void step() {
    int c = at(position);
    if (Signs.isSpace(c)) {
      atLineStart |= c == '\n';
      position++;
    } else if (c == '#') {
      position = skip(position, next -> next != '\n');
    } else if (Signs.isDigit(c) || (c == '.' && Signs.isDigit(at(position + 1)))) {
      number();
    } else if (Signs.startsName(c)) {
      name();
    } else if (Signs.isRaised(c)) {
      raised();
    } else if (OPENING_QUOTES.indexOf(c) >= 0) {
      string(c);
    } else if (c == '∈') {
      emit(Kind.NAME, "in", position + 1);
    } else if (!sign(2) && !sign(1)) {
      emit(Kind.STRAY, Character.toString(c), position + Character.charCount(c));
    }
  }

  private boolean sign(int length) {
    int end = position + length;
    String sign = end <= text.length() ? Signs.of(text.substring(position, end)) : null;
    if (sign != null) {
      emit(Kind.SIGN, sign, end);
    }
    return sign != null;
  }

  private void number() {
    int end = skip(position, Signs::isDigit);
    if (at(end) == '.' && Signs.isDigit(at(end + 1))) {
      end = skip(end + 1, Signs::isDigit);
    }
    emit(Kind.NUMBER, text.substring(position, end), end);
  }

  private void name() {
    int end = skip(position, Signs::continuesName);
    String word = text.substring(position, end);
    if (atLineStart && isCorrectedBy(word, end)) {
      emit(Kind.NAME, Keyword.CORRECTED_BY.spelling(), end + "-by".length());
      return;
    }
    String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
    emit(Kind.NAME, composed.replace('’', '\'').replace('′', '\''), end);
  }

  private boolean isCorrectedBy(String word, int end) {
    return word.equals("corrected")
        && text.startsWith("by", end + 1)
        && "-".equals(Signs.of(text.substring(end, end + 1)))
        && !Signs.continuesName(at(end + "-by".length()));
  }

  /** Reads xⁿ⁺¹ as x, a mark, and (n+1). Each raised letter is a name. */
  private void raised() {
    emit(Kind.RAISED, "^", position);
    emit(Kind.SIGN, "(", position);
    while (Signs.isRaised(at(position))) {
      int end = skip(position, Signs::isRaisedDigit);
      if (end > position) {
        emit(Kind.NUMBER, Signs.lower(text.substring(position, end)), end);
      } else {
        String lowered = Signs.lower(text.substring(position, position + 1));
        emit(Signs.of(lowered) == null ? Kind.NAME : Kind.SIGN, lowered, position + 1);
      }
    }
    emit(Kind.SIGN, ")", position);
  }

  /** A string goes on over a line break, as one space, unless a statement starts there. */
  private void string(int opening) {
    StringBuilder content = new StringBuilder();
    int nested = 0;
    int i = position + 1;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c == '\\' && (at(i) == '"' || at(i) == '\\')) {
        content.append(text.charAt(i++));
      } else if (c == '\n') {
        int next = skip(i, Signs::isSpace);
        String word = text.substring(next, skip(next, w -> Signs.continuesName(w) || w == '-'));
        if (Keyword.of(word).isPresent()) {
          i--;
          break;
        }
        while (!content.isEmpty() && content.charAt(content.length() - 1) == ' ') {
          content.setLength(content.length() - 1);
        }
        content.append(' ');
        i = next;
      } else if (closes(opening, c, nested, at(i))) {
        emit(Kind.STRING, content.toString(), i);
        return;
      } else {
        nested += c == '“' ? 1 : c == '”' && nested > 0 ? -1 : 0;
        content.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    emit(Kind.UNCLOSED_STRING, "", i);
  }

  private static boolean closes(int opening, char c, int nested, int following) {
    return switch (opening) {
      case '‘' -> c == '’' && !Character.isLetter(following);
      case '«' -> c == '»';
      case '„' -> c == '“' || c == '”' || c == '"';
      case '"' -> c == '"' || (c == '”' && nested == 0 && (following == '\n' || following < 0));
      default -> c == '"' || (c == '”' && nested == 0);
    };
  }

  private void emit(Kind kind, String word, int end) {
    if (tokens.size() == MAX_TOKENS) {
      throw new InputException(
          source.diagnostic(
              position,
              "past the limit of " + Text.count(MAX_TOKENS, "token") + " in a file",
              "Split it into several files."));
    }
    tokens.add(
        new Token(kind, sharedWords.computeIfAbsent(word, w -> w), position, end, atLineStart));
    position = end;
    atLineStart = false;
  }

  private int skip(int from, IntPredicate wanted) {
    int end = from;
    while (end < text.length() && wanted.test(at(end))) {
      end += Character.charCount(at(end));
    }
    return end;
  }

  private int at(int offset) {
    return offset < text.length() ? text.codePointAt(offset) : -1;
  }
}
