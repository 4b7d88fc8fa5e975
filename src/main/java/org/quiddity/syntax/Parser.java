package org.quiddity.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Token.Kind;

/**
 * Reads the expressions of one statement, by recursive descent on a deep stack.
 *
 * <pre>
 * sum     = term {("+" | "-") term}
 * term    = unary {("*" | "/") unary | power}      (no bare power after a divisor)
 * unary   = ("-" | "+") unary | power
 * power   = postfix ["^" unary]
 * postfix = atom ["!"] [raised characters]
 * atom    = number | ring | name | name "(" arguments ")" | "(" sum ")" | matrix
 * </pre>
 *
 * <p>A mistake of grammar ends the statement with an {@link InputException}. One after which
 * reading can go on, such as an undeclared name, is only recorded.
 */
public final class Parser {
  private static final int MAX_DEPTH = 100_000;
  private static final int MAX_DIGITS = 100_000;

  private final Source source;
  private final Cursor cursor;
  private final Places places;
  private final NameParser names;
  private final PredicateParser predicates;
  private int nesting;

  /** Reads on from the cursor, which must be one of this statement. */
  public Parser(
      Statement statement, Cursor cursor, Scope scope, Places places, Diagnostics errors) {
    this.source = statement.source();
    this.cursor = cursor;
    this.places = places;
    this.names = new NameParser(this, cursor, scope, errors);
    this.predicates = new PredicateParser(this, cursor, names);
    cursor.requirePairedBrackets();
  }

  public Expr expression() {
    Token first = cursor.peek();
    Expr sum = term();
    while (cursor.peek().is("+") || cursor.peek().is("-")) {
      Token sign = cursor.next();
      sum = binary(sign.is("+") ? Operator.ADD : Operator.SUBTRACT, sum, sign, term());
    }
    if (nesting == 0 && cursor.size() > MAX_DEPTH && isDeeperThan(sum, MAX_DEPTH)) {
      throw cursor.error(
          first,
          "past the limit of " + Text.count(MAX_DEPTH, "operation") + " in a row",
          "Group the terms with brackets, or name parts with 'let'.");
    }
    return sum;
  }

  /** A hypothesis or a guard. */
  public Predicate predicate() {
    return predicates.disjunction();
  }

  private static boolean isDeeperThan(Expr expr, int depth) {
    for (Expr child : Trees.children(expr)) {
      if (depth == 0 || isDeeperThan(child, depth - 1)) {
        return true;
      }
    }
    return false;
  }

  private Expr term() {
    Expr product = unary();
    boolean afterDivisor = false;
    while (true) {
      Token token = cursor.peek();
      if (token.is("*") || token.is("/")) {
        cursor.next();
        afterDivisor = token.is("/");
        Operator operator = afterDivisor ? Operator.DIVIDE : Operator.MULTIPLY;
        product = binary(operator, product, token, unary());
      } else if (startsFactor(token)) {
        requireClearProduct(token, afterDivisor);
        product = binary(Operator.MULTIPLY, product, token, power());
      } else {
        return product;
      }
    }
  }

  private static boolean startsFactor(Token token) {
    return token.is("(")
        || token.is("[")
        || token.kind() == Kind.NUMBER
        || (token.isName() && !Scope.isReserved(token.text()));
  }

  private void requireClearProduct(Token factor, boolean afterDivisor) {
    if (factor.isName()) {
      names.refuseKeyword(factor);
    }
    if (factor.kind() == Kind.NUMBER) {
      throw cursor.error(
          factor,
          "a sign is missing before this number",
          "Write * for a product or ^ for a power, and a number without spaces.");
    } else if (afterDivisor) {
      throw cursor.error(
          factor,
          "a product without * after a division is ambiguous",
          "For 1/2x write 1/(2*x) or (1/2)*x.");
    }
  }

  private Expr unary() {
    Token sign = cursor.peek();
    if (cursor.accept("-")) {
      return located(new Expr.Negate(nested(this::unary)), sign);
    }
    return cursor.accept("+") ? nested(this::unary) : power();
  }

