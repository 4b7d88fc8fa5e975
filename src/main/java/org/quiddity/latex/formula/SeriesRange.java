package org.quiddity.latex.formula;

import java.util.List;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Term.Kind;

/** The range of a sum or product: {@code _{k=a}^{b}} or {@code _{a \le k < b}}. */
record SeriesRange(String index, Term low, Term high) {

  static SeriesRange of(List<Token> below, List<Token> above) {
    List<List<Token>> sides = Tokens.split(below, "=");
    if (sides.size() == 2 && !above.isEmpty()) {
      return new SeriesRange(
          index(TermParser.parse(sides.get(0))),
          TermParser.parse(sides.get(1)),
          TermParser.parse(above));
    }
    int first = Tokens.indexOf(below, 0, SeriesRange::ascends);
    int second = Tokens.indexOf(below, first + 1, SeriesRange::ascends);
    if (first < 0 || second < 0 || !above.isEmpty()) {
      throw notAnInterval();
    }
    Term low = TermParser.parse(below.subList(0, first));
    Term high = TermParser.parse(below.subList(second + 1, below.size()));
    return new SeriesRange(
        index(TermParser.parse(below.subList(first + 1, second))),
        below.get(first).is("<") ? Term.of(Kind.ADD, low, Term.number(1)) : low,
        below.get(second).is("<") ? Term.of(Kind.SUBTRACT, high, Term.number(1)) : high);
  }

  private static boolean ascends(Token token) {
    return token.is("<") || token.is("\\le");
  }

  private static String index(Term term) {
    if (!term.is(Kind.LETTER)) {
      throw notAnInterval();
    }
    return term.text();
  }

  private static Unreadable notAnInterval() {
    return new Unreadable("a sum or product does not run over a finite interval of integers");
  }
}
