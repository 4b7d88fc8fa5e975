package org.quiddity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Keyword;
import org.quiddity.syntax.Scope;
import org.quiddity.syntax.Source;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;
import org.quiddity.syntax.Trees;

/** Makes a claim of an equation and hypotheses whose variables nobody declared. */
final class BareEquation {
  private static final String NAME = "<equation>";

  private BareEquation() {}

  static Claim read(String equation, List<String> hypotheses) {
    List<Statement> statements = new ArrayList<>();
    statements.add(Statement.of(Keyword.SHOW, new Source(NAME, equation)));
    hypotheses.forEach(
        h -> statements.add(Statement.of(Keyword.ASSUME, new Source("<assume>", h))));
    Diagnostics errors = new Diagnostics();
    ClaimBody body = new ClaimBody(scopeOf(statements), errors);
    statements.forEach(statement -> errors.attempt(() -> body.read(statement)));
    errors.throwIfAny();

    Claim untyped = build(body);
    Formulas.stated(List.of(), untyped.hypotheses(), untyped.steps()).stream()
        .flatMap(formula -> Trees.freeVariables(formula).stream())
        .forEach(name -> body.declare(name, Claim.Domain.FIELD));
    IntegerPlaces.in(untyped).forEach(n -> body.declare(n.name(), Claim.Domain.INTEGER));
    Claim claim = build(body);
    body.check(claim);
    errors.throwIfAny();
    return claim;
  }

  private static Claim build(ClaimBody body) {
    Entry.Heading heading = new Entry.Heading("equation", "", "", NAME, 1, List.of());
    return body.build(heading, Claim.Expectation.HOLDS, Optional.empty(), Map.of());
  }

  /**
   * Every name is a variable, except one that looks like a function and only ever stands before a
   * bracket: to read sin(x) or f(x) as a product would be to judge another equation.
   */
  private static Scope scopeOf(List<Statement> statements) {
    Set<String> called = new HashSet<>();
    Set<String> variables = new HashSet<>();
    for (Statement statement : statements) {
      List<Token> tokens = statement.body();
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.get(i).isName()) {
          boolean beforeBracket = i + 1 < tokens.size() && tokens.get(i + 1).is("(");
          (beforeBracket ? called : variables).add(tokens.get(i).text());
        }
      }
    }
    called.stream().filter(Scope::isBuiltIn).forEach(variables::remove);
    called.stream().filter(name -> name.matches("[a-z&&[^fgh]][^\\p{L}]*")).forEach(variables::add);
    Scope scope = new Scope();
    variables.stream()
        .filter(name -> !Scope.isReserved(name))
        .forEach(name -> scope.declare(name, Scope.Kind.VARIABLE, 0));
    return scope;
  }
}
