package org.quiddity.claim;

import java.util.ArrayList;
import java.util.List;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Cursor;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Parser;
import org.quiddity.syntax.Places;
import org.quiddity.syntax.Scope;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;

/**
 * The statements that introduce names. Names are gathered before any expression is read, and from
 * malformed statements too, so that their order is free and one mistake makes one error.
 */
final class Declarations {
  private Declarations() {}

  /** The names that the statement introduces. */
  static List<Token> namesIn(Statement statement) {
    List<Token> body = statement.body();
    List<Token> names = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      boolean introduced =
          switch (statement.keyword()) {
            case DEF, LET -> i == 0;
            case VAR, INT, PRIME -> i == 0 || body.get(i - 1).is(",") || !body.get(i).startsLine();
            case FOR -> i == 0 || (i + 1 < body.size() && body.get(i + 1).is("in"));
            default -> false;
          };
      if (introduced && body.get(i).isName() && !Scope.isReserved(body.get(i).text())) {
        names.add(body.get(i));
      }
    }
    return names;
  }

  /** Puts one of the statement's names into the scope, and says whether it was new there. */
  static boolean declare(Statement statement, Token name, Scope scope) {
    if (!Outline.defines(statement)) {
      return scope.declare(name.text(), Scope.Kind.VARIABLE, 0);
    }
    List<Token> body = statement.body();
    long arity =
        body.size() > 1 && body.get(1).is("(")
            ? body.stream()
                .skip(2)
                .takeWhile(t -> !t.is(")") && !t.is("="))
                .filter(Token::isName)
                .count()
            : 0;
    return scope.declare(name.text(), Scope.Kind.DEFINITION, (int) arity);
  }

  /** Reads a {@code def} or a {@code let}. */
  static Definition definition(
      Statement statement, Scope scope, Places places, Diagnostics errors) {
    String remedy = "Write 'def f(a, b) = ...' or 'let w = ...'.";
    Cursor cursor = statement.cursor();
    String name = cursor.newName(remedy).text();
    Scope inner = scope.inner();
    List<String> parameters = new ArrayList<>();
    if (cursor.accept("(") && !cursor.accept(")")) {
      for (Token parameter : cursor.list(() -> cursor.newName(remedy))) {
        if (!inner.declare(parameter.text(), Scope.Kind.PARAMETER, 0)) {
          throw cursor.error(
              parameter, "two parameters are named '" + parameter.text() + "'", "Rename one.");
        }
        parameters.add(parameter.text());
      }
      cursor.expect(")", remedy);
    }
    if (!cursor.accept(":=")) {
      cursor.expect("=", remedy);
    }
    Expr body = new Parser(statement, cursor, inner, places, errors).expression();
    cursor.expectEnd("Give each def or let a statement of its own, and an equation a 'show'.");
    return new Definition(name, parameters, body);
  }
}
