package org.quiddity.latex.formula;

import static org.quiddity.latex.formula.Symbols.GAP;
import static org.quiddity.latex.formula.Symbols.ROW;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Piece;
import org.quiddity.latex.document.Piece.Layout;
import org.quiddity.latex.document.Token;

/**
 * Splits a formula into its clauses and the words between them. Where it does not show whether a
 * break ends a clause, the parts stay together and cannot be parsed, so none is read alone.
 */
public final class Clauses {
  private static final int MAX_TOKENS = 50_000;
  private static final int MAX_NESTING = 200;

  private static final Pattern CONNECTIVE =
      Pattern.compile(
          "(?i)[.,;].*|\\(?(and|or|for|if|where|with|when|whenever|since|so|by|as|because|then|hence"
              + "|thus|therefore|i\\.e|provided|that|but|while|using|whence|from|such|which|in|is"
              + "|are|even|odd|et|pour|si|und|f.*r)\\b.*");
  private static final Pattern MORE_TERMS =
      Pattern.compile("(?i)\\(?(plus|minus|times|up to|(higher|lower|other|error).*terms).*");
  private static final Pattern MODULUS =
      Pattern.compile("\\\\[pb]?mod|\\\\pod|\\\\(operatorname|text)\\{.*\\bmod(ulo)?\\b.*");

  private final List<Token> tokens;
  private final Layout layout;
  private final String obstacle;
  private final List<Part> parts = new ArrayList<>();
  private final List<Side> sides = new ArrayList<>();
  private final List<Token> relations = new ArrayList<>();
  private final List<Token> side = new ArrayList<>();
  private int at;
  private int depth;
  private int environments;

  private Clauses(List<Token> tokens, Layout layout, String obstacle) {
    this.tokens = tokens;
    this.layout = layout;
    this.obstacle = obstacle;
  }

  public static List<Part> of(Piece.Formula formula) {
    if (isTooLarge(formula.tokens())) {
      Side unread = Side.of(List.of(formula.tokens().get(0).with("\\dots")));
      return List.of(
          new Part.Clause(
              List.of(unread, unread),
              List.of(formula.tokens().get(0).with("=")),
              true,
              "past the limit of 50,000 tokens or 200 nested brackets in a formula"));
    }
    List<Token> tokens = Tidier.tidyFormula(formula.tokens());
    boolean modular = tokens.stream().anyMatch(token -> MODULUS.matcher(token.text()).matches());
    return new Clauses(tokens, formula.layout(), modular ? "it is a congruence" : "").split();
  }

  private static boolean isTooLarge(List<Token> tokens) {
    int nesting = 0;
    for (Token token : tokens) {
      nesting = Math.max(0, nesting + Symbols.nesting(token));
      if (nesting > MAX_NESTING) {
        return true;
      }
    }
    return tokens.size() > MAX_TOKENS;
  }

  private List<Part> split() {
    while (at < tokens.size()) {
      Token token = tokens.get(at++);
      if (environments > 0) {
        append(token);
      } else if (token.is(GAP) || token.is(ROW)) {
        afterBreak(token);
      } else if (depth > 0) {
        append(token);
      } else {
        outsideBrackets(token);
      }
    }
    endClause();
    return parts;
  }

  private void outsideBrackets(Token token) {
    if (Symbols.isRelation(token)) {
      relation(token);
    } else if (token.text().matches("[.,;]") && endsClause(token)) {
      words(token.text());
    } else if (token.text().matches("\\\\(implies|iff|forall|exists)")) {
      words(token.is("\\forall") ? "for all" : token.text().substring(1));
    } else if (Symbols.isText(token) && CONNECTIVE.matcher(Symbols.content(token)).matches()) {
      words(Symbols.content(token));
    } else if (!token.text().matches("[.,;]") || !startsWith(skipBreaks(at), Symbols::isRelation)) {
      append(token);
    }
  }

  private void append(Token token) {
    depth = Math.max(0, depth + Symbols.nesting(token));
    environments += token.text().matches("\\\\(begin|end)\\{.*") ? Symbols.nesting(token) : 0;
    side.add(token);
  }

  /** A relation may be written twice, before and after a line break. */
  private void relation(Token token) {
    if (side.isEmpty() && !relations.isEmpty()) {
      if (!relations.get(relations.size() - 1).is(token.text())) {
        relations.set(relations.size() - 1, token.with("\\not"));
      }
    } else {
      sides.add(Side.of(side));
      side.clear();
      relations.add(token);
    }
  }

  private boolean endsClause(Token mark) {
    int next = skipBreaks(at);
    if (next == tokens.size()
        || Symbols.isText(tokens.get(next))
        || tokens.get(next).is("\\forall")) {
      return true;
    }
    if (Symbols.isRelation(tokens.get(next))) {
      return false;
    }
    if (next > at) {
      return !relations.isEmpty() || hasRow(at, next);
    }
    boolean inNumber =
        !side.isEmpty() && side.get(side.size() - 1).isDigit() && tokens.get(at).isDigit();
    return !mark.is(".")
        && !inNumber
        && !relations.isEmpty()
        && relationBefore(at, token -> token.is(",") || token.is(ROW));
  }

