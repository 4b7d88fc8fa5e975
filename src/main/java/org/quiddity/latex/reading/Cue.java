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
          + " here substitution soit soient posons sei seien setze"),
  ASSUME("suppose assume assuming supposing given satisfying such subject"),
  /** Holds for the length of a sentence. */
  IF("if when whenever provided unless case si wenn falls"),
  FOR("for every each any pour für"),
  /** An equation that singles out some values, and is no identity. */
  SOLVE(
      "solve solving solves solution solutions root roots curve surface line plane circle ellipse"
          + " parabola hyperbola conic locus condition conditions constraint relation relations"
          + " recurrence recursion iff implies find equation equations system whether exist exists"),
  /** Says that an equation is false, or is in doubt. */
  DENY("false wrong incorrect mistake error fallacy contradiction absurd impossible cannot"),
  STATE(
      "then hence thus therefore so have has get gets obtain obtains yields gives follows holds"
          + " hold since because note observe recall prove show shows claim becomes equivalent"
          + " compute see verify check deduce conclude expanding alors donc dann gilt"),
  IDENTITY("identity identities identité identität");

  private static final int MAX_WORDS_FROM_NOUN = 8;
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
   * @param word the one that gave it
   * @param spent whether the cue has had its clause and a comma since, as before the equation in
   *     "for n > 0, A = B"
   */
  record InForce(Cue cue, String word, boolean spent) {}

  static List<InForce> along(List<Part> sentence) {
    List<InForce> along = new ArrayList<>();
    int lastThen = sentence.lastIndexOf(new Part.Word("then"));
    Cue cue = NONE;
    boolean used = false;
    boolean spent = false;
    boolean assertedSince = false;
    int since = 0;
    for (int i = 0; i < sentence.size(); i++) {
      String word = wordAt(sentence, i);
      Cue own = of(word, wordAt(sentence, i - 1), cue);
      if (own != NONE && (used || own.replaces(cue, i - since))) {
        cue = own;
        used = false;
        spent = false;
        assertedSince = false;
        since = i;
      } else if (word.matches("[,:)]")) {
        spent = (used && i > lastThen) || (!used && wordAt(sentence, since).matches("with|.*ing"));
      } else if (word.equals("and")) {
        spent = assertedSince;
      }
      boolean startsDisplay =
          used
              && i > lastThen
              && isDisplayed(sentence, i)
              && !isDisplayed(sentence, i - 1)
              && !wordAt(sentence, i - 1).equals("and");
      boolean farNoun = cue == SOLVE && i - since > MAX_WORDS_FROM_NOUN && !used;
      along.add(new InForce(farNoun ? NONE : cue, wordAt(sentence, since), spent || startsDisplay));
      assertedSince |= isDisplayed(sentence, i) && (spent || startsDisplay);
      used |= sentence.get(i) instanceof Part.Clause;
    }
    return along;
  }

  private static Cue of(String word, String before, Cue inForce) {
    if (word.matches("satisfy|satisfies")) {
      return inForce == LET || inForce == ASSUME || inForce == IF || before.matches("that|which")
          ? ASSUME
          : STATE;
    } else if ((before + " " + word).matches("there (is|are)|for which")) {
      return SOLVE;
    } else if ((before + " " + word).matches("(this|that|either|any|each) case")) {
      return STATE;
    }
    return BY_WORD.getOrDefault(word, NONE);
  }

  private static String wordAt(List<Part> sentence, int index) {
    return index >= 0 && sentence.get(index) instanceof Part.Word word ? word.text() : "";
  }

  /** "Suppose we have" supposes, and "the solutions for" solves. */
  private boolean replaces(Cue earlier, int distance) {
    boolean governed = earlier == ASSUME || earlier == IF || earlier == DENY;
    return distance > 3 || !((governed && this == STATE) || (earlier == SOLVE && this == FOR));
  }

  private static boolean isDisplayed(List<Part> sentence, int index) {
    return index >= 0 && sentence.get(index) instanceof Part.Clause clause && clause.displayed();
  }
}
