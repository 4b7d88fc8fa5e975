package org.quiddity.syntax;

/**
 * A word, number, string or sign of a source.
 *
 * @param text a sign in its ASCII spelling, a string without its quotes, or else as written
 * @param start the offset in the source of its first character
 * @param end the offset after its last
 */
public record Token(Kind kind, String text, int start, int end, boolean startsLine) {

  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    /** The mark between a base and its raised characters, which follow in brackets. */
    RAISED,
    UNCLOSED_STRING,
    /** A character that the language does not have. */
    STRAY,
    END
  }

  /** Whether this is the given word or sign. */
  public boolean is(String spelling) {
    return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(spelling);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  /** Whether the next token follows with no space between. */
  public boolean touches(Token next) {
    return end == next.start && next.kind != Kind.END;
  }

  boolean opens() {
    return kind == Kind.SIGN && "([{".contains(text);
  }

  boolean closes() {
    return kind == Kind.SIGN && ")]}".contains(text);
  }

  String describe() {
    return switch (kind) {
      case END -> "the end of the statement";
      case STRING, UNCLOSED_STRING -> "text in quotes";
      case RAISED -> "a raised character";
      default -> "'" + Text.abbreviate(text, 40) + "'";
    };
  }
}
