package org.quiddity.latex.reading;

import java.util.List;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Side;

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
   * @param source such as "Proof of Lemma 4.5 (c)"
   * @param statement the statement that this belongs to or proves, or empty in running text
   * @param section counts the headings so far
   */
  public record Place(String source, String statement, int section, boolean inStatement) {}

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

  public String latex() {
    return left.latex() + " " + sign.text() + " " + right.latex();
  }

  public Side left() {
    return left;
  }

  public Side right() {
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
