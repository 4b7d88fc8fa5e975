package org.quiddity.latex.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.formula.Symbols;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.formula.Tokens;
import org.quiddity.latex.reading.Fact.Sort;

/** Reads what {@code x \in S} and {@code k = 1, \dots, n} say of a name. */
final class Memberships {
  private static final int MAX_CHOICE = 8;
  private static final Pattern NUMBERS = Pattern.compile("\\\\math(bb|bf)\\{[NZQRC]}");
  private static final Pattern NONCOMMUTING =
      Pattern.compile(
          "(G|S_.*|M[_(].*|\\\\mathbb\\{H}|\\\\mathfrak.*|.*\\^\\{.+\\\\times.*"
              + "|.*\\b(Mat|P?[GS]L|S[OUp]|End|Aut|Hom|Sym)\\b.*|.*\\b[GS]L_.*)");

  private final Term name;
  private final boolean fresh;
  private final List<Fact> facts = new ArrayList<>();

  private Memberships(Term name, boolean fresh) {
    this.name = name;
    this.fresh = fresh;
  }

  static List<Fact> ofSet(Term name, List<Token> set, boolean fresh, Context context) {
    Memberships reader = new Memberships(name, fresh);
    List<List<Token>> difference = Tokens.split(set, "\\setminus");
    reader.readSet(difference.get(0), context);
    for (List<Token> removed : difference.subList(1, difference.size())) {
      if (isEnclosed(removed, "\\{")) {
        Side.of(inside(removed)).items().forEach(item -> reader.exclude(item.tokens()));
      }
    }
    return reader.facts;
  }

  static List<Fact> ofList(Term name, Side values, boolean fresh) {
    Memberships reader = new Memberships(name, fresh);
    reader.readList(values);
    return reader.facts;
  }

  private void readSet(List<Token> set, Context context) {
    if (set.isEmpty()) {
      return;
    }
    String latex = Token.source(set);
    String letter = Symbols.letter(set.get(0).text()).orElse("");
    if (NONCOMMUTING.matcher(latex).matches() && !context.declares(letter, Sort.SET_OF_NUMBERS)) {
      declare(Sort.NONCOMMUTING);
    } else if (NUMBERS.matcher(set.get(0).text()).matches()) {
      readNumbers(set.get(0).text().charAt(8), set.subList(1, set.size()));
    } else if (isEnclosed(set, "\\{")) {
      readList(Side.of(inside(set)));
    } else if (set.size() > 2 && latex.matches("[(\\[].*[)\\]]")) {
      readInterval(set);
    } else if (context.declares(letter, Sort.SET_OF_NUMBERS) && !latex.matches(".*[/\\[].*")) {
      declare(Sort.NUMBER);
    } else {
      declare(
          context.declares(letter, Sort.SET_OF_NONCOMMUTING) ? Sort.NONCOMMUTING : Sort.SPECIAL);
    }
  }

  private void readNumbers(char set, List<Token> decoration) {
    String marks = Token.source(decoration).replaceAll("[{} ]", "");
    Sort sort = set == 'N' || set == 'Z' ? Sort.INTEGER : Sort.NUMBER;
    if (marks.isEmpty()) {
      declare(sort);
      if (set == 'N') {
        facts.add(new Fact.Condition(Term.compare(name, "\\ge", Term.number(1)), true));
      }
    } else if (marks.matches("[_^]0|\\\\cup\\\\0\\\\")) {
      declare(sort);
      require("\\ge", Term.number(0));
    } else if (marks.matches("[_^]\\+|\\^(\\*|\\\\ast|\\\\times)")) {
      declare(sort);
      require(set == 'N' || marks.endsWith("+") ? ">" : "\\ne", Term.number(0));
    } else if (marks.matches("[_^](\\\\[gl]e|[<>]).+") && decoration.get(1).is("{")) {
      declare(sort);
      Side.of(decoration.subList(3, decoration.size() - 1))
          .parsed()
          .ifPresent(bound -> require(decoration.get(2).text(), bound));
    } else {
      declare(marks.matches("\\^\\w+") ? Sort.NONCOMMUTING : Sort.SPECIAL);
    }
  }

