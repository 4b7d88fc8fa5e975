package org.quiddity.latex.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts one file into tokens as TeX does, dropping comments and verbatim text. */
final class Lexer {
  private static final Pattern VERBATIM =
      Pattern.compile(
          " *\\{((?:[vV]erbatim|lstlisting|minted|comment|alltt|filecontents|sageblock)\\*?)}");

  private final String text;
  private final String file;
  private int at;
  private int line = 1;
  private boolean skippingBlanks = true;
  private boolean lineIsBlank = true;

  Lexer(String text, String file) {
    this.text = text;
    this.file = file;
  }

  @Nullable Token next() {
    while (at < text.length()) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      Token token = c == '\n' ? endOfLine() : c == '%' ? comment() : visible(c);
      if (token != null) {
        return token;
      }
    }
    return null;
  }

  private @Nullable Token endOfLine() {
    Token token = lineIsBlank ? token("\\par") : skippingBlanks ? null : token(" ");
    line++;
    lineIsBlank = true;
    skippingBlanks = true;
    return token;
  }

  private @Nullable Token comment() {
    skipPast("\n");
    lineIsBlank = true;
    skippingBlanks = true;
    return null;
  }

  private @Nullable Token visible(int c) {
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      boolean skip = skippingBlanks;
      skippingBlanks = true;
      return skip ? null : token(" ");
    }
    lineIsBlank = false;
    skippingBlanks = false;
    return c == '\\' ? command() : token(Character.toString(c).intern());
  }

  private @Nullable Token command() {
    int start = at;
    while (at < text.length() && isCommandLetter(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      if (at == text.length() || Character.isWhitespace(text.charAt(at))) {
        return token("\\ ");
      }
      at += Character.charCount(text.codePointAt(at));
      return token("\\" + text.substring(start, at));
    }
    String name = text.substring(start - 1, at);
    if (skipVerbatim(name)) {
      return null;
    }
    skippingBlanks = true;
    return token(name.intern());
  }

  private boolean skipVerbatim(String command) {
    if (command.equals("\\begin")) {
      Matcher name = VERBATIM.matcher(text).region(at, text.length());
      if (name.lookingAt()) {
        skipPast("\\end{" + name.group(1) + "}");
        return true;
      }
    } else if (command.equals("\\verb") || command.equals("\\url")) {
      at += text.startsWith("*", at) ? 1 : 0;
      int endOfLine = text.indexOf('\n', at);
      if (at < text.length()) {
        char open = text.charAt(at);
        int close = text.indexOf(open == '{' ? '}' : open, at + 1);
        if (close >= 0 && (endOfLine < 0 || close < endOfLine)) {
          at = close + 1;
          return true;
        }
      }
    }
    return false;
  }

  private void skipPast(String marker) {
    int found = text.indexOf(marker, at);
    int end = found < 0 ? text.length() : found + marker.length();
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private static boolean isCommandLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '@';
  }

  private Token token(String content) {
    return new Token(content, file, line);
  }
}
