package org.quiddity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Domain;
import org.quiddity.claim.Claim.Range;
import org.quiddity.claim.Claim.Step;
import org.quiddity.syntax.Cursor;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Parser;
import org.quiddity.syntax.Places;
import org.quiddity.syntax.Places.Place;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Scope;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;

/** Gathers the mathematics of one claim: its variables, ranges, hypotheses, defs and steps. */
final class ClaimBody {
  private final Scope scope;
  private final Diagnostics errors;
  private final Places places = new Places();
  private final Set<String> ownNames = new HashSet<>();
  private final Map<String, Domain> variables = new LinkedHashMap<>();
  private final List<Range> ranges = new ArrayList<>();
  private final List<Predicate> hypotheses = new ArrayList<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Place> equalsSigns = new ArrayList<>();
  private boolean overRings;

  ClaimBody(Scope scope, Diagnostics errors) {
    this.scope = scope;
    this.errors = errors;
  }

  /** Must be called for every statement before any is read. */
  void declareNames(Statement statement) {
    for (Token name : Declarations.namesIn(statement)) {
      ownNames.add(name.text());
      if (!Declarations.declare(statement, name, scope)) {
        errors.add(
            statement
                .cursor()
                .diagnostic(
                    name,
                    "'" + name.text() + "' is declared twice in this claim",
                    "Keep one declaration; 'for' and 'let' declare their names themselves."));
      }
    }
  }

  /** Declares a variable that no statement does, or changes its domain. */
  void declare(String name, Domain domain) {
    variables.put(name, domain);
  }

  void read(Statement statement) {
    Cursor cursor = statement.cursor();
    switch (statement.keyword()) {
      case VAR -> readVariables(cursor, Domain.FIELD);
      case INT -> readVariables(cursor, Domain.INTEGER);
      case PRIME -> readVariables(cursor, Domain.PRIME);
      case OVER -> {
        cursor.expect("rings", "Write 'over rings'. Without it, a claim is about fields.");
        cursor.expectEnd("Write 'over rings'.");
        overRings = true;
      }
      case DEF, LET -> {
        Definition definition = Declarations.definition(statement, scope, places, errors);
        definitions.put(definition.name(), definition);
      }
      default ->
          readFormulas(statement, cursor, new Parser(statement, cursor, scope, places, errors));
    }
  }

  private void readFormulas(Statement statement, Cursor cursor, Parser parser) {
    switch (statement.keyword()) {
      case FOR -> ranges.addAll(cursor.list(() -> range(cursor, parser)));
      case UNIT -> hypotheses.addAll(cursor.list(() -> new Predicate.Unit(parser.expression())));
      case ASSUME -> hypotheses.addAll(cursor.list(parser::predicate));
      case SHOW -> readChain(statement, cursor, parser);
      default -> throw new IllegalArgumentException("no formula in " + statement.keyword());
    }
    cursor.expectEnd("Separate the items with commas, and put # before a comment.");
  }

  private void readVariables(Cursor cursor, Domain domain) {
    String remedy = "List the names with commas between, and give conditions after 'assume'.";
    cursor.list(() -> cursor.newName(remedy)).forEach(name -> declare(name.text(), domain));
    cursor.expectEnd(remedy);
  }

  private static Range range(Cursor cursor, Parser parser) {
    String remedy = "Write 'for p in {2, 3, 5}, r in 1..4'.";
    String variable = cursor.newName(remedy).text();
    cursor.expect("in", remedy);
    if (cursor.accept("{")) {
      List<Expr> values = cursor.list(parser::expression);
      cursor.expect("}", remedy);
      return new Range.Listed(variable, values);
    }
    Expr low = parser.expression();
    cursor.expect("..", remedy);
    return new Range.Interval(variable, low, parser.expression());
  }

  private void readChain(Statement statement, Cursor cursor, Parser parser) {
    String remedy = "A claim is an equation A = B, or a chain A = B = C.";
    Expr left = parser.expression();
    boolean continues = false;
    do {
      if (cursor.peek().is("!=")) {
        throw cursor.unexpected("'='", remedy + " After a factorial leave a space: n! = ...");
      }
      Token sign = cursor.expect("=", remedy);
      Expr right = parser.expression();
      steps.add(new Step(steps.size() + 1, cursor.lineOf(sign), left, right, continues));
      equalsSigns.add(new Place(statement.source(), sign.start()));
      left = right;
      continues = true;
    } while (cursor.peek().is("="));
    if (cursor.peek().kind() != Token.Kind.END) {
      throw cursor.unexpected(
          "'=' or the end of the statement", remedy + " Give another equation its own 'show'.");
    }
  }

  /** The claim, from statements that were all read without a mistake. */
  Claim build(
      Entry.Heading heading,
      Claim.Expectation expectation,
      Optional<String> correctedBy,
      Map<String, Definition> fileDefinitions) {
    Linker linker = new Linker(definitions, ownNames, fileDefinitions);
    return new Claim(
        heading,
        variables,
        ranges,
        hypotheses,
        overRings,
        linker.reachedFrom(Formulas.stated(ranges, hypotheses, steps)),
        steps,
        expectation,
        correctedBy);
  }

  /** A claim with no step, that holds every def in scope. */
  Claim notation(Entry.Heading heading, Map<String, Definition> fileDefinitions) {
    List<Expr> calls =
        Stream.concat(
                fileDefinitions.keySet().stream().filter(name -> !ownNames.contains(name)),
                definitions.keySet().stream())
            .<Expr>map(name -> new Expr.Call(name, List.of()))
            .toList();
    Map<String, Definition> all =
        new Linker(definitions, ownNames, fileDefinitions).reachedFrom(calls);
    return new Claim(
        heading,
        variables,
        ranges,
        hypotheses,
        overRings,
        all,
        steps,
        Claim.Expectation.HOLDS,
        Optional.empty());
  }

  /** Reports what is wrong with the built claim although its grammar is right. */
  void check(Claim claim) {
    new Restrictions(claim, places, equalsSigns.get(0), errors).check();
    new Shapes(claim, places, errors).check(equalsSigns);
  }
}
