package org.quiddity.latex.reading;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Piece.Block;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Part;
import org.quiddity.latex.formula.Part.Clause;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.formula.Symbols;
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
  private final Optional<Block> block;
  private final int number;
  private final Knowledge knowledge;
  private final Set<Integer> defining = new HashSet<>();
  private final Set<String> definedShapes = new HashSet<>();

  Sentence(List<Part> parts, Optional<Block> block, int number, Knowledge knowledge) {
    this.parts = parts;
    this.cues = Cue.along(parts);
    this.block = block;
    this.number = number;
    this.knowledge = knowledge;
  }

  void learn() {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Clause clause) {
        describe(i, clause);
        relate(i, clause);
        if (clause.sides().stream().anyMatch(side -> RESIDUES.matcher(side.latex()).find())) {
          noteTopic(Fact.Topic.OTHER_ARITHMETIC);
        }
      } else {
        Descriptions.topic(textAt(i), textAt(i + 1)).ifPresent(this::noteTopic);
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
        "(iff|implies|if and only|only (if|when|for)|has .*(solution|root)s?)\\b.*")) {
      return Cue.SOLVE;
    } else if (after.matches(
        "(is (false|wrong|not)|fails|does not|need not|.*contradiction)\\b.*")) {
      return Cue.DENY;
    }
    boolean lone =
        ((Clause) parts.get(index)).sides().get(0).parsed().filter(Term::isName).isPresent();
    return inForce.spent() || (inForce.cue() == Cue.FOR && !lone) ? Cue.NONE : inForce.cue();
  }

  /** Whether the words after the clause say that it holds modulo something. */
  boolean isModular(int index) {
    return (textAt(index + 1) + textAt(index + 2)).matches("\\(?mod.*");
  }

  private String textAt(int index) {
    if (index >= parts.size()) {
      return "";
    }
    return parts.get(index) instanceof Part.Word word
        ? word.text()
        : ((Clause) parts.get(index)).sides().get(0).latex();
  }

  private void noteTopic(Fact.Topic topic) {
    Reach here = block.equals(Optional.of(Block.STATEMENT)) ? Reach.BLOCK : Reach.PARAGRAPH;
    hold(topic, topic == Fact.Topic.OTHER_ARITHMETIC ? here : Reach.SECTION, Cue.NONE);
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
        Descriptions.of(name, words, cue).forEach(fact -> hold(fact, cue));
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
        define(left, clause.sides().subList(i + 1, lastEqual(clause, i) + 1), sign, cue);
      } else if (sign.is("=:")) {
        define(right, List.of(left), sign, cue);
      } else if (sign.is("=") && i == 0) {
        equate(index, clause);
      } else if (sign.is("\\in") && cue != Cue.STATE) {
        belong(left, right, cue);
      } else if (sign.is(":") && i == 0) {
        names(left)
            .forEach(f -> hold(new Fact.Declared(Names.family(f), Sort.FUNCTION, true), cue));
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
        || (simple && (clause.displayed() || isInStatement() || cue == Cue.STATE));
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
          hold(condition, cue.supposes() ? cue : Cue.IF);
        }
      }
    }
  }

  private void belong(Side members, Side set, Cue cue) {
    boolean fresh = cue == Cue.LET || cue == Cue.FOR;
    Optional<Term> tuple = members.parsed().filter(t -> t.isParentheses() && t.parts().size() > 1);
    List<Token> tokens = set.tokens();
    int power = tokens.stream().map(Token::text).toList().indexOf("^");
    Context context = knowledge.snapshot();
    for (Term name : tuple.map(Term::parts).orElse(names(members))) {
      if (name.isName()) {
        List<Token> each = tuple.isPresent() && power > 0 ? tokens.subList(0, power) : tokens;
        Memberships.ofSet(name, each, fresh, context).forEach(fact -> hold(fact, cue));
      }
    }
  }

  private void equate(int index, Clause clause) {
    Side left = clause.sides().get(0);
    Side right = clause.sides().get(1);
    Token sign = clause.relations().get(0);
    Cue cue = cueOfEquation(index);
    boolean listed = right.items().size() > 1 || right.latex().matches("\\\\pm ?\\d+");
    boolean matrix = right.latex().matches("[(\\[]?\\\\begin\\{(.?matrix|array).*");
    Optional<Term> head = left.parsed().filter(term -> isHead(term, right));
    if (listed && !names(left).isEmpty()) {
      Cue own = cues.get(index).cue();
      for (Term name : names(left)) {
        Memberships.ofList(name, right, own.supposes())
            .forEach(fact -> hold(fact, own.supposes() ? own : Cue.IF));
      }
    } else if (head.isPresent()
        && (isDefiningPlace(cue, right)
            || (matrix && head.get().isName() && !isDefined(head.get())))) {
      defining.add(index);
      define(left, clause.sides().subList(1, lastEqual(clause, 0) + 1), sign, cue);
    } else if (cue.supposes()) {
      for (int i = 0; i < lastEqual(clause, 0); i++) {
        suppose(clause.sides().get(i), clause.relations().get(i), clause.sides().get(i + 1), cue);
      }
    } else if (head.filter(Term::isName).isPresent() && right.parsed().isEmpty()) {
      hold(new Fact.Declared(Names.family(head.get()), Sort.SPECIAL, false), Cue.NONE);
    }
  }

  /** In a proof, "let n = 1" opens a case, which the text will leave without a word. */
  private boolean isDefiningPlace(Cue cue, Side value) {
    boolean constant = value.parsed().filter(term -> term.letters().isEmpty()).isPresent();
    return cue == Cue.LET
        ? !constant || isInStatement() || value.latex().contains("\\begin")
        : block.equals(Optional.of(Block.DEFINITION)) && !cue.supposes();
  }

  private boolean isDefined(Term name) {
    return Notation.of(name).flatMap(knowledge.snapshot()::definition).isPresent();
  }

  /** "With f(x) = 0" and "with x = x^2" are conditions. */
  private static boolean isHead(Term term, Side value) {
    Set<String> used = letters(value);
    if (term.is(Kind.LETTER)) {
      return value.parsed().filter(body -> body.all().anyMatch(term::equals)).isEmpty()
          || value.term().all().anyMatch(t -> t.is(Kind.SUBSCRIPT) && t.part(0).equals(term));
    }
    return term.isName()
        || Notation.asHead(term)
            .filter(head -> head.isGeneral() && !used.contains(head.name()))
            .filter(head -> head.arguments().stream().anyMatch(a -> used.contains(a.text())))
            .isPresent();
  }

  private void suppose(Side left, Token sign, Side right, Cue cue) {
    if (left.parsed().isEmpty() || right.parsed().isEmpty()) {
      unread(left, sign, right, cue);
      return;
    }
    Fact fact =
        new Fact.Related(
            left.term(), right.term(), left.latex() + " = " + right.latex(), sign.line());
    if (left.term().isName() && right.term().letters().isEmpty()) {
      hold(fact, cue == Cue.ASSUME && isInStatement() ? Reach.ITEM : Reach.SENTENCE, cue);
    } else {
      hold(
          fact,
          block.isEmpty() || (cue == Cue.FOR && !isInStatement()) ? Reach.PARAGRAPH : reach(cue),
          cue);
    }
  }

  private void unread(Side left, Token sign, Side right, Cue cue) {
    Set<String> letters = letters(left);
    if (left.parsed().filter(Term::isName).isEmpty()) {
      letters.addAll(letters(right));
    }
    if (!letters.isEmpty()) {
      hold(new Fact.Unread(letters, left.latex() + " " + sign.text() + " " + right.latex()), cue);
    }
  }

  private static Set<String> letters(Side side) {
    Set<String> letters = new LinkedHashSet<>();
    side.tokens().forEach(token -> Symbols.letter(token.text()).ifPresent(letters::add));
    return letters;
  }

  /** Of several values, the first without a sum is the easiest to compute with. */
  private void define(Side name, List<Side> values, Token sign, Cue cue) {
    Set<String> used = new HashSet<>();
    values.forEach(value -> used.addAll(letters(value)));
    Optional<Notation> general =
        name.parsed()
            .flatMap(Notation::asHead)
            .filter(head -> head.isGeneral() || head.isVariadic());
    boolean varies =
        general.stream()
            .flatMap(head -> head.arguments().stream())
            .anyMatch(a -> used.contains(a.text()));
    Optional<Notation> head =
        varies ? general : name.parsed().flatMap(Notation::asConstant).or(() -> general);
    if (head.isEmpty()) {
      return;
    }
    Optional<Term> body =
        values.stream()
            .flatMap(value -> value.parsed().stream())
            .min(Comparator.comparing(term -> term.all().anyMatch(Term::isSeries)));
    boolean onlyOne = definedShapes.add(head.get().shape());
    Reach reach = block.isEmpty() ? Reach.SECTION : Reach.BLOCK;
    if (block.equals(Optional.of(Block.DEFINITION))
        || (block.isEmpty() && !head.get().arguments().isEmpty())) {
      reach = Reach.DOCUMENT;
    }
    hold(new Fact.Defined(head.get(), body.filter(term -> onlyOne), sign.line()), reach, cue);
    if (name.term().isName() && values.get(0).latex().contains("matrix}")) {
      hold(new Fact.Declared(Names.family(name.term()), Sort.NONCOMMUTING, false), reach, cue);
    }
  }

  private boolean isInStatement() {
    return block.filter(kind -> kind != Block.PROOF).isPresent();
  }

  private void hold(Fact fact, Cue cue) {
    boolean lasting =
        block.isEmpty() && fact instanceof Fact.Declared && cue != Cue.IF && cue != Cue.FOR;
    hold(fact, lasting ? Reach.SECTION : reach(cue), cue);
  }

  private Reach reach(Cue cue) {
    if (isInStatement()) {
      return Reach.ITEM;
    } else if (cue == Cue.IF) {
      return Reach.SENTENCE;
    }
    return block.isEmpty() || cue == Cue.FOR ? Reach.PARAGRAPH : Reach.ITEM;
  }

  private void hold(Fact fact, Reach reach, Cue cue) {
    knowledge.add(new Knowledge.Held(fact, reach, number, isInStatement() && cue != Cue.IF));
  }
}