  private void readInterval(List<Token> set) {
    List<Side> ends = Side.of(inside(set)).items();
    if (ends.size() == 2) {
      declare(Sort.NUMBER);
      ends.get(0).parsed().ifPresent(low -> require(set.get(0).is("[") ? "\\ge" : ">", low));
      ends.get(1)
          .parsed()
          .ifPresent(high -> require(set.get(set.size() - 1).is("]") ? "\\le" : "<", high));
    } else {
      declare(Sort.SPECIAL);
    }
  }

  private void readList(Side list) {
    List<Side> items = list.items();
    int dots = items.stream().map(Side::latex).toList().indexOf("\\dots");
    Optional<Term> first = items.get(0).parsed();
    if (dots < 1 || first.isEmpty()) {
      readChoice(list);
      return;
    }
    declare(first.get().all().anyMatch(t -> t.is(Kind.SUBSCRIPT)) ? Sort.SPECIAL : Sort.INTEGER);
    Optional<BigInteger> step =
        dots == 1
            ? Optional.of(BigInteger.ONE)
            : integer(items.get(0).latex())
                .flatMap(a -> integer(items.get(1).latex()).map(b -> b.subtract(a)));
    if (!step.equals(Optional.of(BigInteger.ONE))) {
      declare(Sort.SPECIAL);
      return;
    }
    require("\\ge", first.get());
    if (dots < items.size() - 1) {
      items.get(items.size() - 1).parsed().ifPresent(last -> require("\\le", last));
    }
  }

  private void readChoice(Side list) {
    TreeSet<Long> values = new TreeSet<>();
    for (Side item : list.items()) {
      Optional<BigInteger> value = integer(item.latex().replaceFirst("^\\\\pm ?", ""));
      if (value.isEmpty()) {
        declare(Sort.SPECIAL);
        return;
      }
      values.add(value.get().longValueExact());
      values.add(item.latex().startsWith("\\pm") ? -value.get().longValueExact() : values.first());
    }
    declare(Sort.INTEGER);
    if (values.last() - values.first() > MAX_CHOICE || !name.is(Kind.LETTER)) {
      declare(Sort.SPECIAL);
      return;
    }
    List<Term> conditions = new ArrayList<>();
    conditions.add(Term.compare(name, "\\ge", Term.number(values.first())));
    conditions.add(Term.compare(name, "\\le", Term.number(values.last())));
    for (long value = values.first(); value < values.last(); value++) {
      if (!values.contains(value)) {
        conditions.add(Term.compare(name, "\\ne", Term.number(value)));
      }
    }
    conditions.forEach(condition -> facts.add(new Fact.Condition(condition, false)));
    facts.add(new Fact.Choice(name.text(), conditions, list.latex()));
  }

  private void exclude(List<Token> value) {
    boolean bothSigns = !value.isEmpty() && value.get(0).is("\\pm");
    Side.of(bothSigns ? value.subList(1, value.size()) : value)
        .parsed()
        .ifPresent(
            term -> {
              require("\\ne", term);
              if (bothSigns) {
                require("\\ne", Term.of(Kind.NEGATE, term));
              }
            });
  }

  private static Optional<BigInteger> integer(String latex) {
    return Optional.of(latex).filter(text -> text.matches("[-+]?\\d{1,9}")).map(BigInteger::new);
  }

  private static boolean isEnclosed(List<Token> tokens, String opening) {
    return tokens.size() > 2
        && tokens.get(0).is(opening)
        && Tokens.closing(tokens, 0) == tokens.size() - 1;
  }

  private static List<Token> inside(List<Token> tokens) {
    return tokens.subList(1, tokens.size() - 1);
  }

  private void declare(Sort sort) {
    facts.add(new Fact.Declared(Names.family(name), sort, fresh));
  }

  private void require(String relation, Term bound) {
    facts.add(new Fact.Condition(Term.compare(name, relation, bound), false));
  }
}