  private Expr power() {
    Expr base = postfix();
    Token sign = cursor.peek();
    if (!cursor.accept("^")) {
      return base;
    }
    Expr exponent = nested(this::unary);
    Token last = cursor.peek(-1);
    if (last.kind() == Kind.NUMBER && cursor.peek().isName() && last.touches(cursor.peek())) {
      throw cursor.error(
          cursor.peek(),
          "a product without * in an exponent is ambiguous",
          "For x^2n write x^(2*n) or x^2*n.");
    }
    return binary(Operator.POWER, base, sign, exponent);
  }

  private Expr postfix() {
    Expr operand = atom();
    Token mark = cursor.peek();
    if (cursor.accept("!")) {
      operand = located(new Expr.Apply(Builtin.FACTORIAL, List.of(operand)), mark);
      if (cursor.peek().is("!")) {
        throw cursor.error(
            mark, "there is no double factorial", "Write it with product(...), or write (n!)!.");
      }
    }
    if (cursor.peek().kind() == Kind.RAISED) {
      operand = binary(Operator.POWER, operand, cursor.next(), atom());
      if (cursor.peek().is("^")) {
        throw cursor.error(
            cursor.peek(), "a power of a raised power is ambiguous", "Add brackets: (x²)^n.");
      }
    }
    return operand;
  }

  private Expr atom() {
    Token token = cursor.peek();
    if (token.kind() == Kind.NUMBER) {
      return located(number(cursor.next()), token);
    } else if (token.kind() == Kind.STRING) {
      return located(new Expr.RingName(cursor.next().text()), token);
    } else if (token.isName() && !Scope.isReserved(token.text())) {
      return located(names.use(cursor.next()), token);
    } else if (cursor.accept("(")) {
      Expr inner = nested(this::expression);
      cursor.expect(")", "Only a def or a built-in function takes several arguments.");
      return inner;
    } else if (token.is("[")) {
      return located(nested(this::matrix), token);
    }
    throw cursor.unexpected(
        "an expression",
        token.is("{")
            ? "Group with round brackets, as in x^(n + 1)."
            : "Write a number, a name or a bracket here.");
  }

  private Expr number(Token token) {
    if (token.text().length() > MAX_DIGITS) {
      throw cursor.error(
          token,
          "past the limit of " + Text.count(MAX_DIGITS, "digit") + " in a number",
          "Write it as a power or a product.");
    } else if (looksScientific(token)) {
      throw cursor.error(
          token,
          "there is no scientific notation",
          "Write 2*10^(-3) for 2e-3, or 2*e - 3 for a product.");
    }
    return new Expr.Literal(new BigDecimal(token.text()));
  }

  private boolean looksScientific(Token mantissa) {
    Token letter = cursor.peek();
    if (!mantissa.touches(letter) || !letter.isName()) {
      return false;
    }
    Token sign = cursor.peek(1);
    return letter.text().matches("[eE][0-9]+")
        || (letter.text().equalsIgnoreCase("e")
            && (sign.is("-") || sign.is("+"))
            && letter.touches(sign)
            && sign.touches(cursor.peek(2))
            && cursor.peek(2).kind() == Kind.NUMBER);
  }

  private Expr matrix() {
    String remedy = "Write a matrix as [[a, b], [c, d]], and group with round brackets.";
    cursor.next();
    List<List<Expr>> rows = new ArrayList<>();
    do {
      Token opener = cursor.expect("[", remedy);
      List<Expr> row = cursor.list(this::expression);
      cursor.expect("]", remedy);
      if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
        throw cursor.error(
            opener,
            "this row has length " + row.size() + ", but the first has " + rows.get(0).size(),
            "Give every row of the matrix the same length.");
      }
      rows.add(row);
    } while (cursor.accept(","));
    cursor.expect("]", remedy);
    return new Expr.Matrix(rows);
  }

  /** Reads a part that lies one level further in. */
  <T> T nested(Supplier<T> part) {
    if (++nesting > Cursor.MAX_NESTING) {
      throw cursor.tooDeep(cursor.peek());
    }
    T result = part.get();
    nesting--;
    return result;
  }

  private Expr binary(Operator operator, Expr left, Token sign, Expr right) {
    return located(new Expr.Binary(operator, left, right), sign);
  }

  private Expr located(Expr node, Token token) {
    places.put(node, new Places.Place(source, token.start()));
    return node;
  }
}
