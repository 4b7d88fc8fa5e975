package org.quiddity.latex.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A formula as it is printed. What it means is still open: {@code f(x)} is two factors side by
 * side, and {@code n_j} a letter with a subscript.
 */
public record Term(Kind kind, String text, List<Term> parts) {
  public Term {
    parts = List.copyOf(parts);
  }

  /** Each says what the text and the parts are. */
  public enum Kind {
    /** The digits. */
    NUMBER,
    /** The name in ASCII, with accents and primes. */
    LETTER,
    /** An operator's name, such as "sin". */
    WORD,
    DOTS,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** "/" if it is written with a slash. */
    DIVIDE,
    POWER,
    FACTORIAL,
    BINOMIAL,
    FLOOR,
    CEILING,
    /** Factors with no sign between them. */
    ADJACENT,
    /** The opening bracket; the items between commas. */
    BRACKETS,
    /** The base, and then the subscripts. */
    SUBSCRIPT,
    /** The function, and then the arguments. The parser leaves these as {@link #ADJACENT}. */
    CALL,
    /** The index; the lower bound, the upper bound and the body. */
    SUM,
    PRODUCT,
    /** The variable; the body. */
    DERIVATIVE,
    /** The rows. */
    MATRIX,
    ROW,
    DETERMINANT,
    /** A guard and its value, for each branch. */
    CASES,
    /** The relation's token; both sides. */
    COMPARE,
    /** "even" or "odd"; the operand. */
    PARITY,
    /** Conditions that all hold. */
    ALL
  }

  public static Term of(Kind kind, Term... parts) {
    return new Term(kind, "", List.of(parts));
  }

  public static Term number(long value) {
    Term magnitude = new Term(Kind.NUMBER, Long.toString(Math.abs(value)), List.of());
    return value < 0 ? of(Kind.NEGATE, magnitude) : magnitude;
  }

  public static Term compare(Term left, String relation, Term right) {
    return new Term(Kind.COMPARE, relation, List.of(left, right));
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public Term part(int index) {
    return parts.get(index);
  }

  public Term last() {
    return parts.get(parts.size() - 1);
  }

  public Term map(UnaryOperator<Term> change) {
    return new Term(kind, text, parts.stream().map(change).toList());
  }

  /** A letter or operator name, with or without subscripts. */
  public boolean isName() {
    return is(Kind.LETTER) || is(Kind.WORD) || (is(Kind.SUBSCRIPT) && part(0).isName());
  }

  public boolean isSeries() {
    return is(Kind.SUM) || is(Kind.PRODUCT);
  }

  public boolean isParentheses() {
    return is(Kind.BRACKETS) && text.equals("(");
  }

  /** What is left without exponents and factorial signs. */
  public Term base() {
    return is(Kind.POWER) || is(Kind.FACTORIAL) ? part(0).base() : this;
  }

  /** This term and all below it. */
  public Stream<Term> all() {
    Stream.Builder<Term> all = Stream.builder();
    addTo(all);
    return all.build();
  }

  private void addTo(Stream.Builder<Term> all) {
    all.add(this);
    parts.forEach(part -> part.addTo(all));
  }

  /** The letters that no sum or product within the term binds. */
  public Set<String> letters() {
    Set<String> letters = new LinkedHashSet<>();
    if (is(Kind.LETTER)) {
      letters.add(text);
    }
    for (int i = 0; i < parts.size(); i++) {
      Set<String> inPart = parts.get(i).letters();
      if (isSeries() && i == 2) {
        inPart.remove(text);
      }
      letters.addAll(inPart);
    }
    return letters;
  }
}
