package org.quiddity.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;

/** A change of one token, of the kind that a misprint is. */
record Edit(Kind kind, Site site, Expr replacement) {
  private static final Expr ONE = Expr.integer(1);
  private static final Expr TWO = Expr.integer(2);
  private static final int LARGEST_EXPONENT_TRIED = 12;

  /** The likeliest first. */
  enum Kind {
    SIGN,
    NUMBER,
    OFF_BY_ONE,
    NAME,
    OMISSION
  }

  /** All edits of the tree, the likeliest first; {@code names} may stand in for one another. */
  static List<Edit> of(Expr root, List<Expr> names) {
    List<Edit> edits = new ArrayList<>();
    for (Site site : Site.in(root)) {
      Checkpoint.pass();
      if (site.position() == 0
          && site.above() instanceof Expr.Apply apply
          && apply.function() == Builtin.DERIVATIVE) {
        continue;
      }
      signs(site).forEach(each -> edits.add(new Edit(Kind.SIGN, site, each)));
      numbers(site).forEach(each -> edits.add(new Edit(Kind.NUMBER, site, each)));
      shifts(site).forEach(each -> edits.add(new Edit(Kind.OFF_BY_ONE, site, each)));
      otherNames(site, names).forEach(each -> edits.add(new Edit(Kind.NAME, site, each)));
      omissions(site).forEach(each -> edits.add(new Edit(Kind.OMISSION, site, each)));
    }
    edits.sort(Comparator.comparing(Edit::kind));
    return edits;
  }

  Expr apply() {
    return site.rootWith(replacement);
  }

  String describe() {
    return site.describe(replacement);
  }

  private static List<Expr> signs(Site site) {
    Expr node = site.node();
    if (node instanceof Expr.Negate negate) {
      return List.of(negate.operand());
    } else if (node instanceof Expr.Binary sum && isSum(sum)) {
      return List.of(
          sum.operator() == Operator.ADD
              ? sum.left().minus(sum.right())
              : sum.left().plus(sum.right()));
    }
    // Any other term or factor takes its sign from what stands before it.
    boolean signedAlready =
        site.above() instanceof Expr.Negate
            || site.isOperandOf(Operator.MULTIPLY)
            || site.isOperandOf(Operator.DIVIDE)
            || (site.above() instanceof Expr.Binary above && isSum(above) && site.position() == 1);
    return signedAlready || startsWithMinus(node) ? List.of() : List.of(new Expr.Negate(node));
  }

  private static boolean startsWithMinus(Expr expr) {
    return expr instanceof Expr.Negate
        || (expr instanceof Expr.Binary binary
            && isProduct(binary)
            && startsWithMinus(binary.left()));
  }

  private static List<Expr> numbers(Site site) {
    if (!(site.node() instanceof Expr.Literal literal)) {
      return List.of();
    }
    List<Expr> numbers = new ArrayList<>();
    numbers.add(new Expr.Literal(literal.value().add(BigDecimal.ONE)));
    if (literal.value().compareTo(BigDecimal.ONE) >= 0) {
      numbers.add(new Expr.Literal(literal.value().subtract(BigDecimal.ONE)));
    }
    for (int small = 0; site.isInIntegerPlace() && small <= LARGEST_EXPONENT_TRIED; small++) {
      if (!numbers.contains(Expr.integer(small)) && !literal.equals(Expr.integer(small))) {
        numbers.add(Expr.integer(small));
      }
    }
    return numbers;
  }

  /** Where there is a number to change instead, {@link #numbers} does it more neatly. */
  private static List<Expr> shifts(Site site) {
    Expr node = site.node();
    boolean hasNumber =
        node instanceof Expr.Literal
            || (node instanceof Expr.Binary sum
                && isSum(sum)
                && sum.right() instanceof Expr.Literal);
    boolean shiftable = site.isIntegerPlace() || site.above() instanceof Expr.Call;
    return shiftable && !hasNumber ? List.of(node.plus(ONE), node.minus(ONE)) : List.of();
  }

  private static List<Expr> otherNames(Site site, List<Expr> names) {
    // Putting one let for another as a whole side is no misprint, and makes any step true.
    if (!isName(site.node()) || (site.above() == null && site.node() instanceof Expr.Call)) {
      return List.of();
    }
    List<Expr> others = new ArrayList<>(names);
    site.indices().forEach(index -> others.add(new Expr.Variable(index)));
    return others.stream().filter(other -> !other.equals(site.node())).distinct().toList();
  }

  /** A coefficient or an exponent 2 that was left out. */
  private static List<Expr> omissions(Site site) {
    Expr node = site.node();
    boolean bracket =
        node instanceof Expr.Binary sum
            && isSum(sum)
            && site.above() instanceof Expr.Binary above
            && isProduct(above);
    boolean base = site.isOperandOf(Operator.POWER) && site.position() == 0;
    List<Expr> omissions = new ArrayList<>();
    if ((isName(node) || bracket) && !base) {
      omissions.add(node.pow(TWO));
    }
    boolean power = node instanceof Expr.Binary binary && binary.operator() == Operator.POWER;
    if (isName(node) || bracket || power) {
      omissions.add(TWO.times(node));
    }
    return omissions;
  }

  private static boolean isName(Expr expr) {
    return expr instanceof Expr.Variable
        || (expr instanceof Expr.Call call && call.arguments().isEmpty());
  }

  private static boolean isSum(Expr.Binary binary) {
    return binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT;
  }

  private static boolean isProduct(Expr.Binary binary) {
    return binary.operator() == Operator.MULTIPLY || binary.operator() == Operator.DIVIDE;
  }
}
