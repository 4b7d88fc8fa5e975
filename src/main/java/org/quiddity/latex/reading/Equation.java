package org.quiddity.latex.reading;

import java.util.List;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Side;
import org.quiddity.latex.formula.Term;

/** One equals sign of a paper, with what the text around it says. */
public final class Equation {
  private final Place place;
  private final Chain chain;
  private final Side left;
  private final Side right;
  private final Token sign;
  private final Cue cue;
  private final String obstacle;

  /**
   * Where an equation stands.
   *
   * @param source such as "Proof of Lemma 4.5 (c)"
   * @param statement the statement that this belongs to or proves, or empty in running text
   * @param section counts the headings so far
   * @param passage counts the paragraphs and the cases of an argument so far
   */
  public record Place(
      String source, String statement, int section, int passage, boolean inStatement) {}

  /** What the steps of one clause share. */
  record Chain(int number, List<Side> sides, boolean displayed, Context context) {}

  Equation(Place place, Chain chain, Side left, Token sign, Side right, Cue cue, String obstacle) {
    this.place = place;
    this.chain = chain;
    this.left = left;
    this.sign = sign;
    this.right = right;
    this.cue = cue;
    this.obstacle = obstacle;
  }

  public Place place() {
    return place;
  }

  public Token sign() {
    return sign;
  }

  public Cue cue() {
    return cue;
  }

  public boolean isDisplayed() {
    return chain.displayed();
  }

  public boolean sharesChainWith(Equation other) {
    return chain.number() == other.chain.number();
  }

  /** Whether this, if it holds only in context, may still be in force at a later equation. */
  public boolean reaches(Equation later) {
    boolean sameText =
        place.statement().isEmpty()
            ? place.section() == later.place.section()
            : place.statement().equals(later.place.statement());
    if (!sameText || sharesChainWith(later) || cue == Cue.DENY) {
      return false;
    }
    boolean named = left.parsed().filter(Term::isName).isPresent();
    if (named && (cue == Cue.IF || cue == Cue.FOR)) {
      return false;
    }
    boolean fixesValue = named && right.parsed().filter(it -> it.letters().isEmpty()).isPresent();
    return !fixesValue || place.passage() == later.place.passage();
  }

  public boolean endsInUnmatchedBrackets() {
    return right.hasUnmatchedBrackets();
  }

  public String latex() {
    return left.latex() + " " + sign.text() + " " + right.latex();
  }

  Side left() {
    return left;
  }

  Side right() {
    return right;
  }

  Chain chain() {
    return chain;
  }

  /** Why it is not to be checked, or empty. */
  String obstacle() {
    return obstacle;
  }
}
