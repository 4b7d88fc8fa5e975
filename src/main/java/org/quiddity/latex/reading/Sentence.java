package org.quiddity.latex.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Part;
import org.quiddity.latex.formula.Part.Clause;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.reading.Fact.Sort;
import org.quiddity.latex.reading.Knowledge.Reach;

/** Takes from one sentence all that it says of its symbols, before any of its steps is read. */
final class Sentence {
  private static final Set<String> ORDER = Set.of("<", ">", "\\le", "\\ge", "\\ne");
  private static final Pattern RESIDUES =
      Pattern.compile("\\\\mathbb\\{F}|\\\\mathbb\\{Z}(/|_\\{?[1-9a-z])|GF}?\\(");

  private final List<Part> parts;
  private final List<Cue.InForce> cues;
  private final Ledger ledger;
  private final Set<Integer> defining = new HashSet<>();
  private final Set<String> definedShapes = new HashSet<>();

  Sentence(List<Part> parts, Ledger ledger) {
    this.parts = parts;
    this.cues = Cue.along(parts);
    this.ledger = ledger;
  }

  void learn() {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Clause clause) {
        describe(i, clause);
        relate(i, clause);
        if (clause.sides().stream().anyMatch(side -> RESIDUES.matcher(side.latex()).find())) {
          ledger.enter(Fact.Topic.OTHER_ARITHMETIC, Cue.NONE);
        } else if (!clause.relations().isEmpty() && namesStructure(i + 1)) {
          ledger.enter(Fact.Topic.OTHER_ARITHMETIC, Reach.SENTENCE, Cue.NONE);
        }
      } else {
        Descriptions.topic(textAt(i), textAt(i + 1))
            .ifPresent(topic -> ledger.enter(topic, Cue.NONE));
      }
    }
  }

  /** Whether the first equals sign of the clause at this index gives a name its meaning. */
  boolean defines(int index) {
    return defining.contains(index);
  }

  /** How the sentence puts forward an equation between expressions. */
  Cue cueOfEquation(int index) {
    Cue.InForce inForce = cues.get(index);
    String after = textAt(index + 1) + " " + textAt(index + 2) + " " + textAt(index + 3);
    if (after.matches(
        "(iff|implies|for some|(holds )?(if and|only (if|when|for))|has .*(solution|root)s?)\\b.*")) {
      return Cue.SOLVE;
    } else if (after.matches(
        "(is (false|wrong|not)|fails|does not|need not|.*contradiction)\\b.*")) {
      return Cue.DENY;
    }
    // "For", "write" and "taking" suppose a value for a name, but lead up to any other equation.
    Side first = ((Clause) parts.get(index)).sides().get(0);
    boolean named = first.parsed().flatMap(Notation::asHead).isPresent() || !names(first).isEmpty();
    boolean leadsUp =
        inForce.cue() == Cue.FOR
            || (inForce.cue() == Cue.LET
                && !inForce.word().matches("let|where|with|choose|fix|soit|sei"));
    return inForce.spent() || (leadsUp && !named) ? Cue.NONE : inForce.cue();
  }

  /** Whether the words after the clause say that it holds modulo something. */
  boolean isModular(int index) {
    return (textAt(index + 1) + textAt(index + 2)).matches("\\(?mod.*");
  }

  /** As in "x = y in R/I". */
  private boolean namesStructure(int index) {
    return textAt(index).matches("in|over")
        && index + 1 < parts.size()
        && parts.get(index + 1) instanceof Clause
        && !textAt(index + 1).matches("\\\\mathbb\\{[NZQRC]}(\\[.*])?");
  }

  private String textAt(int index) {
    if (index >= parts.size()) {
      return "";
    }
    return parts.get(index) instanceof Part.Word word
        ? word.text()
        : ((Clause) parts.get(index)).sides().get(0).latex();
  }

  /** A description covers a whole list: "let a, b and c be integers". */
  private void describe(int index, Clause clause) {
    int first = index;
    int last = index;
    while (first >= 2 && links(first - 1) && isNames(first - 2)) {
      first -= 2;
    }
    while (links(last + 1) && isNames(last + 2)) {
      last += 2;
    }
    boolean bare = clause.relations().isEmpty();
    String words = Descriptions.around(parts, bare ? first : index, bare ? last : index);
    Cue cue = cues.get(index).cue();
    if (!words.isEmpty() && (bare || !clause.relations().get(0).text().contains("="))) {
      for (Term name : names(clause.sides().get(0))) {
        Descriptions.of(name, words, cue).forEach(fact -> ledger.enter(fact, cue));
      }
    }
  }

  private boolean links(int index) {
    return textAt(index).matches(",|and");
  }

  private boolean isNames(int index) {
    return index < parts.size()
        && parts.get(index) instanceof Clause clause
        && clause.relations().isEmpty()
        && !names(clause.sides().get(0)).isEmpty();
  }

  private static List<Term> names(Side side) {
    return side.items().stream()
        .flatMap(item -> item.parsed().stream())
        .filter(Term::isName)
        .toList();
  }

  private void relate(int index, Clause clause) {
    Cue cue = cues.get(index).cue();
    for (int i = 0; i < clause.relations().size(); i++) {
      Token sign = clause.relations().get(i);
      Side left = clause.sides().get(i);
      Side right = clause.sides().get(i + 1);
      if (sign.is(":=")) {
        define(left, clause.sides().subList(i + 1, lastEqual(clause, i) + 1), sign, false);
      } else if (sign.is("=:")) {
        define(right, List.of(left), sign, false);
      } else if (sign.is("=") && i == 0) {
        equate(index, clause);
      } else if (sign.is("\\in") && cue != Cue.STATE) {
        belong(left, right, cue);
      } else if (sign.is(":") && i == 0) {
        names(left)
            .forEach(
                f -> ledger.enter(new Fact.Declared(Names.family(f), Sort.FUNCTION, true), cue));
      } else if (ORDER.contains(sign.text()) && bounds(clause, cue)) {
        compare(left, sign, right, cue);
      } else if (!sign.is("=") && cue.supposes()) {
        unread(left, sign, right, cue);
      }
    }
  }

  /** An inequality with no cue bounds a letter in a statement, or beside a displayed equation. */
  private boolean bounds(Clause clause, Cue cue) {
    boolean simple =
        clause.relations().stream().allMatch(sign -> ORDER.contains(sign.text()))
            && clause.sides().stream().allMatch(side -> side.tokens().size() <= 7);
    return cue.supposes()
        || (simple && (clause.displayed() || ledger.isInStatement() || cue == Cue.STATE));
  }

  private static int lastEqual(Clause clause, int sign) {
    int side = sign + 1;
    while (side < clause.relations().size() && clause.relations().get(side).is("=")) {
      side++;
    }
    return side;
  }

  private void compare(Side left, Token sign, Side right, Cue cue) {
    for (Side a : left.items()) {
      for (Side b : right.items()) {
        if (a.parsed().isPresent() && b.parsed().isPresent()) {
          Fact condition = new Fact.Condition(Term.compare(a.term(), sign.text(), b.term()), false);
          ledger.enter(condition, cue.supposes() ? cue : Cue.IF);
        }
      }
    }
  }

  private void belong(Side members, Side set, Cue cue) {
    boolean fresh = cue == Cue.LET || cue == Cue.FOR;
    Optional<Term> tuple = members.parsed().filter(t -> t.isParentheses() && t.parts().size() > 1);
    List<Token> tokens = set.tokens();
    int power = tokens.stream().map(Token::text).toList().indexOf("^");
    Context context = ledger.known();
    for (Term name : tuple.map(Term::parts).orElse(names(members))) {
      if (name.isName()) {
        List<Token> each = tuple.isPresent() && power > 0 ? tokens.subList(0, power) : tokens;
        Memberships.ofSet(name, each, fresh, context).forEach(fact -> ledger.enter(fact, cue));
      }
    }
  }

  private void equate(int index, Clause clause) {
    Side left = clause.sides().get(0);
    Side right = clause.sides().get(1);
    Cue cue = cueOfEquation(index);
    boolean listed = right.items().size() > 1 || right.latex().matches("\\\\pm ?\\d+");
    Optional<Term> head = left.parsed().filter(term -> Definitions.canDefine(term, right));
    if (listed && !names(left).isEmpty()) {
      Cue own = cues.get(index).cue();
      for (Term name : names(left)) {
        Memberships.ofList(name, right, own.supposes())
            .forEach(fact -> ledger.enter(fact, own.supposes() ? own : Cue.IF));
      }
    } else if (head.isPresent() && isDefinition(head.get(), right, cue)) {
      defining.add(index);
      boolean inPassing =
          !clause.displayed()
              && !Definitions.isMatrix(right)
              && (ledger.isInDefinition() || cues.get(index).word().matches("where|with|here"));
      define(
          left,
          clause.sides().subList(1, lastEqual(clause, 0) + 1),
          clause.relations().get(0),
          inPassing);
    } else if (cue.supposes()) {
      for (int i = 0; i < lastEqual(clause, 0); i++) {
        suppose(clause.sides().get(i), clause.relations().get(i), clause.sides().get(i + 1), cue);
      }
    } else if (head.filter(Term::isName).isPresent() && right.parsed().isEmpty()) {
      ledger.enter(new Fact.Declared(Names.family(head.get()), Sort.SPECIAL, false), Cue.NONE);
    }
  }

  private boolean isDefinition(Term head, Side value, Cue cue) {
    if (Definitions.isMatrix(value) && head.isName()) {
      return cue == Cue.LET || Notation.of(head).flatMap(ledger.known()::definition).isEmpty();
    }
    boolean constant = value.parsed().filter(term -> term.letters().isEmpty()).isPresent();
    return cue == Cue.LET
        ? !constant || ledger.isInStatement()
        : ledger.isInDefinition() && cue == Cue.NONE;
  }

  /** In a field x^n = 0 forces x = 0, which whoever writes it does not mean. */
  private void suppose(Side left, Token sign, Side right, Cue cue) {
    boolean nilpotent =
        left.parsed().filter(it -> it.is(Kind.POWER)).isPresent() && right.latex().equals("0");
    if (left.parsed().isEmpty() || right.parsed().isEmpty() || nilpotent) {
      unread(left, sign, right, cue);
    } else {
      String latex = left.latex() + " = " + right.latex();
      ledger.enter(new Fact.Related(left.term(), right.term(), latex, sign.line()), cue);
    }
  }

  private void unread(Side left, Token sign, Side right, Cue cue) {
    Set<String> letters = new HashSet<>(left.letters());
    if (left.parsed().filter(Term::isName).isEmpty()) {
      letters.addAll(right.letters());
    }
    if (!letters.isEmpty()) {
      ledger.enter(
          new Fact.Unread(letters, left.latex() + " " + sign.text() + " " + right.latex()), cue);
    }
  }

  /** Two definitions of one name in a sentence are cases, and neither holds throughout. */
  private void define(Side name, List<Side> values, Token sign, boolean inPassing) {
    Optional<Fact.Defined> defined = Definitions.of(name, values, sign.line());
    if (defined.isEmpty()) {
      return;
    }
    Notation head = defined.get().head();
    Reach reach = ledger.ofDefinition(head, inPassing);
    boolean first = definedShapes.add(head.shape());
    ledger.enter(
        first ? defined.get() : new Fact.Defined(head, Optional.empty(), sign.line()),
        reach,
        Cue.LET);
    if (name.term().isName() && Definitions.isMatrix(values.get(0))) {
      ledger.enter(
          new Fact.Declared(Names.family(name.term()), Sort.NONCOMMUTING, false), reach, Cue.LET);
    }
  }
}
