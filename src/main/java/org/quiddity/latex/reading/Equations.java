package org.quiddity.latex.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quiddity.latex.document.Document;
import org.quiddity.latex.document.Piece;
import org.quiddity.latex.document.Piece.Block;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Clauses;
import org.quiddity.latex.formula.Part;
import org.quiddity.latex.formula.Part.Clause;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.reading.Knowledge.Reach;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/** Walks through a paper sentence by sentence, and collects its equals signs. */
public final class Equations {
  private static final int MAX_EQUATIONS = 20_000;
  private static final int MAX_PARTS_IN_SENTENCE = 500;

  private static final Pattern NEW_CASE =
      Pattern.compile("now|next|suppose|assume|induct.*|step|general|otherwise|case");

  private final List<Equation> equations = new ArrayList<>();
  private final Knowledge knowledge = new Knowledge();
  private final Deque<Piece.Begin> blocks = new ArrayDeque<>();

  /** For each open list, the first sentence of its current item. */
  private final Deque<Integer> items = new ArrayDeque<>();

  private final List<Part> parts = new ArrayList<>();
  private String heading = "Opening text";
  private String item = "";
  private int sections;
  private int passages;
  private int sentences;
  private int chains;
  private boolean stopped;
  private @Nullable Side lastDisplayed;

  private Equations() {}

  /** In reading order. Needs a deep stack. */
  public static List<Equation> in(Document document) {
    Equations reader = new Equations();
    document.pieces().forEach(reader::read);
    reader.endSentence();
    return List.copyOf(reader.equations);
  }

  private void read(Piece piece) {
    Checkpoint.pass();
    if (piece instanceof Piece.Word word) {
      add(new Part.Word(word.text()));
    } else if (piece instanceof Piece.Formula formula) {
      Clauses.of(formula).forEach(this::add);
    } else {
      endSentence();
      structure(piece);
    }
  }

  /** A sentence that starts with "here" belongs to the one before. */
  private void add(Part part) {
    if (part instanceof Part.Word word && word.text().matches("[.;?]") && !abbreviates()) {
      stopped = true;
      return;
    }
    boolean goesOn = !stopped || part.equals(new Part.Word("here"));
    if (!goesOn || startsAnotherCase(part) || parts.size() >= MAX_PARTS_IN_SENTENCE) {
      endSentence();
    }
    stopped = false;
    parts.add(part);
  }

  /** As the second equation does in "A = B if n is even, and A = C if n is odd". */
  private boolean startsAnotherCase(Part part) {
    if (!isEquation(part) || parts.size() < 2) {
      return false;
    }
    boolean parted =
        ((Clause) part).displayed()
            || parts.subList(parts.size() - 2, parts.size()).contains(new Part.Word(","));
    for (int i = 1; parted && i < parts.size(); i++) {
      if (isEquation(parts.get(i - 1))
          && parts.get(i) instanceof Part.Word word
          && word.text().matches("if|for|when")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isEquation(Part part) {
    return part instanceof Clause clause
        && clause.relations().stream().anyMatch(sign -> sign.is("="))
        && clause.sides().get(0).parsed().filter(side -> !side.isName()).isPresent();
  }

  private boolean abbreviates() {
    return !parts.isEmpty()
        && parts.get(parts.size() - 1) instanceof Part.Word word
        && word.text().matches("[iegst]|cf|resp|eq|thm");
  }

  private void structure(Piece piece) {
    passages++;
    if (piece instanceof Piece.Paragraph) {
      knowledge.end(Reach.PARAGRAPH);
      return;
    }
    lastDisplayed = null;
    item = piece instanceof Piece.Item labelled ? labelled.label() : "";
    if (piece instanceof Piece.Heading next) {
      knowledge.end(Reach.SECTION);
      heading = next.name();
      sections++;
    } else if (piece instanceof Piece.Begin begin) {
      knowledge.begin(begin.block(), begin.name(), sentences);
      blocks.push(begin);
    } else if (piece instanceof Piece.End) {
      knowledge.endBlock();
      blocks.pop();
    } else if (piece instanceof Piece.ListStart) {
      items.push(sentences);
    } else if (!items.isEmpty()) {
      knowledge.endItem(items.pop());
      if (piece instanceof Piece.Item) {
        items.push(sentences);
      }
    }
  }

  private void endSentence() {
    Optional<Block> block = Optional.ofNullable(blocks.peek()).map(Piece.Begin::block);
    Sentence sentence = new Sentence(List.copyOf(parts), new Ledger(knowledge, block, sentences++));
    sentence.learn();
    Context context = null;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Clause clause && !clause.relations().isEmpty()) {
        context = context == null ? knowledge.snapshot() : context;
        collect(clause, sentence, i, context);
      } else if (parts.get(i) instanceof Clause clause && clause.displayed()) {
        lastDisplayed = clause.sides().get(0);
      } else if (parts.get(i) instanceof Part.Word word
          && NEW_CASE.matcher(word.text()).matches()) {
        passages++;
      }
    }
    parts.clear();
    knowledge.end(Reach.SENTENCE);
  }

  private void collect(Clause clause, Sentence sentence, int index, Context context) {
    List<Side> sides = new ArrayList<>(clause.sides());
    if (sides.get(0).tokens().isEmpty() && clause.displayed() && lastDisplayed != null) {
      sides.set(0, lastDisplayed);
    } else {
      chains++;
    }
    if (clause.displayed()) {
      lastDisplayed = clause.obstacle().isEmpty() ? sides.get(sides.size() - 1) : null;
    }
    Equation.Chain chain =
        new Equation.Chain(chains, List.copyOf(sides), clause.displayed(), context);
    Cue cue = sentence.cueOfEquation(index);
    Side left = sides.get(0);
    for (int i = 0; i < clause.relations().size(); i++) {
      Token sign = clause.relations().get(i);
      Side right = sides.get(i + 1);
      if (sign.is("=") || sign.is(":=") || sign.is("=:")) {
        String obstacle = sentence.isModular(index) ? "it is a congruence" : clause.obstacle();
        if (!sign.is("=") || (i == 0 && sentence.defines(index))) {
          obstacle = "it is a definition";
        }
        Side from = right.parsed().isPresent() ? left : sides.get(i);
        equations.add(
            new Equation(
                place(),
                chain,
                from,
                sign,
                right,
                i > 0 && (cue == Cue.LET || (cue.supposes() && clause.displayed()))
                    ? Cue.NONE
                    : cue,
                obstacle));
      }
      // A = B = C asserts A = C, which can be checked even if B cannot be read.
      boolean passedOver =
          sign.is("=") && right.parsed().isEmpty() && (i > 0 || !sentence.defines(index));
      left = passedOver && left.parsed().isPresent() && !left.term().isName() ? left : right;
    }
    if (equations.size() > MAX_EQUATIONS) {
      throw new LimitExceeded("20,000 equals signs in a paper");
    }
  }

  private Equation.Place place() {
    Piece.Begin block = blocks.peek();
    if (block == null) {
      return new Equation.Place(heading, "", sections, passages, false);
    }
    String name = block.name();
    boolean proof = block.block() == Block.PROOF;
    String source = !proof ? name : name.isEmpty() ? "Proof in " + heading : "Proof of " + name;
    return new Equation.Place(
        item.isEmpty() ? source : source + " " + item,
        name.isEmpty() ? source : name,
        sections,
        passages,
        block.block() == Block.STATEMENT);
  }
}
