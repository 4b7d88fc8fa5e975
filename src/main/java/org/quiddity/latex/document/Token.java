package org.quiddity.latex.document;

import java.util.List;

/**
 * A character, or a command with its backslash. A macro's tokens stand where the macro is used.
 *
 * @param file the path as messages show it
 */
public record Token(String text, String file, int line) {
  /** Stands for a macro whose expansion is unknown; no source text gives this token. */
  public static final String UNEXPANDED = "\\?unexpanded";

  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean isCommand() {
    return text.length() > 1 && text.charAt(0) == '\\';
  }

  public boolean isLetter() {
    return text.length() == 1 && Character.isLetter(text.charAt(0));
  }

  public boolean isDigit() {
    return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  /** Another token in the same place. */
  public Token with(String other) {
    return new Token(other, file, line);
  }

  /** LaTeX for these tokens. */
  public static String source(List<Token> tokens) {
    StringBuilder source = new StringBuilder();
    boolean afterWord = false;
    for (Token token : tokens) {
      if (afterWord && token.isLetter()) {
        source.append(' ');
      }
      source.append(token.text);
      afterWord = token.isCommand() && Character.isLetter(source.charAt(source.length() - 1));
    }
    return source.toString().strip();
  }
}
