package org.quiddity.latex.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.latex.document.Piece.Block;
import org.quiddity.latex.formula.Term;

/** The facts in force as a paper is read, each for as long as the text means it to last. */
final class Knowledge {
  /** Past this many facts, the oldest are forgotten; definitions last. */
  private static final int MAX_FACTS = 500;

  enum Reach {
    SENTENCE,
    PARAGRAPH,
    ITEM,
    BLOCK,
    SECTION,
    DOCUMENT
  }

  /** {@code standing} marks a statement's own hypothesis, which no later case replaces. */
  record Held(Fact fact, Reach reach, int sentence, boolean standing) {}

  /** Conditions of one kind on the same letters are cases, of which the latest is in force. */
  private record Case(Term.Kind kind, Set<String> letters) {}

  private record Frame(Block block, String name, List<Held> outside, int firstSentence) {}

  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Map<String, List<Held>> ofStatements = new HashMap<>();
  private final Map<String, Fact.Choice> habits = new LinkedHashMap<>();
  private List<Held> held = new ArrayList<>();

  void add(Held more) {
    if (more.fact() instanceof Fact.Topic) {
      held.removeIf(old -> old.fact().equals(more.fact()) && old.reach() == more.reach());
    } else if (more.fact() instanceof Fact.Choice choice) {
      habits.put(choice.name(), choice);
    }
    held.add(more);
    if (held.size() > MAX_FACTS) {
      held.remove(
          held.stream()
              .filter(old -> old.reach() != Reach.DOCUMENT)
              .findFirst()
              .orElse(held.get(0)));
    }
  }

  void end(Reach reach) {
    int first = frames.isEmpty() ? 0 : frames.element().firstSentence();
    held.removeIf(old -> old.reach().compareTo(reach) <= 0 && old.sentence() >= first);
  }

  /** What an item has laid down lapses with it; what came before the list stays. */
  void endItem(int firstSentence) {
    held.removeIf(old -> old.reach().compareTo(Reach.ITEM) <= 0 && old.sentence() >= firstSentence);
  }

  /** A proof starts from what its statement has laid down. */
  void begin(Block block, String name, int sentence) {
    end(Reach.PARAGRAPH);
    frames.push(new Frame(block, name, held, sentence));
    held = new ArrayList<>(held);
    if (block == Block.PROOF) {
      held.addAll(ofStatements.getOrDefault(name, List.of()));
    }
  }

  void endBlock() {
    end(Reach.PARAGRAPH);
    Frame frame = frames.pop();
    List<Held> own = held.stream().filter(it -> it.sentence() >= frame.firstSentence()).toList();
    if (frame.block() == Block.STATEMENT) {
      ofStatements.put(frame.name(), own);
    }
    held = frame.outside();
    own.stream().filter(it -> it.reach().compareTo(Reach.BLOCK) > 0).forEach(this::add);
  }

  /** Leaves out what a later declaration or a later case has replaced. */
  Context snapshot() {
    List<Fact> facts = new ArrayList<>();
    Map<String, Held> introduced = new HashMap<>();
    Map<Case, Integer> cases = new HashMap<>();
    for (int i = held.size() - 1; i >= 0; i--) {
      Held it = held.get(i);
      boolean lapsed =
          subjects(it.fact()).stream()
              .map(introduced::get)
              .anyMatch(
                  newer ->
                      newer != null
                          && newer.sentence() > it.sentence()
                          && !(newer.standing() && it.standing()));
      if (!lapsed
          && it.fact() instanceof Fact.Condition condition
          && (!it.standing() || condition.condition().is(Term.Kind.PARITY))) {
        Term term = condition.condition();
        lapsed =
            cases.computeIfAbsent(new Case(term.kind(), term.letters()), key -> it.sentence())
                > it.sentence();
      }
      if (!lapsed) {
        facts.add(it.fact());
        if (it.fact() instanceof Fact.Declared declared && declared.fresh()) {
          introduced.putIfAbsent(declared.name(), it);
        }
      }
    }
    return new Context(facts, List.copyOf(habits.values()));
  }

  private static Set<String> subjects(Fact fact) {
    if (fact instanceof Fact.Declared declared) {
      return Set.of(declared.name());
    } else if (fact instanceof Fact.Condition condition) {
      return condition.condition().letters();
    } else if (fact instanceof Fact.Defined defined) {
      return Set.of(defined.head().shape());
    } else if (fact instanceof Fact.Related related) {
      Set<String> letters = new HashSet<>(related.left().letters());
      letters.addAll(related.right().letters());
      return letters;
    }
    return fact instanceof Fact.Unread unread ? unread.letters() : Set.of();
  }
}
