package org.quiddity.latex.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.SeriesKind;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Predicate.Relation;

/** Turns a printed term into an expression, or refuses it as {@link Unreadable}. */
final class Translator {
  private final Vocabulary vocabulary;
  private final Applications applications;

  /** The indices and parameters in scope, with repeats. */
  private final List<String> bound;

  Translator(Vocabulary vocabulary, Applications applications, List<String> parameters) {
    this.vocabulary = vocabulary;
    this.applications = applications;
    this.bound = new ArrayList<>(parameters);
  }

  /** A bracket around a whole side groups nothing, so it means something else. */
  Expr side(Term term) {
    if (term.is(Kind.BRACKETS)
        && !term.isParentheses()
        && !term.part(0).is(Kind.MATRIX)
        && !vocabulary.knows(term)) {
      throw new Unreadable("it has a tuple, a set or a bracket with no readable definition");
    }
    return expression(term);
  }

  Expr expression(Term term) {
    return switch (term.kind()) {
      case NUMBER -> number(term.text());
      case LETTER, WORD, SUBSCRIPT, CALL -> named(term);
      case BRACKETS -> bracketed(term, false);
      case NEGATE -> new Expr.Negate(part(term, 0));
      case ADD -> part(term, 0).plus(part(term, 1));
      case SUBTRACT -> part(term, 0).minus(part(term, 1));
      case MULTIPLY -> part(term, 0).times(part(term, 1));
      case DIVIDE -> quotient(term);
      case POWER -> power(term.part(0), term.part(1));
      case ADJACENT ->
          factors(term).stream().map(this::expression).reduce(Expr::times).orElseThrow();
      case FACTORIAL -> new Expr.Apply(Builtin.FACTORIAL, parts(term));
      case BINOMIAL -> new Expr.Apply(Builtin.BINOMIAL, parts(term));
      case FLOOR -> new Expr.Apply(Builtin.FLOOR, parts(term));
      case CEILING ->
          new Expr.Negate(new Expr.Apply(Builtin.FLOOR, List.of(new Expr.Negate(part(term, 0)))));
      case DETERMINANT -> new Expr.Apply(Builtin.DET, parts(term));
      case SUM -> series(SeriesKind.SUM, term);
      case PRODUCT -> series(SeriesKind.PRODUCT, term);
      case DERIVATIVE -> derivative(term);
      case MATRIX -> new Expr.Matrix(term.parts().stream().map(this::parts).toList());
      case CASES -> cases(term);
      case DOTS -> throw new Unreadable("dots leave terms to the reader");
      case ROW, COMPARE, PARITY, ALL -> throw new IllegalArgumentException(term.kind().name());
    };
  }

  Predicate predicate(Term term) {
    if (term.is(Kind.COMPARE)) {
      return new Predicate.Compare(relation(term.text()), part(term, 0), part(term, 1));
    } else if (term.is(Kind.PARITY)) {
      return new Predicate.Parity(term.text().equals("even"), part(term, 0));
    }
    return term.parts().size() == 1
        ? predicate(term.part(0))
        : new Predicate.All(term.parts().stream().map(this::predicate).toList());
  }

  private static Relation relation(String token) {
    return switch (token) {
      case "=" -> Relation.EQUAL;
      case "\\ne" -> Relation.UNEQUAL;
      case "<" -> Relation.LESS;
      case "\\le" -> Relation.AT_MOST;
      case ">" -> Relation.GREATER;
      case "\\ge" -> Relation.AT_LEAST;
      default -> throw new IllegalArgumentException(token);
    };
  }

  private Expr part(Term term, int index) {
    return expression(term.part(index));
  }

  private List<Expr> parts(Term term) {
    return term.parts().stream().map(this::expression).toList();
  }

  private static Expr number(String digits) {
    if (digits.matches("0\\d.*")) {
      throw new Unreadable(digits + " has a leading zero, and may not be a number");
    }
    return new Expr.Literal(new BigDecimal(digits));
  }

  private List<Term> factors(Term adjacent) {
    return applications.factors(
        adjacent,
        call -> builtin(call).isPresent() || vocabulary.knows(call),
        name -> bound.contains(name.text()) || vocabulary.isNumber(name));
  }

  private static Optional<Builtin> builtin(Term call) {
    return List.of(Builtin.MIN, Builtin.MAX, Builtin.DET).stream()
        .filter(it -> call.is(Kind.CALL) && call.part(0).is(Kind.WORD))
        .filter(
            it ->
                it.spelling().equals(call.part(0).text()) && it.arity() == call.parts().size() - 1)
        .findFirst();
  }

  private Expr named(Term term) {
    if (term.is(Kind.LETTER) && bound.contains(term.text())) {
      return new Expr.Variable(vocabulary.spelling(term.text()));
    }
    Optional<Builtin> builtin = builtin(term);
    if (builtin.isPresent()) {
      return new Expr.Apply(
          builtin.get(), term.parts().stream().skip(1).map(this::expression).toList());
    }
    return vocabulary.meaning(term, this::expression, bound);
  }

