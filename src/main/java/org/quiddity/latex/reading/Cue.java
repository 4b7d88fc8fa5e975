package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quiddity.latex.formula.Part;

/** What the words before a clause do with it. */
public enum Cue {
  NONE(""),
  /** Gives a name its meaning, or lays down a lasting hypothesis. */
  LET(
      "let set put define defines defined denote denotes denoted write writing setting putting"
          + " letting defining where with take taking choose choosing fix substitute substituting"
          + " substitution soit soient posons sei seien setze"),
  ASSUME("suppose assume assuming supposing given satisfy satisfies satisfying such subject"),
  /** Holds for the length of a sentence. */
  IF("if when whenever provided unless case si wenn falls"),
  FOR("for every each any pour für"),
  /** An equation that singles out some values, and is no identity. */
  SOLVE(
      "solve solving solves solution solutions root roots curve surface line plane circle ellipse"
          + " parabola hyperbola conic locus condition conditions constraint relation relations"
          + " recurrence recursion iff implies find equation equations system whether"),
  /** Says that an equation is false, or is in doubt. */
  DENY("false wrong incorrect mistake error fallacy contradiction absurd impossible cannot"),
  STATE(
      "then hence thus therefore so have has get gets obtain obtains yields gives follows holds"
          + " hold since because note observe recall prove show shows claim becomes equivalent"
          + " compute see verify check deduce conclude expanding alors donc dann gilt"),
  IDENTITY("identity identities identité identität");

  private static final Map<String, Cue> BY_WORD = new HashMap<>();

  static {
    for (Cue cue : values()) {
      List.of(cue.words.split(" ")).forEach(word -> BY_WORD.put(word, cue));
    }
  }

  private final String words;

  Cue(String words) {
    this.words = words;
  }

  /** Whether a clause so introduced is taken for granted. */
  public boolean supposes() {
    return this == LET || this == ASSUME || this == IF || this == FOR;
  }

  /**
   * The cue in force at one part of a sentence.
   *
   * @param spent whether the cue has had its clause and a comma since, as before the equation in
   *     "for n > 0, A = B"
   */
  record InForce(Cue cue, boolean spent) {}

  static List<InForce> along(List<Part> sentence) {
    List<InForce> along = new ArrayList<>();
    int lastThen = sentence.lastIndexOf(new Part.Word("then"));
    Cue cue = NONE;
    boolean used = false;
    boolean spent = false;
    int since = 0;
    for (int i = 0; i < sentence.size(); i++) {
      Part part = sentence.get(i);
      if (part instanceof Part.Word word) {
        Cue own = BY_WORD.getOrDefault(word.text(), NONE);
        if (own != NONE && (used || own.replaces(cue, i - since))) {
          cue = own;
          used = false;
          spent = false;
          since = i;
        } else if (word.text().matches("[,:)]")) {
          spent = used && i > lastThen;
        } else if (word.text().equals("and")) {
          spent = false;
        }
      }
      boolean display = part instanceof Part.Clause clause && clause.displayed();
      boolean startsDisplay = display && used && !isDisplayed(sentence, i - 1) && i > lastThen;
      boolean farNoun = cue == SOLVE && i - since > 8 && !used;
      along.add(
          new InForce(farNoun ? NONE : cue, spent || (startsDisplay && !followsAnd(sentence, i))));
      used |= part instanceof Part.Clause;
    }
    return along;
  }

  /** "Suppose we have" supposes, and "the solutions for" solves. */
  private boolean replaces(Cue earlier, int distance) {
    boolean governed = earlier == ASSUME || earlier == IF || earlier == DENY;
    return distance > 3 || !((governed && this == STATE) || (earlier == SOLVE && this == FOR));
  }

  private static boolean isDisplayed(List<Part> sentence, int index) {
    return index >= 0 && sentence.get(index) instanceof Part.Clause clause && clause.displayed();
  }

  private static boolean followsAnd(List<Part> sentence, int index) {
    return sentence.get(index - 1).equals(new Part.Word("and"));
  }
}