  private void afterBreak(Token first) {
    int start = at - 1;
    at = skipBreaks(start);
    boolean newRow = hasRow(start, at);
    if (at == tokens.size()) {
      return;
    }
    Token next = tokens.get(at);
    if (newRow && Symbols.isRelation(next)) {
      depth = 0;
    }
    if (side.isEmpty()) {
      if (relations.isEmpty() && Symbols.isText(next)) {
        words(Symbols.content(tokens.get(at++)));
      }
    } else if (Symbols.isOperator(side.get(side.size() - 1))) {
      at += newRow && next.is(side.get(side.size() - 1).text()) ? 1 : 0;
    } else if (depth == 0 && !Symbols.isRelation(next) && !next.text().matches("[.,;]")) {
      if (newRow) {
        startRow(first, next);
      } else {
        afterGap(first, next);
      }
    }
  }

  private void startRow(Token mark, Token next) {
    boolean ownRelation = relationBefore(at, token -> token.is(ROW) || Symbols.isText(token));
    if (isProse(next)) {
      endClause();
    } else if (layout == Layout.MULTLINE || (Symbols.isOperator(next) && !next.is("-"))) {
      return;
    } else if (next.is("-")) {
      if (ownRelation && !relations.isEmpty()) {
        endOrDoubt(mark, tokens.get(at - 1).is(ROW), !anyRowStartsWithRelation());
      }
    } else {
      boolean leadsChain = !next.is("(") && startsWith(nextRow(), Symbols::isRelation);
      endOrDoubt(mark, !relations.isEmpty() && (ownRelation || leadsChain), true);
    }
  }

  private void afterGap(Token mark, Token next) {
    int end = next.is("(") || next.is("[") ? Tokens.closing(tokens, at) : -1;
    boolean lastInRow =
        end > 0
            && (end + 1 == tokens.size() || tokens.get(end + 1).text().matches("[.,;]|\\\\\\\\"));
    if (isProse(next)) {
      endClause();
      if (Symbols.isText(next)) {
        words(Symbols.content(tokens.get(at++)));
      }
    } else if (lastInRow && isAside(tokens.subList(at + 1, end))) {
      words("for");
      parts.addAll(new Clauses(tokens.subList(at + 1, end), Layout.INLINE, obstacle).split());
      at = end + 1;
    } else if (!Symbols.isOperator(next) || (next.is("-") && startsColumn())) {
      boolean ownRelation = relationBefore(at, token -> token.is(ROW) || Symbols.isText(token));
      endOrDoubt(mark, !relations.isEmpty() && ownRelation, true);
    }
  }

  private boolean startsColumn() {
    return !relations.isEmpty() && relationBefore(at, token -> token.is(ROW));
  }

  /** A condition, a reason or a tag in brackets, which no factor looks like. */
  private static boolean isAside(List<Token> inside) {
    return Tokens.indexOf(inside, 0, t -> Symbols.isRelation(t) || Symbols.isText(t)) >= 0
        || Token.source(inside).matches("(\\*|\\\\ast|\\\\star|\\\\dagger| )+");
  }

  /** Whether what comes next is words about the formula, and not words within it. */
  private boolean isProse(Token token) {
    if (Symbols.isText(token)) {
      return !MORE_TERMS.matcher(Symbols.content(token)).matches()
          && (CONNECTIVE.matcher(Symbols.content(token)).matches()
              || !startsWith(at + 1, Symbols::isOperator));
    }
    return token.text().matches("\\\\(implies|iff|forall|exists)");
  }

  private void endOrDoubt(Token mark, boolean ends, boolean doubtful) {
    if (ends) {
      endClause();
    } else if (doubtful) {
      side.add(mark.with(Obstacles.UNSURE_BREAK));
    }
  }

  private boolean anyRowStartsWithRelation() {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(ROW) && startsWith(skipBreaks(i), Symbols::isRelation)) {
        return true;
      }
    }
    return false;
  }

  private int nextRow() {
    int row = Tokens.indexOf(tokens, at, token -> token.is(ROW));
    return row < 0 ? tokens.size() : skipBreaks(row);
  }

  private boolean relationBefore(int from, Predicate<Token> stop) {
    int found = Tokens.indexOf(tokens, from, stop.or(Symbols::isRelation));
    return found >= 0 && Symbols.isRelation(tokens.get(found));
  }

  private boolean startsWith(int index, Predicate<Token> wanted) {
    return index < tokens.size() && wanted.test(tokens.get(index));
  }

  private int skipBreaks(int from) {
    int end = from;
    while (startsWith(end, token -> token.is(GAP) || token.is(ROW))) {
      end++;
    }
    return end;
  }

  private boolean hasRow(int from, int to) {
    return tokens.subList(from, to).stream().anyMatch(token -> token.is(ROW));
  }

  private void words(String text) {
    endClause();
    for (String word :
        text.toLowerCase(Locale.ROOT).split("[^\\p{L}.,;]+|(?=[.,;])|(?<=[.,;])", -1)) {
      if (!word.isEmpty()) {
        parts.add(new Part.Word(word));
      }
    }
  }

  /** Any colon but one after a leading label or quantifier. */
  private boolean hasRatio() {
    int colon = relations.stream().map(Token::text).toList().lastIndexOf(":");
    return colon >= 0
        && ((colon == 0 && sides.get(0).letters().isEmpty())
            || relations.subList(0, colon).stream().anyMatch(sign -> sign.is("=")));
  }

  private void endClause() {
    if (!side.isEmpty() || !relations.isEmpty()) {
      sides.add(Side.of(side));
      String why = obstacle.isEmpty() && hasRatio() ? "a colon in it may be a ratio" : obstacle;
      parts.add(new Part.Clause(sides, relations, layout != Layout.INLINE, why));
    }
    sides.clear();
    relations.clear();
    side.clear();
    depth = 0;
  }
}