  private Expr bracketed(Term term, boolean raised) {
    if (!term.isParentheses() || term.parts().size() > 1) {
      if (vocabulary.knows(term)) {
        return vocabulary.meaning(term, this::expression, bound);
      } else if (term.parts().size() > 1 || term.text().equals("\\langle")) {
        throw new Unreadable("it has a tuple, a set or a bracket with no readable definition");
      } else if (!isGrouping(term.part(0), raised)) {
        throw new Unreadable("a square or curly bracket may mean more than grouping");
      }
    }
    return part(term, 0);
  }

  /** [n], [n/2] and {x} have meanings of their own; [a + b] and [a(b + c)] have none. */
  private static boolean isGrouping(Term inside, boolean raised) {
    return switch (inside.kind()) {
      case ADD, SUBTRACT, MATRIX, SUM, PRODUCT -> true;
      case NEGATE -> isGrouping(inside.part(0), raised);
      case DIVIDE -> raised || !inside.last().is(Kind.NUMBER);
      default -> inside.all().anyMatch(Term::isParentheses);
    };
  }

  private Expr quotient(Term term) {
    Term divisor = term.last();
    if (term.text().equals("/") && divisor.is(Kind.ADJACENT) && factors(divisor).size() > 1) {
      throw new Unreadable("a/bc may be a/(bc) or (a/b)c");
    }
    return part(term, 0).over(expression(divisor));
  }

  private Expr power(Term base, Term exponent) {
    boolean capitals = base.letters().stream().anyMatch(name -> name.matches("[A-Z]"));
    boolean mark =
        exponent.is(Kind.LETTER)
            && exponent.text().matches(capitals || base.base().is(Kind.MATRIX) ? "[THtc]" : "T")
            && !bound.contains(exponent.text())
            && !vocabulary.isNumber(exponent);
    if (mark) {
      throw new Unreadable("a raised " + exponent.text() + " may not be an exponent");
    } else if (mayBeIndices(base, exponent)) {
      throw new Unreadable("raised letters may be the indices of a tensor");
    } else if (exponent.isParentheses() && base.isName() && exponent.part(0).parts().isEmpty()) {
      throw new Unreadable("a raised bracket may not be an exponent");
    } else if (exponent.all().anyMatch(Translator::isFraction)) {
      throw new Unreadable("roots and fractional powers are not read");
    } else if (base.text().equals("e")
        && !exponent.letters().isEmpty()
        && !vocabulary.isNumber(base)) {
      throw new Unreadable("the exponential function is not read");
    }
    Expr value = base.is(Kind.BRACKETS) ? bracketed(base, true) : expression(base);
    return value.pow(expression(exponent));
  }

  private boolean mayBeIndices(Term base, Term exponent) {
    List<Term> letters = exponent.is(Kind.ADJACENT) ? exponent.parts() : List.of(exponent);
    if (!base.isName()
        || vocabulary.isNumber(base)
        || !letters.stream().allMatch(it -> it.is(Kind.LETTER) && !vocabulary.isNumber(it))) {
      return false;
    }
    return letters.stream().anyMatch(it -> it.text().matches("mu|nu") && !bound.contains(it.text()))
        || (letters.size() > 1
            && Names.family(base).matches("([A-Zgh]|eta|(var)?epsilon|delta|Gamma)_?"));
  }

  private static boolean isFraction(Term term) {
    return term.is(Kind.DIVIDE)
        ? term.letters().isEmpty() || !term.last().letters().isEmpty()
        : term.is(Kind.NUMBER) && term.text().contains(".");
  }

  private Expr series(SeriesKind kind, Term term) {
    Expr low = part(term, 0);
    Expr high = part(term, 1);
    bound.add(term.text());
    Expr body = part(term, 2);
    bound.remove(bound.size() - 1);
    return new Expr.Series(kind, vocabulary.spelling(term.text()), low, high, body);
  }

  private Expr derivative(Term term) {
    if (term.part(0).letters().size() > 1) {
      vocabulary.assume("no other letter depends on " + term.text());
    }
    Expr variable = named(new Term(Kind.LETTER, term.text(), List.of()));
    if (!term.part(0).letters().contains(term.text())) {
      throw new Unreadable("it differentiates a function with no readable definition");
    }
    return new Expr.Apply(Builtin.DERIVATIVE, List.of(variable, part(term, 0)));
  }

  private Expr cases(Term term) {
    List<Expr.Branch> branches = new ArrayList<>();
    for (int i = 0; i < term.parts().size(); i += 2) {
      branches.add(new Expr.Branch(predicate(term.part(i)), part(term, i + 1)));
    }
    return new Expr.Cases(branches);
  }
}
