package org.quiddity.rings;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.quiddity.limits.LimitExceeded;

/** A place in the short text that names a ring, an element or a matrix. Spaces are skipped. */
final class Cursor {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_DEPTH = 100;
  private static final int EXCERPT = 40;
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁰¹²³⁴-⁹]+");

  private final String text;
  private final String subject;
  private final String advice;
  private int position;
  private int depth;

  /** Errors say that the text is not the subject, such as "a ring", and end with the advice. */
  Cursor(String text, String subject, String advice) {
    if (text.length() > MAX_LENGTH) {
      throw new LimitExceeded("100,000 characters in " + subject);
    }
    this.text = plain(text).strip();
    this.subject = subject;
    this.advice = advice;
  }

  /** Turns mathematics pasted from a PDF, such as ℤ/2¹⁰ℤ, into ASCII. */
  private static String plain(String text) {
    return Normalizer.normalize(SUPERSCRIPTS.matcher(text).replaceAll("^$0"), Normalizer.Form.NFKC)
        .replace("**", "^")
        .replace('−', '-')
        .replace('·', '*')
        .replace('×', '*')
        .replace('⟨', '<')
        .replace('⟩', '>');
  }

  /** The next character, or 0 at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  boolean accept(String token) {
    return accept(token, false);
  }

  private boolean accept(String token, boolean anyCase) {
    boolean found = !atEnd() && text.regionMatches(anyCase, position, token, 0, token.length());
    if (found) {
      position += token.length();
    }
    return found;
  }

  /** Takes the first of the words that stands here, in either case. */
  boolean acceptWord(String... words) {
    for (String word : words) {
      if (accept(word, true)) {
        return true;
      }
    }
    return false;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw expected("nothing more");
    }
  }

  /** Takes one of the opening brackets and returns its partner, or "" if none stands here. */
  String open(String brackets) {
    char next = peek();
    if (brackets.indexOf(next) < 0) {
      return "";
    }
    if (++depth > MAX_DEPTH) {
      throw new LimitExceeded(MAX_DEPTH + " nested brackets in " + subject);
    }
    position++;
    return String.valueOf(")]}>".charAt("([{<".indexOf(next)));
  }

  /** Whether the whole text lies within one pair of round or square brackets. */
  boolean isBracketed() {
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      open += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (open == 0) {
        return i == text.length() - 1;
      }
    }
    return false;
  }

  /** Takes what {@link #open} returned. */
  void close(String bracket) {
    if (!bracket.isEmpty()) {
      expect(bracket);
      depth--;
    }
  }

  BigInteger number() {
    if (!atDigit()) {
      throw expected("a number");
    }
    int start = position;
    while (position < text.length()
        && text.charAt(position) >= '0'
        && text.charAt(position) <= '9') {
      position++;
    }
    return new BigInteger(text.substring(start, position));
  }

  /** The exponent that follows a ^. */
  BigInteger exponent() {
    String bracket = open("({");
    BigInteger exponent = number();
    close(bracket);
    return exponent;
  }

  String name() {
    if (!Character.isLetter(peek())) {
      throw expected("a variable");
    }
    int start = position;
    while (position < text.length()
        && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_')) {
      position++;
    }
    return text.substring(start, position);
  }

  RingException expected(String what) {
    String place = atEnd() ? "at the end" : "at " + quote(text.substring(position));
    return error("expected " + what + " " + place);
  }

  RingException error(String reason) {
    return new RingException(quote(text) + " is not " + subject + ": " + reason + advice);
  }

  private static String quote(String text) {
    String excerpt = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
    return '"' + excerpt.replaceAll("\\p{C}", "?") + '"';
  }
}
