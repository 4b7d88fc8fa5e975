package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;

/**
 * A term seen as something that a paper may define, with its arguments taken out.
 *
 * @param shape the same for all uses: "n_#" for n_j, "f(##)" for f(x, y), "[#_#" for [n]_q
 * @param name what to call its def
 */
record Notation(String shape, String name, List<Term> arguments) {
  static final String Q_INTEGER = "[#_#";

  static Optional<Notation> of(Term term) {
    List<Term> rest =
        term.parts().isEmpty() ? List.of() : term.parts().subList(1, term.parts().size());
    return switch (term.kind()) {
      case LETTER, WORD -> Optional.of(new Notation(term.text(), term.text(), List.of()));
      case BRACKETS ->
          Optional.of(new Notation(term.text() + holes(term.parts()), "bracket", term.parts()));
      case BINOMIAL -> Optional.of(new Notation("binomial##", "qbinomial", term.parts()));
      case SUBSCRIPT -> of(term.part(0)).map(base -> base.with("_" + holes(rest), "_", rest));
      case CALL -> of(term.part(0)).map(base -> base.with("(" + holes(rest) + ")", "", rest));
      default -> Optional.empty();
    };
  }

  /** The left side of a definition, if the term can be one. */
  static Optional<Notation> asHead(Term term) {
    if (term.is(Kind.ADJACENT) && term.parts().size() == 2) {
      return term.part(0).isName() && term.last().isParentheses()
          ? of(call(term.part(0), term.last()))
          : Optional.empty();
    }
    return of(term).filter(head -> !term.isParentheses() || term.parts().size() > 1);
  }

  /** A name with constant subscripts, such as x_0, which is a name of its own. */
  static Optional<Notation> asConstant(Term term) {
    if (!term.is(Kind.SUBSCRIPT) || !term.isName()) {
      return Optional.empty();
    }
    List<Term> subscripts = term.parts().subList(1, term.parts().size());
    if (!subscripts.stream().allMatch(subscript -> subscript.parts().isEmpty())) {
      return Optional.empty();
    }
    StringBuilder name = new StringBuilder(term.part(0).text());
    subscripts.forEach(
        subscript -> name.append('_').append(subscript.text().replace(".", "_point_")));
    return Optional.of(new Notation(name.toString(), name.toString(), List.of()));
  }

  static Term call(Term function, Term parentheses) {
    List<Term> parts = new ArrayList<>(parentheses.parts());
    parts.add(0, function);
    return new Term(Kind.CALL, "", parts);
  }

  /** Whether the arguments are different letters, and so can be parameters. */
  boolean isGeneral() {
    return arguments.stream().filter(a -> a.is(Kind.LETTER)).distinct().count() == arguments.size();
  }

  /** Whether the arguments are written {@code c_1, \dots, c_n}. */
  boolean isVariadic() {
    return arguments.size() == 3
        && arguments.get(1).is(Kind.DOTS)
        && isIndexed(arguments.get(0))
        && isIndexed(arguments.get(2))
        && arguments.get(0).part(0).equals(arguments.get(2).part(0))
        && arguments.get(0).last().equals(Term.number(1))
        && arguments.get(2).last().is(Kind.LETTER);
  }

  private static boolean isIndexed(Term term) {
    return term.is(Kind.SUBSCRIPT) && term.parts().size() == 2;
  }

  /** Whether a definition with this head gives the other its meaning. */
  boolean covers(Notation use) {
    return isVariadic()
        ? use.arguments.size() > 1
            && shape.replaceAll("#+", "#").equals(use.shape.replaceAll("#+", "#"))
        : shape.equals(use.shape);
  }

  private Notation with(String moreShape, String moreName, List<Term> moreArguments) {
    List<Term> all = new ArrayList<>(arguments);
    all.addAll(moreArguments);
    String whole = shape + moreShape;
    return new Notation(whole, whole.equals(Q_INTEGER) ? "qint" : name + moreName, all);
  }

  private static String holes(List<Term> arguments) {
    return "#".repeat(arguments.size());
  }
}
