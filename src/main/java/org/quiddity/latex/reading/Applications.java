package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Unreadable;
import org.quiddity.latex.reading.Fact.Sort;

/**
 * Tells f(x + 1) from x(x + 1), and dx from a product. A letter before a bracket is a factor only
 * if something shows that it is a number: a declaration, or its use as one in the same chain.
 */
final class Applications {
  /** Letters that may act on what follows them even without a bracket, as in Tx. */
  private static final Pattern OPERATOR_LIKE =
      Pattern.compile("[A-Zdfgh]|delta|sigma|tau|(var)?phi|psi");

  private final Context context;
  private final Set<String> usedAsNumbers = new HashSet<>();
  private final Set<String> usedAsFunctions = new HashSet<>();
  private boolean dStandsAlone;

  Applications(Context context) {
    this.context = context;
  }

  /** Takes note of how the term uses its letters. */
  void observe(Term term) {
    if (term.isName()) {
      usedAsNumbers.add(Names.family(term));
      dStandsAlone |= term.text().equals("d");
      term.parts().stream().skip(1).forEach(this::observe);
    } else if (term.is(Kind.ADJACENT)) {
      for (int i = 0; i < term.parts().size(); i++) {
        observe(term.part(i), i + 1 < term.parts().size() ? term.part(i + 1).base() : term);
      }
    } else {
      term.parts().forEach(this::observe);
    }
  }

  private void observe(Term factor, Term next) {
    if (factor.isName() && next.is(Kind.BRACKETS)) {
      if (isArgumentList(next)) {
        usedAsFunctions.add(Names.family(factor));
      }
    } else if (!(next.isName() && OPERATOR_LIKE.matcher(factor.base().text()).matches())) {
      observe(factor);
    }
  }

  /** Nobody brackets a lone letter or number to multiply by it. */
  private static boolean isArgumentList(Term brackets) {
    return brackets.parts().size() > 1
        || brackets.part(0).isName()
        || brackets.part(0).is(Kind.NUMBER);
  }

  /**
   * The factors, with each function and its arguments joined into a call.
   *
   * @param defined whether a call has a known meaning
   * @param numbers the letters known to be numbers here, such as the indices of sums
   */
  List<Term> factors(Term adjacent, Predicate<Term> defined, Predicate<Term> numbers) {
    List<Term> factors = new ArrayList<>();
    for (int i = 0; i < adjacent.parts().size(); i++) {
      Term factor = adjacent.part(i);
      Term next = i + 1 < adjacent.parts().size() ? adjacent.part(i + 1) : adjacent;
      if (factor.isName()
          && takes(factor, next.base())
          && defined.test(call(factor, next.base()))) {
        factors.add(withBase(next, call(factor, next.base())));
        i++;
        continue;
      }
      if (factor.base().isName() && !numbers.test(factor.base())) {
        requireFactor(factor, next.base());
      }
      factors.add(factor);
    }
    return factors;
  }

  private static boolean takes(Term function, Term next) {
    return next.isParentheses()
        || (function.is(Kind.WORD)
            && (next.is(Kind.MATRIX) || next.is(Kind.BRACKETS) || function.text().equals("det")));
  }

  private static Term call(Term function, Term argument) {
    return argument.is(Kind.BRACKETS)
        ? Notation.call(function, argument)
        : Term.of(Kind.CALL, function, argument);
  }

  private void requireFactor(Term factor, Term next) {
    String name = Names.family(factor.base());
    if (context.isNumber(name)) {
      return;
    }
    if (next.is(Kind.BRACKETS)) {
      if (usedAsFunctions.contains(name)
          || isArgumentList(next)
          || context.declares(name, Sort.FUNCTION)) {
        throw new Unreadable(Names.shown(name) + "(...) is a function with no readable definition");
      } else if (!usedAsNumbers.contains(name) && !factor.is(Kind.FACTORIAL)) {
        throw new Unreadable(Names.shown(name) + "(...) may be a function or a product");
      }
    }
    boolean prefixes = next.isName() || next.is(Kind.BRACKETS);
    if (prefixes && name.equals("d") && !dStandsAlone && !usedAsNumbers.contains("c")) {
      throw new Unreadable("d may be a differential");
    } else if (prefixes && name.equals("Delta")) {
      throw new Unreadable("Delta may be an operator");
    }
  }

  private static Term withBase(Term term, Term base) {
    if (!term.is(Kind.POWER) && !term.is(Kind.FACTORIAL)) {
      return base;
    }
    List<Term> parts = new ArrayList<>(term.parts());
    parts.set(0, withBase(parts.get(0), base));
    return new Term(term.kind(), term.text(), parts);
  }
}
