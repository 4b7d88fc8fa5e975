package org.quiddity.latex.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.formula.Term.Kind;

/**
 * Parses one side of a relation, to its last token or not at all.
 *
 * <pre>
 * sum      = [sign] product {sign product}
 * product  = adjacent {("\cdot" | "\times" | "/") adjacent}
 * adjacent = factor {factor}
 * factor   = atom {"^" argument | "_" argument | "!" | "'"} | ("\sum" | "\prod") range product
 * </pre>
 */
final class TermParser {
  private static final Set<String> ACCENTS = Symbols.setOf("\\tilde \\hat \\bar \\check \\dot");
  private static final Set<String> OPERATOR_NAMES = Symbols.setOf("\\min \\max \\det");
  private static final Set<String> AFTER_FACTORS = Symbols.setOf("+ - / \\cdot \\times \\div");

  private final List<Token> tokens;
  private int at;

  private TermParser(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Term parse(List<Token> tokens) {
    int infix = Tokens.indexOf(tokens, 0, t -> t.is("\\over") || t.is("\\choose"));
    if (infix >= 0) {
      return Term.of(
          tokens.get(infix).is("\\over") ? Kind.DIVIDE : Kind.BINOMIAL,
          parse(tokens.subList(0, infix)),
          parse(tokens.subList(infix + 1, tokens.size())));
    }
    return new TermParser(tokens.stream().filter(t -> !t.is(Symbols.GAP)).toList()).sum();
  }

  private Term sum() {
    take("+");
    Term sum = signedProduct();
    while (at < tokens.size()) {
      if (take("+")) {
        sum = Term.of(Kind.ADD, sum, signedProduct());
      } else {
        at++;
        sum = Term.of(Kind.SUBTRACT, sum, unbraced(signedProduct()));
      }
    }
    return sum;
  }

  private Term signedProduct() {
    return take("-") ? Term.of(Kind.NEGATE, unbraced(product())) : product();
  }

  private Term product() {
    Term product = adjacent();
    while (true) {
      if (take("\\cdot") || take("\\times")) {
        Term factor = take("-") ? Term.of(Kind.NEGATE, adjacent()) : adjacent();
        product = Term.of(Kind.MULTIPLY, unbraced(product), unbraced(factor));
      } else if (take("/") || take("\\div")) {
        product = new Term(Kind.DIVIDE, "/", List.of(unbraced(product), unbraced(adjacent())));
      } else {
        return product;
      }
    }
  }

  private Term adjacent() {
    List<Term> factors = new ArrayList<>(List.of(factor()));
    while (at < tokens.size() && !AFTER_FACTORS.contains(tokens.get(at).text())) {
      Term before = factors.get(factors.size() - 1);
      Term factor = factor();
      if (before.is(Kind.NUMBER) && factor.all().allMatch(TermParser::isNumeral)) {
        throw new Unreadable("a number beside a fraction may be a mixed number or a product");
      }
      if (before.is(Kind.LETTER) && factor.is(Kind.NUMBER)) {
        throw new Unreadable("a digit after a letter may be part of its name");
      }
      factors.add(factor);
    }
    return factors.size() == 1
        ? factors.get(0)
        : new Term(Kind.ADJACENT, "", factors.stream().map(TermParser::unbraced).toList());
  }

  private static boolean isNumeral(Term term) {
    return term.is(Kind.NUMBER) || term.is(Kind.DIVIDE);
  }

  /** TeX does not print braces, so a reader cannot see them group a sum. */
  private static Term unbraced(Term term) {
    if (term.is(Kind.ADD) || term.is(Kind.SUBTRACT) || term.is(Kind.NEGATE)) {
      throw new Unreadable("a sum is grouped by braces, which do not show in print");
    }
    return term;
  }

  private Term factor() {
    Token token = next();
    if (token.is("\\sum") || token.is("\\prod")) {
      return series(token.is("\\sum") ? Kind.SUM : Kind.PRODUCT);
    }
    Term factor = atom(token);
    while (true) {
      if (take("'")) {
        factor = primed(factor);
      } else if (take("_")) {
        factor = subscripted(factor, items(argument()));
      } else if (take("^")) {
        factor = raised(factor, argument());
      } else if (take("!")) {
        if (factor.is(Kind.FACTORIAL)) {
          throw new Unreadable("a double factorial is not read");
        }
        factor = Term.of(Kind.FACTORIAL, unbraced(factor));
      } else {
        return factor;
      }
    }
  }

  private Term raised(Term base, List<Token> exponent) {
    if (exponent.size() == 1 && exponent.get(0).is("\\prime")) {
      return primed(base);
    }
    if (base.is(Kind.ADJACENT) || base.is(Kind.MULTIPLY) || base.is(Kind.DIVIDE)) {
      throw new Unreadable("it does not show in print how far the base of a power reaches");
    }
    Term power = parse(exponent);
    return Term.of(
        Kind.POWER, take("_") ? subscripted(base, items(argument())) : unbraced(base), power);
  }

  private static Term subscripted(Term base, List<Term> subscripts) {
    List<Term> parts = new ArrayList<>(subscripts);
    parts.add(0, base);
    return new Term(Kind.SUBSCRIPT, "", parts);
  }

  private static Term primed(Term term) {
    if (term.is(Kind.SUBSCRIPT)) {
      return subscripted(primed(term.part(0)), term.parts().subList(1, term.parts().size()));
    } else if (!term.is(Kind.LETTER)) {
      throw new Unreadable("a prime on anything but a letter is not read");
    }
    return new Term(Kind.LETTER, term.text() + "'", List.of());
  }

  private Term atom(Token token) {
    Optional<String> letter = Symbols.letter(token.text());
    if (letter.isPresent()) {
      return new Term(Kind.LETTER, letter.get(), List.of());
    } else if (token.isDigit()) {
      return number(token);
    } else if (Symbols.nesting(token) > 0) {
      return enclosed(token);
    } else if (ACCENTS.contains(token.text())) {
      return accented(parse(argument()), token);
    } else if (OPERATOR_NAMES.contains(token.text())) {
      return new Term(Kind.WORD, token.text().substring(1), List.of());
    } else if (token.text().matches("\\\\operatorname\\{[A-Za-z]+}")) {
      return new Term(Kind.WORD, Symbols.content(token), List.of());
    }
    return switch (token.text()) {
      case "\\frac" -> fraction(argument(), argument());
      case "\\binom" -> Term.of(Kind.BINOMIAL, parse(argument()), parse(argument()));
      case "\\dots" -> Term.of(Kind.DOTS);
      default -> throw new Unreadable(Obstacles.reasonFor(token));
    };
  }

  private static Term accented(Term term, Token accent) {
    if (term.is(Kind.SUBSCRIPT)) {
      return subscripted(
          accented(term.part(0), accent), term.parts().subList(1, term.parts().size()));
    } else if (!term.is(Kind.LETTER) || term.text().endsWith("'")) {
      throw new Unreadable(accent.text() + " over anything but a letter is not read");
    }
    return new Term(Kind.LETTER, term.text() + "_" + accent.text().substring(1), List.of());
  }

  private Term number(Token first) {
    StringBuilder digits = new StringBuilder(first.text());
    while (at < tokens.size()
        && (tokens.get(at).isDigit() || (isDecimalPoint() && digits.indexOf(".") < 0))) {
      digits.append(next().text());
    }
    return new Term(Kind.NUMBER, digits.toString(), List.of());
  }

  private boolean isDecimalPoint() {
    return tokens.get(at).is(".") && at + 1 < tokens.size() && tokens.get(at + 1).isDigit();
  }

  private Term fraction(List<Token> above, List<Token> below) {
    if (above.size() == 1 && below.size() == 2 && isD(above.get(0)) && isD(below.get(0))) {
      Optional<String> variable = Symbols.letter(below.get(1).text());
      if (variable.isPresent()) {
        Term body = adjacent();
        if (body.is(Kind.ADJACENT)
            || (at < tokens.size() && !tokens.get(at).text().matches("[-+]"))) {
          throw new Unreadable("it does not show how far the derivative reaches");
        }
        return new Term(Kind.DERIVATIVE, variable.get(), List.of(body));
      }
    }
    return Term.of(Kind.DIVIDE, parse(above), parse(below));
  }

  private static boolean isD(Token token) {
    return token.is("d") || token.is("\\partial") || token.is("\\operatorname{d}");
  }

  private Term enclosed(Token opening) {
    if (opening.is("\\{") && at < tokens.size() && tokens.get(at).is("\\begin{array}")) {
      return Tables.cases(inside(next()));
    }
    List<Token> inside = inside(opening);
    if (opening.text().startsWith("\\begin{")) {
      return Tables.environment(Symbols.content(opening), inside);
    }
    return switch (opening.text()) {
      case "{" -> parse(inside);
      case "\\lfloor" -> Term.of(Kind.FLOOR, parse(inside));
      case "\\lceil" -> Term.of(Kind.CEILING, parse(inside));
      default -> new Term(Kind.BRACKETS, opening.text(), items(inside));
    };
  }

  /** What stands between the bracket just taken and its partner. */
  private List<Token> inside(Token opening) {
    int end = Tokens.closing(tokens, at - 1);
    if (end < 0 || !tokens.get(end).is(partner(opening.text()))) {
      throw new Unreadable(Obstacles.UNMATCHED);
    }
    List<Token> inside = tokens.subList(at, end);
    at = end + 1;
    return inside;
  }

  private static String partner(String opening) {
    return switch (opening) {
      case "(" -> ")";
      case "[" -> "]";
      case "{" -> "}";
      case "\\{" -> "\\}";
      default -> opening.replace("\\begin", "\\end").replace("\\l", "\\r");
    };
  }

  private static List<Term> items(List<Token> tokens) {
    return Tokens.split(tokens, ",").stream().map(TermParser::parse).toList();
  }

  /** As TeX takes it: a group or one token, so {@code x^23} is x^2 times 3. */
  private List<Token> argument() {
    int start = at;
    Token token = next();
    if (token.is("{")) {
      return inside(token);
    }
    for (int i = token.is("\\frac") ? 2 : 0; i > 0; i--) {
      argument();
    }
    return tokens.subList(start, at);
  }

  private Term series(Kind kind) {
    List<Token> below = List.of();
    List<Token> above = List.of();
    for (int i = 0; i < 2; i++) {
      if (take("_")) {
        below = argument();
      } else if (take("^")) {
        above = argument();
      }
    }
    SeriesRange range = SeriesRange.of(below, above);
    Term body = signedProduct();
    if (kind == Kind.PRODUCT && hasTrailingConstant(body, range.index())) {
      throw new Unreadable(
          "it does not show how far the product over " + range.index() + " reaches");
    }
    return new Term(kind, range.index(), List.of(range.low(), range.high(), body));
  }

  private static boolean hasTrailingConstant(Term body, String index) {
    boolean factors = body.is(Kind.ADJACENT) || body.is(Kind.MULTIPLY) || body.text().equals("/");
    return factors
        && (!body.last().letters().contains(index) || hasTrailingConstant(body.last(), index));
  }

  private Token next() {
    if (at == tokens.size()) {
      throw new Unreadable("an operand is missing");
    }
    return tokens.get(at++);
  }

  private boolean take(String text) {
    boolean found = at < tokens.size() && tokens.get(at).is(text);
    at += found ? 1 : 0;
    return found;
  }
}
