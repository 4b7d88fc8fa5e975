package org.quiddity.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quiddity.syntax.Predicate.Relation;

/**
 * Reads hypotheses and guards.
 *
 * <pre>
 * disjunction = conjunction {"or" conjunction}
 * conjunction = simple {"and" simple}
 * simple      = "not" simple | "(" disjunction ")" | test "(" sum ")" | sum relation sum {relation sum}
 * </pre>
 */
final class PredicateParser {
  private final Parser parser;
  private final Cursor cursor;
  private final NameParser names;

  PredicateParser(Parser parser, Cursor cursor, NameParser names) {
    this.parser = parser;
    this.cursor = cursor;
    this.names = names;
  }

  Predicate disjunction() {
    List<Predicate> operands = joinedBy("or", this::conjunction);
    return operands.size() == 1 ? operands.get(0) : new Predicate.Any(operands);
  }

  private Predicate conjunction() {
    return all(joinedBy("and", this::simple));
  }

  private List<Predicate> joinedBy(String word, Supplier<Predicate> operand) {
    List<Predicate> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (cursor.accept(word));
    return operands;
  }

  private Predicate simple() {
    if (cursor.accept("not")) {
      return new Predicate.Not(parser.nested(this::simple));
    } else if (isTest(0)) {
      Token test = cursor.next();
      cursor.next();
      Expr operand = parser.expression();
      cursor.expect(")", test.text() + "(...) takes one argument.");
      return test.is("unit")
          ? new Predicate.Unit(operand)
          : new Predicate.Parity(test.is("even"), operand);
    } else if (cursor.peek().is("(") && bracketHoldsPredicate()) {
      cursor.next();
      Predicate inner = parser.nested(this::disjunction);
      cursor.expect(")", "Inside brackets, join conditions with 'and' or 'or'.");
      return inner;
    }
    return chain();
  }

  private boolean isTest(int ahead) {
    Token word = cursor.peek(ahead);
    return (word.is("even") || word.is("odd") || word.is("unit"))
        && cursor.peek(ahead + 1).is("(")
        && !names.isDeclared(word);
  }

  /** Whether the bracket holds a relation or a test, apart from those in arguments of calls. */
  private boolean bracketHoldsPredicate() {
    int depth = 0;
    int depthOfCall = 0;
    for (int ahead = 0; cursor.peek(ahead).kind() != Token.Kind.END; ahead++) {
      Token token = cursor.peek(ahead);
      if (token.opens()) {
        depth++;
        Token before = cursor.peek(ahead - 1);
        if (depthOfCall == 0 && depth > 1 && before.isName() && !Scope.isReserved(before.text())) {
          depthOfCall = depth;
        }
      } else if (token.closes()) {
        depthOfCall = depth == depthOfCall ? 0 : depthOfCall;
        if (--depth == 0) {
          break;
        }
      } else if (depthOfCall == 0 && (relation(token).isPresent() || isTest(ahead))) {
        return true;
      }
    }
    return false;
  }

  private Predicate chain() {
    Expr left = parser.expression();
    List<Predicate> links = new ArrayList<>();
    for (Optional<Relation> r = relation(cursor.peek());
        r.isPresent();
        r = relation(cursor.peek())) {
      cursor.next();
      Expr right = parser.expression();
      links.add(new Predicate.Compare(r.get(), left, right));
      left = right;
    }
    if (links.isEmpty()) {
      throw cursor.unexpected(
          "a comparison", "Write a condition such as n >= 0, 1 <= l < r, x != 1 or even(n).");
    }
    return all(links);
  }

  private static Predicate all(List<Predicate> operands) {
    return operands.size() == 1 ? operands.get(0) : new Predicate.All(operands);
  }

  private static Optional<Relation> relation(Token token) {
    return Arrays.stream(Relation.values()).filter(r -> token.is(r.symbol())).findFirst();
  }
}
