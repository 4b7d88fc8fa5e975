package org.quiddity.latex.reading;

import java.util.List;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/** The claim language's names for a paper's symbols. Different symbols get different names. */
final class Names {
  private Names() {}

  /** What a declaration of this name covers: {@code c_1} declares every {@code c_i}. */
  static String family(Term name) {
    return name.is(Kind.SUBSCRIPT) ? family(name.part(0)) + "_" : name.text();
  }

  /** A name or a family as a message shows it. */
  static String shown(String name) {
    return name.replaceFirst("_+$", "");
  }

  /** Such as {@code c_1} and {@code a_n_plus_1}. */
  static String subscripted(String base, List<Expr> subscripts) {
    StringBuilder name = new StringBuilder(base);
    for (Expr subscript : subscripts) {
      name.append('_');
      Printer.print(subscript).chars().forEach(c -> name.append(spell((char) c)));
    }
    return name.toString();
  }

  private static String spell(char c) {
    return switch (c) {
      case ' ' -> "";
      case '+' -> "_plus_";
      case '-' -> "_minus_";
      case '*' -> "_times_";
      case '/' -> "_over_";
      case '^' -> "_to_";
      case '(', '[' -> "_of_";
      case ')', ']' -> "_end";
      case ',' -> "_and_";
      case '.' -> "_point_";
      default -> String.valueOf(c);
    };
  }
}
