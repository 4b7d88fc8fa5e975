package org.quiddity.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.quiddity.syntax.Expr.SeriesKind;

/** Reads what starts with a name: a variable, a call, a sum, a product or cases. */
final class NameParser {
  private final Parser parser;
  private final Cursor cursor;
  private final Diagnostics errors;
  private final Set<String> reported = new HashSet<>();
  private Scope scope;

  NameParser(Parser parser, Cursor cursor, Scope scope, Diagnostics errors) {
    this.parser = parser;
    this.cursor = cursor;
    this.scope = scope;
    this.errors = errors;
  }

  boolean isDeclared(Token name) {
    return scope.resolve(name.text()).isPresent();
  }

  /** Stops where a second statement, or one with a misspelt keyword, would be read as a factor. */
  void refuseKeyword(Token name) {
    if (!Scope.isBuiltIn(name.text()) && !isDeclared(name)) {
      Optional<String> remedy = Cursor.keywordRemedy(name);
      if (remedy.isPresent()) {
        throw cursor.error(name, name.describe() + " is not declared", remedy.get());
      }
    }
  }

  /** The expression that starts with this name, which has been read. */
  Expr use(Token name) {
    Optional<Scope.Symbol> symbol = scope.resolve(name.text());
    if (symbol.isEmpty()) {
      return Scope.isBuiltIn(name.text()) && cursor.peek().is("(")
          ? parser.nested(() -> builtIn(name))
          : undeclared(name);
    } else if (symbol.get().kind() != Scope.Kind.DEFINITION) {
      return new Expr.Variable(symbol.get().name());
    }
    int arity = symbol.get().arity();
    boolean called = cursor.peek().is("(") && (arity > 0 || cursor.peek(1).is(")"));
    List<Expr> arguments = called ? parser.nested(this::arguments) : List.of();
    checkArity(name, arity, arguments);
    return new Expr.Call(symbol.get().name(), arguments);
  }

  private Expr undeclared(Token name) {
    boolean called = cursor.peek().is("(");
    if (Keyword.of(name.text()).isPresent()) {
      refuseKeyword(name);
    }
    if (!errors.isFull() && reported.add(name.text())) {
      String remedy =
          Scope.isBuiltIn(name.text())
              ? "Write " + name.text() + "(...) for the function, or declare it with 'var'."
              : scope.remedyFor(name.text(), called);
      errors.add(cursor.diagnostic(name, name.describe() + " is not declared", remedy));
    }
    if (called) {
      parser.nested(this::arguments);
    }
    return new Expr.Variable(name.text());
  }

  private Expr builtIn(Token name) {
    return switch (name.text()) {
      case "sum" -> series(SeriesKind.SUM, name);
      case "product" -> series(SeriesKind.PRODUCT, name);
      case "cases" -> cases();
      case "even", "odd", "unit" ->
          throw cursor.error(
              name,
              name.text() + "(...) is a condition, not a value",
              "Use it after 'assume', or as a guard in cases(...).");
      default -> apply(Builtin.valueOf(name.text().toUpperCase(Locale.ROOT)), name);
    };
  }

  private Expr apply(Builtin function, Token name) {
    List<Expr> arguments = arguments();
    if (checkArity(name, function.arity(), arguments) && function == Builtin.DERIVATIVE) {
      checkDerivative(name, arguments.get(0), arguments.get(1));
    }
    return new Expr.Apply(function, arguments);
  }

  /** What a call or a parameter depends on cannot be seen from here, so neither may occur. */
  private void checkDerivative(Token name, Expr variable, Expr body) {
    if (!(variable instanceof Expr.Variable x) || !is(x.name(), Scope.Kind.VARIABLE)) {
      throw cursor.error(
          name,
          "the first argument of derivative must be a var of the claim",
          "Write derivative(x, x^2) after 'var x'.");
    } else if (Trees.freeVariables(body).stream().anyMatch(v -> is(v, Scope.Kind.PARAMETER))) {
      throw cursor.error(
          name,
          "derivative cannot look into the parameter of a def",
          "Write the expression out inside derivative(...).");
    }
  }

  private boolean is(String name, Scope.Kind kind) {
    return scope.resolve(name).filter(symbol -> symbol.kind() == kind).isPresent();
  }

  private boolean checkArity(Token name, int arity, List<Expr> arguments) {
    if (arguments.size() != arity && !errors.isFull()) {
      errors.add(
          cursor.diagnostic(
              name,
              name.describe()
                  + " takes "
                  + Text.count(arity, "argument")
                  + ", not "
                  + arguments.size(),
              "Give its arguments in round brackets, with commas between."));
    }
    return arguments.size() == arity;
  }

  private List<Expr> arguments() {
    cursor.next();
    List<Expr> arguments = cursor.peek().is(")") ? List.of() : cursor.list(parser::expression);
    cursor.expect(")", "Separate the arguments with commas.");
    return arguments;
  }

  private Expr series(SeriesKind kind, Token name) {
    String remedy = "Write " + name.text() + "(j, low, high, body).";
    cursor.next();
    String index = cursor.newName(remedy).text();
    cursor.expect(",", remedy);
    Expr low = parser.expression();
    cursor.expect(",", remedy);
    Expr high = parser.expression();
    cursor.expect(",", remedy);
    Scope outer = scope;
    scope = outer.inner();
    scope.declare(index, Scope.Kind.INDEX, 0);
    Expr body = parser.expression();
    scope = outer;
    cursor.expect(")", remedy);
    return new Expr.Series(kind, index, low, high, body);
  }

  private Expr cases() {
    String remedy = "Write cases(n = 0: 1, n > 0: 2, else: 3), with 'else' last.";
    cursor.next();
    List<Expr.Branch> branches = new ArrayList<>();
    boolean last;
    do {
      last = cursor.accept("else");
      Predicate guard = last ? Predicate.ALWAYS : parser.predicate();
      cursor.expect(":", remedy);
      branches.add(new Expr.Branch(guard, parser.expression()));
    } while (!last && cursor.accept(","));
    cursor.expect(")", remedy);
    return new Expr.Cases(branches);
  }
}
