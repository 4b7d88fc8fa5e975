package org.quiddity.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.syntax.Token.Kind;

/**
 * A keyword and the tokens up to the next one that starts a line.
 *
 * @param first the keyword's own token
 */
public record Statement(Source source, Keyword keyword, Token first, List<Token> body) {

  /** The statements of a file. Text before the first of them is reported. */
  public static List<Statement> split(Source source, Diagnostics errors) {
    List<Token> tokens = Lexer.tokens(source);
    List<Integer> starts = starts(tokens);
    if (!tokens.isEmpty() && (starts.isEmpty() || starts.get(0) > 0)) {
      Token stray = tokens.get(0);
      errors.add(
          source.diagnostic(
              stray.start(),
              "expected a statement, found " + stray.describe(),
              Cursor.keywordRemedy(stray)
                  .orElse("Start with 'claim', 'def' or 'use', and put # before a comment.")));
    }
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Token first = tokens.get(starts.get(i));
      int end = i + 1 < starts.size() ? starts.get(i + 1) : tokens.size();
      Keyword keyword = Keyword.of(first.text()).orElseThrow();
      statements.add(new Statement(source, keyword, first, tokens.subList(starts.get(i) + 1, end)));
    }
    return statements;
  }

  /** The whole source as the body of one statement, whose keyword is implied. */
  public static Statement of(Keyword keyword, Source source) {
    Token implied = new Token(Kind.NAME, keyword.spelling(), 0, 0, true);
    return new Statement(source, keyword, implied, Lexer.tokens(source));
  }

  /** A reader at the start of the body. */
  public Cursor cursor() {
    return new Cursor(this);
  }

  public int line() {
    return source.lineOf(first.start());
  }

  /** A mistake in the statement as a whole. */
  public Diagnostic diagnostic(String message, String remedy) {
    return source.diagnostic(first.start(), message, remedy);
  }

  private static List<Integer> starts(List<Token> tokens) {
    List<Integer> starts = new ArrayList<>();
    Set<String> usedAsNames = new HashSet<>();
    boolean inFormula = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Optional<Keyword> keyword = token.isName() ? Keyword.of(token.text()) : Optional.empty();
      if (keyword.isEmpty()) {
        continue;
      }
      if (token.startsLine()
          && !(inFormula && continues(tokens, i, usedAsNames.contains(token.text())))) {
        starts.add(i);
        inFormula = takesNames(keyword.get());
      } else if (inFormula) {
        usedAsNames.add(token.text());
      }
    }
    return starts;
  }

  private static boolean takesNames(Keyword keyword) {
    return switch (keyword) {
      case DEF, LET, VAR, INT, PRIME, FOR, UNIT, ASSUME, SHOW -> true;
      default -> false;
    };
  }

  /** Whether a word like a keyword, first on its line, is a name in the statement before. */
  private static boolean continues(List<Token> tokens, int index, boolean usedAsName) {
    Token before = tokens.get(index - 1);
    Token after = tokens.get(Math.min(index + 1, tokens.size() - 1));
    boolean operandIsDue =
        (before.kind() == Kind.SIGN && !before.closes() && !before.is("!"))
            || before.is("and")
            || before.is("or")
            || before.is("not");
    boolean operatorFollows =
        after.kind() == Kind.SIGN && !after.opens() && !after.is("-") && !after.is("+");
    if (operandIsDue) {
      boolean unitTest = tokens.get(index).is("unit") && after.is("(");
      return usedAsName || operatorFollows || after.startsLine() || unitTest;
    }
    return usedAsName && operatorFollows;
  }
}
