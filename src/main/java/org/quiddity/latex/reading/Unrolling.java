package org.quiddity.latex.reading;

import java.util.List;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;

/** Writes out a definition in {@code c_1, \dots, c_n} for a given number of arguments. */
final class Unrolling {
  private static final int MAX_ARGUMENTS = 32;

  private Unrolling() {}

  /** The body in terms of {@code parameters}. It must be one sum or product over 1..n. */
  static Term of(Notation head, Term body, List<Term> parameters) {
    Term last = head.arguments().get(2);
    if (!body.isSeries()
        || !body.part(0).equals(Term.number(1))
        || !body.part(1).equals(last.last())
        || body.last().all().anyMatch(Term::isSeries)
        || parameters.size() > MAX_ARGUMENTS) {
      throw new Unreadable("a notation with any number of arguments could not be written out");
    }
    Term result = instance(body.last(), last, body.text(), 1, parameters);
    for (int i = 2; i <= parameters.size(); i++) {
      Term next = instance(body.last(), last, body.text(), i, parameters);
      result = Term.of(body.is(Kind.SUM) ? Kind.ADD : Kind.MULTIPLY, result, next);
    }
    return result;
  }

  private static Term instance(Term term, Term last, String index, int i, List<Term> parameters) {
    if (term.is(Kind.SUBSCRIPT) && term.part(0).equals(last.part(0))) {
      if (term.parts().size() != 2 || !term.last().text().equals(index)) {
        throw new Unreadable("a notation with any number of arguments could not be written out");
      }
      return parameters.get(i - 1);
    } else if (term.equals(last.last())) {
      return Term.number(parameters.size());
    }
    return term.is(Kind.LETTER) && term.text().equals(index)
        ? Term.number(i)
        : term.map(part -> instance(part, last, index, i, parameters));
  }
}
