package org.quiddity.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Predicate;

/**
 * Typesets a tree as it was written. Nothing is reordered or simplified, and there are brackets
 * wherever a reader could otherwise take the formula for another.
 */
final class MathMl {
  static final MathMl PLAIN = new MathMl(Set.of());

  private static final String MINUS = "−";
  private static final Box INVISIBLE_TIMES = Box.token("mo", "", "\u2062", 0);
  private static final Box APPLIED_TO = Box.token("mo", "", "\u2061", 0);

  private final Set<Expr> highlighted;

  /** Takes the nodes to highlight, as an identity set. */
  MathMl(Set<Expr> highlighted) {
    this.highlighted = highlighted;
  }

  Flow of(Expr expr) {
    Flow flow = unmarked(expr);
    return isHighlighted(expr) ? flow.highlighted() : flow;
  }

  private boolean isHighlighted(Expr expr) {
    return !highlighted.isEmpty() && highlighted.contains(expr);
  }

  private Flow unmarked(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return Flow.of(Box.number(literal.value().toPlainString()));
    } else if (expr instanceof Expr.Variable variable) {
      return Flow.of(Names.typeset(variable.name()));
    } else if (expr instanceof Expr.RingName ring) {
      return Flow.of(Box.text(ring.text()));
    } else if (expr instanceof Expr.Negate negate) {
      return term(negate.operand()).startingWith(Box.prefix(MINUS));
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> sum(binary);
        case MULTIPLY -> product(binary);
        case DIVIDE -> Flow.of(fraction("", of(binary.left()), of(binary.right())));
        case POWER -> power(binary);
      };
    } else if (expr instanceof Expr.Series series) {
      return series(series);
    } else if (expr instanceof Expr.Matrix matrix) {
      return Flow.of(matrix(matrix));
    } else if (expr instanceof Expr.Call call) {
      return application(Names.typeset(call.name()), call.arguments());
    } else if (expr instanceof Expr.Apply apply) {
      return builtin(apply.function(), apply.arguments());
    }
    return Flow.of(cases((Expr.Cases) expr));
  }

  private Flow bracketedIf(boolean needed, Expr expr) {
    return needed ? of(expr).bracketed() : of(expr);
  }

  /** What follows a sign. */
  private Flow term(Expr expr) {
    return bracketedIf(Shapes.isSum(expr) || Shapes.startsWithMinus(expr), expr);
  }

  private Flow sum(Expr.Binary last) {
    Deque<Flow> terms = new ArrayDeque<>();
    Expr rest = last;
    do {
      Expr.Binary sum = (Expr.Binary) rest;
      Flow sign = Flow.of(Box.infix(sum.operator() == Operator.ADD ? "+" : MINUS));
      sign = isHighlighted(sum.right()) ? sign.highlighted() : sign;
      terms.push(term(sum.right()).startingWith(sign.whole()));
      rest = sum.left();
    } while (Shapes.isSum(rest) && !isHighlighted(rest));
    terms.push(of(rest));
    return Flow.concat(List.copyOf(terms));
  }

  private Flow product(Expr.Binary last) {
    Deque<Flow> factors = new ArrayDeque<>();
    Expr rest = last;
    do {
      Expr.Binary product = (Expr.Binary) rest;
      Expr factor = product.right();
      boolean bracketed =
          Shapes.isSum(factor)
              || Shapes.is(Operator.MULTIPLY, factor)
              || factor instanceof Expr.Negate
              || (!factors.isEmpty() && Shapes.runsOn(factor));
      Box times =
          Shapes.needsDot(product.left(), factor, bracketed) ? Box.infix("⋅") : INVISIBLE_TIMES;
      factors.push(bracketedIf(bracketed, factor).startingWith(times));
      rest = product.left();
    } while (Shapes.is(Operator.MULTIPLY, rest) && !isHighlighted(rest));
    factors.push(bracketedIf(Shapes.isSum(rest) || Shapes.runsOn(rest), rest));
    return Flow.concat(List.copyOf(factors)).compact();
  }

  private static Box fraction(String attributes, Flow above, Flow below) {
    return Box.stacked(
        "mfrac", attributes, List.of(above.folded(Flow.WIDE), below.folded(Flow.WIDE)));
  }

  private Flow power(Expr.Binary power) {
    Box base = bracketedIf(!Shapes.isClosed(power.left()), power.left()).folded(Flow.WIDE);
    return Flow.of(Box.scripted("msup", base, of(power.right()).whole()));
  }

  private Flow series(Expr.Series series) {
    Box sign = Box.prefix(series.kind() == Expr.SeriesKind.SUM ? "∑" : "∏");
    Box from = Box.beside(Names.typeset(series.index()), Box.infix("="), of(series.low()).whole());
    Box to = of(series.high()).whole();
    return term(series.body())
        .startingWith(
            Box.stacked("munderover", "", List.of(sign, from.tight().row(), to.tight().row())));
  }

  private Box matrix(Expr.Matrix matrix) {
    List<Box> rows = new ArrayList<>();
    for (List<Expr> row : matrix.rows()) {
      int cellWidth = Flow.WIDE / row.size();
      List<Box> cells = row.stream().map(e -> of(e).folded(cellWidth).in("mtd", "")).toList();
      rows.add(Box.beside(cells).in("mtr", ""));
    }
    return Box.stacked("mtable", "", rows).between("(", ")");
  }

  private Box cases(Expr.Cases cases) {
    List<Box> rows = new ArrayList<>();
    for (Expr.Branch branch : cases.branches()) {
      Flow guard =
          branch.guard().equals(Predicate.ALWAYS)
              ? Flow.of(Box.text("otherwise"))
              : of(branch.guard()).startingWith(Box.text("if "));
      Box when = guard.folded(Flow.WIDE / 2);
      Box value = of(branch.value()).folded(Flow.WIDE - when.width());
      rows.add(Box.beside(value.in("mtd", ""), when.in("mtd", "")).in("mtr", ""));
    }
    Box table = Box.stacked("mtable", " class=\"cases\"", rows);
    return Box.beside(Box.fence("{", ""), table).row();
  }

  private Flow application(Box function, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return Flow.of(function);
    }
    return Flow.listed(arguments.stream().map(this::of).toList())
        .bracketed()
        .startingWith(Box.beside(function, APPLIED_TO));
  }

  private Flow builtin(Builtin function, List<Expr> arguments) {
    Expr first = arguments.get(0);
    return switch (function) {
      case FACTORIAL ->
          bracketedIf(!Shapes.isClosed(first), first)
              .endingWith(Box.token("mo", " form=\"postfix\"", "!", 1));
      case BINOMIAL ->
          Flow.of(
              fraction(" linethickness=\"0\"", of(first), of(arguments.get(1))).between("(", ")"));
      case ABS, SIZE -> of(first).between("|", "|");
      case FLOOR -> of(first).between("⌊", "⌋");
      case DERIVATIVE -> {
        Box partial = Box.token("mi", " mathvariant=\"normal\"", "∂", 1);
        Box operator = fraction("", Flow.of(partial), of(first).startingWith(partial));
        yield of(arguments.get(1)).bracketed().startingWith(operator);
      }
      default -> application(Box.identifier(function.spelling()), arguments);
    };
  }

  Flow of(Predicate predicate) {
    if (predicate instanceof Predicate.Compare compare) {
      return of(compare.left()).then(relationAndRight(compare)).compact();
    } else if (predicate instanceof Predicate.Parity parity) {
      return of(parity.operand()).endingWith(Box.text(parity.even() ? " even" : " odd")).compact();
    } else if (predicate instanceof Predicate.Unit unit) {
      return of(unit.operand()).endingWith(Box.text(" a unit")).compact();
    } else if (predicate instanceof Predicate.Not not) {
      return of(not.operand()).bracketed().startingWith(Box.text("not "));
    } else if (predicate instanceof Predicate.All all) {
      return joined(all.operands(), true);
    }
    return joined(((Predicate.Any) predicate).operands(), false);
  }

  private Flow joined(List<Predicate> operands, boolean all) {
    if (operands.isEmpty()) {
      return Flow.of(Box.text(all ? "always" : "never"));
    }
    List<Flow> parts = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Predicate operand = operands.get(i);
      if (all
          && i > 0
          && operands.get(i - 1) instanceof Predicate.Compare before
          && operand instanceof Predicate.Compare compare
          && before.right().equals(compare.left())) {
        parts.add(relationAndRight(compare));
        continue;
      }
      boolean mixed = all ? operand instanceof Predicate.Any : operand instanceof Predicate.All;
      Flow part = mixed ? of(operand).bracketed() : of(operand);
      parts.add(i == 0 ? part : part.startingWith(Box.text(all ? " and " : " or ")));
    }
    return Flow.concat(parts).compact();
  }

  private Flow relationAndRight(Predicate.Compare compare) {
    String symbol =
        switch (compare.relation()) {
          case UNEQUAL -> "≠";
          case AT_MOST -> "≤";
          case AT_LEAST -> "≥";
          case EQUAL, LESS, GREATER -> compare.relation().symbol();
        };
    return of(compare.right()).startingWith(Box.infix(symbol));
  }
}
