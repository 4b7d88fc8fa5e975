package org.quiddity.latex.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Term.Kind;

/** Parses the environments that have rows and cells: matrices and case distinctions. */
final class Tables {
  private static final Set<String> COMPARISONS = Symbols.setOf("= \\ne < \\le > \\ge");
  private static final Pattern PARITY = Pattern.compile("(is )?(even|odd)");

  private Tables() {}

  static Term environment(String name, List<Token> content) {
    return switch (name.replace("*", "")) {
      case "pmatrix", "bmatrix", "matrix", "smallmatrix", "psmallmatrix", "bsmallmatrix", "array" ->
          matrix(content);
      case "vmatrix" -> Term.of(Kind.DETERMINANT, matrix(content));
      case "cases", "dcases" -> cases(content);
      default -> throw new Unreadable("the environment " + name + " is not read");
    };
  }

  private static Term matrix(List<Token> content) {
    List<Term> rows = new ArrayList<>();
    for (List<List<Token>> cells : rows(content)) {
      rows.add(new Term(Kind.ROW, "", cells.stream().map(TermParser::parse).toList()));
    }
    if (rows.stream().map(row -> row.parts().size()).distinct().count() != 1) {
      throw new Unreadable("the rows of a matrix differ in length");
    }
    return new Term(Kind.MATRIX, "", rows);
  }

  static Term cases(List<Token> content) {
    List<Term> parts = new ArrayList<>();
    for (List<List<Token>> cells : rows(content)) {
      if (cells.size() != 2) {
        throw new Unreadable("a case is not a value and a condition");
      }
      parts.add(guard(withoutPunctuation(cells.get(1))));
      parts.add(TermParser.parse(withoutPunctuation(cells.get(0))));
    }
    if (parts.isEmpty()) {
      throw new Unreadable("an operand is missing");
    }
    return new Term(Kind.CASES, "", parts);
  }

  private static List<List<List<Token>>> rows(List<Token> content) {
    return Tokens.split(content, Symbols.ROW).stream()
        .filter(row -> !row.isEmpty())
        .map(row -> Tokens.split(row, "&"))
        .toList();
  }

  private static List<Token> withoutPunctuation(List<Token> cell) {
    boolean ends = !cell.isEmpty() && cell.get(cell.size() - 1).text().matches("[.,;]");
    return ends ? cell.subList(0, cell.size() - 1) : cell;
  }

  private static Term guard(List<Token> cell) {
    List<Token> tokens = cell;
    if (!tokens.isEmpty() && tokens.get(0).text().matches("\\\\text\\{(if|for|when)}")) {
      tokens = tokens.subList(1, tokens.size());
    }
    if (tokens.size() == 1 && tokens.get(0).text().matches("\\\\text\\{(otherwise|else)[.,;]?}")) {
      return Term.of(Kind.ALL);
    }
    return new Term(
        Kind.ALL, "", Tokens.split(tokens, "\\text{and}").stream().map(Tables::condition).toList());
  }

  private static Term condition(List<Token> tokens) {
    if (tokens.size() > 1 && Symbols.isText(tokens.get(tokens.size() - 1))) {
      String words = Symbols.content(tokens.get(tokens.size() - 1));
      Matcher parity = PARITY.matcher(words.replaceAll("[.,;]$", ""));
      if (parity.matches()) {
        Term operand = TermParser.parse(tokens.subList(0, tokens.size() - 1));
        return new Term(Kind.PARITY, parity.group(2), List.of(operand));
      }
    }
    List<Term> comparisons = new ArrayList<>();
    int start = 0;
    int sign = nextComparison(tokens, 0);
    while (sign >= 0) {
      int following = nextComparison(tokens, sign + 1);
      comparisons.add(
          Term.compare(
              TermParser.parse(tokens.subList(start, sign)),
              tokens.get(sign).text(),
              TermParser.parse(
                  tokens.subList(sign + 1, following < 0 ? tokens.size() : following))));
      start = sign + 1;
      sign = following;
    }
    if (comparisons.isEmpty()) {
      throw new Unreadable("the condition of a case is not a comparison or a parity");
    }
    return new Term(Kind.ALL, "", comparisons);
  }

  private static int nextComparison(List<Token> tokens, int from) {
    return Tokens.indexOf(tokens, from, token -> COMPARISONS.contains(token.text()));
  }
}
