package org.quiddity.latex.reading;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;

/** Reads {@code head := value}, and tells which left sides can be defined at all. */
final class Definitions {
  private Definitions() {}

  /** "With f(x) = 0" and "with x = x^2" are conditions, whatever introduces them. */
  static boolean canDefine(Term head, Side value) {
    if (head.is(Kind.LETTER)) {
      return value.parsed().filter(body -> mentions(body, head)).isEmpty();
    }
    Set<String> used = value.letters();
    return head.isName()
        || Notation.asHead(head)
            .filter(it -> it.isGeneral() && !used.contains(it.name()) && varies(it, used))
            .isPresent();
  }

  /** A letter with a subscript is another name. */
  private static boolean mentions(Term term, Term letter) {
    return term.equals(letter)
        || term.parts().stream()
            .skip(term.is(Kind.SUBSCRIPT) ? 1 : 0)
            .anyMatch(part -> mentions(part, letter));
  }

  /** Of several equal values, the first without a sum is the easiest to compute with. */
  static Optional<Fact.Defined> of(Side name, List<Side> values, int line) {
    Set<String> used = new HashSet<>();
    values.forEach(value -> used.addAll(value.letters()));
    Optional<Notation> general =
        name.parsed()
            .flatMap(Notation::asHead)
            .filter(head -> head.isGeneral() || head.isVariadic());
    Optional<Term> body =
        values.stream()
            .flatMap(value -> value.parsed().stream())
            .min(Comparator.comparing(term -> term.all().anyMatch(Term::isSeries)));
    return general
        .filter(head -> varies(head, used))
        .or(() -> name.parsed().flatMap(Notation::asConstant))
        .or(() -> general)
        .map(head -> new Fact.Defined(head, body, line));
  }

  private static boolean varies(Notation head, Set<String> used) {
    return head.arguments().stream().anyMatch(argument -> used.contains(argument.text()));
  }

  static boolean isMatrix(Side value) {
    return value.latex().matches("[(\\[]?\\{?\\\\begin\\{([pb]?(small)?matrix|array).*");
  }
}
