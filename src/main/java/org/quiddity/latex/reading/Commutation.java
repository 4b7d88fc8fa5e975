package org.quiddity.latex.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Fact.Sort;

/** Variables are checked as numbers, so an equation in symbols that may not commute is refused. */
final class Commutation {
  private Commutation() {}

  static void require(
      Equation equation, Vocabulary vocabulary, Set<String> variables, Context context) {
    List<String> doubtful =
        variables.stream().filter(name -> mayNotCommute(vocabulary.family(name), context)).toList();
    if (doubtful.size() > 1) {
      throw new Unreadable(doubtful.get(0) + " and " + doubtful.get(1) + " may not commute");
    }
    Term left = equation.left().term();
    Term right = equation.right().term();
    boolean numbers =
        variables.stream().allMatch(name -> context.isNumber(vocabulary.family(name)));
    if (!numbers
        && (reorders(left, right)
            || Stream.concat(left.all(), right.all()).anyMatch(Commutation::isCommutator))) {
      throw new Unreadable("it is about the order of factors, which may not be numbers");
    }
    if (!numbers && context.facts().contains(Fact.Topic.GROUPS) && isWord(left) && isWord(right)) {
      throw new Unreadable("it may be an equation in a group");
    }
  }

  private static boolean mayNotCommute(String family, Context context) {
    String letter = family.replaceAll("[_'].*", "");
    if (context.isNumber(family)) {
      return false;
    }
    return context.declares(family, Sort.NONCOMMUTING)
        || (letter.matches("[A-Z]")
            && (context.facts().contains(Fact.Topic.MATRICES)
                || context.declares(family, Sort.SPECIAL)));
  }

  /** Whether the term has nothing but products and powers of names, as a word in a group has. */
  private static boolean isWord(Term term) {
    return switch (term.kind()) {
      case LETTER, SUBSCRIPT -> true;
      case NUMBER -> term.equals(Term.number(1));
      case POWER -> isWord(term.part(0));
      case ADJACENT, MULTIPLY, BRACKETS -> term.parts().stream().allMatch(Commutation::isWord);
      default -> false;
    };
  }

  private static boolean isCommutator(Term term) {
    return term.is(Kind.SUBTRACT) && reorders(term.part(0), term.part(1));
  }

  /** Whether both are products of the same names, in different orders. */
  private static boolean reorders(Term a, Term b) {
    List<Term> first = factors(a).toList();
    List<Term> second = factors(b).toList();
    return !first.equals(second)
        && first.stream().allMatch(factor -> factor.base().isName())
        && first.size() == second.size()
        && first.containsAll(second)
        && second.containsAll(first);
  }

  private static Stream<Term> factors(Term term) {
    return term.is(Kind.ADJACENT) || term.is(Kind.MULTIPLY)
        ? term.parts().stream().flatMap(Commutation::factors)
        : Stream.of(term);
  }
}
