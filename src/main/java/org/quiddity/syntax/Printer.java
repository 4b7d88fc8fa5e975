package org.quiddity.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.quiddity.limits.DeepStack;

/** Writes trees in the claim language, with just the brackets needed to read them back the same. */
public final class Printer {
  private static final int SUM = 1;
  private static final int TERM = 2;
  private static final int UNARY = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  /** Below this depth any thread's stack will do, which spares starting a deep one. */
  private static final int SHALLOW = 200;

  private final StringBuilder out = new StringBuilder();
  private int depth;

  private Printer() {}

  public static String print(Expr expr) {
    return new Printer().write(expr, SUM).out.toString();
  }

  public static String print(Predicate predicate) {
    return new Printer().write(predicate).out.toString();
  }

  /** Text as a string of the claim language, on one line. */
  public static String quote(String text) {
    return '"' + Text.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private Printer write(Expr expr, int least) {
    if (++depth == SHALLOW) {
      DeepStack.call(() -> writeBracketed(expr, least));
    } else {
      writeBracketed(expr, least);
    }
    depth--;
    return this;
  }

  private Printer writeBracketed(Expr expr, int least) {
    return precedence(expr) < least ? text("(").writeBare(expr).text(")") : writeBare(expr);
  }

  private Printer writeBare(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return text(literal.value().toPlainString());
    } else if (expr instanceof Expr.Variable variable) {
      return text(variable.name());
    } else if (expr instanceof Expr.RingName ring) {
      return text(quote(ring.text()));
    } else if (expr instanceof Expr.Negate negate) {
      return text("-").write(negate.operand(), POWER);
    } else if (expr instanceof Expr.Binary binary) {
      return writeBinary(binary);
    } else if (expr instanceof Expr.Series series) {
      text(series.kind() == Expr.SeriesKind.SUM ? "sum(" : "product(").text(series.index());
      return list(", ", List.of(series.low(), series.high(), series.body()), ")");
    } else if (expr instanceof Expr.Matrix matrix) {
      return text("[").join(matrix.rows(), ", ", row -> list("[", row, "]")).text("]");
    } else if (expr instanceof Expr.Call call) {
      text(call.name());
      return call.arguments().isEmpty() ? this : list("(", call.arguments(), ")");
    } else if (expr instanceof Expr.Apply apply) {
      return text(apply.function().spelling()).list("(", apply.arguments(), ")");
    }
    return text("cases(").join(((Expr.Cases) expr).branches(), ", ", this::writeBranch).text(")");
  }

  private void writeBranch(Expr.Branch branch) {
    if (branch.guard().equals(Predicate.ALWAYS)) {
      text("else");
    } else {
      write(branch.guard());
    }
    text(": ").write(branch.value(), SUM);
  }

  private Printer writeBinary(Expr.Binary binary) {
    Expr left = binary.left();
    Expr right = binary.right();
    int summand = right instanceof Expr.Negate ? ATOM : TERM;
    return switch (binary.operator()) {
      case ADD -> write(left, SUM).text(" + ").write(right, summand);
      case SUBTRACT -> write(left, SUM).text(" - ").write(right, summand);
      case MULTIPLY -> write(left, TERM).text("*").write(right, POWER);
      case DIVIDE -> write(left, TERM).text("/").write(right, POWER);
      case POWER -> write(left, ATOM).text("^").write(right, ATOM);
    };
  }

  private static int precedence(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> SUM;
        case MULTIPLY, DIVIDE -> TERM;
        case POWER -> POWER;
      };
    }
    return expr instanceof Expr.Negate ? UNARY : ATOM;
  }

  private Printer write(Predicate predicate) {
    if (predicate instanceof Predicate.Compare compare) {
      return write(compare.left(), SUM).writeLink(compare);
    } else if (predicate instanceof Predicate.Parity parity) {
      return list(parity.even() ? "even(" : "odd(", List.of(parity.operand()), ")");
    } else if (predicate instanceof Predicate.Unit unit) {
      return list("unit(", List.of(unit.operand()), ")");
    } else if (predicate instanceof Predicate.Not not) {
      return text("not ").writeOperand(not.operand(), false);
    } else if (predicate instanceof Predicate.Any any) {
      return any.operands().isEmpty()
          ? text("0 = 1")
          : join(any.operands(), " or ", p -> writeOperand(p, true));
    }
    List<Predicate> operands = ((Predicate.All) predicate).operands();
    if (isChain(operands)) {
      write(operands.get(0));
      operands.stream().skip(1).forEach(link -> writeLink((Predicate.Compare) link));
      return this;
    }
    return operands.isEmpty()
        ? text("0 = 0")
        : join(operands, " and ", p -> writeOperand(p, false));
  }

  private Printer writeLink(Predicate.Compare compare) {
    return text(" " + compare.relation().symbol() + " ").write(compare.right(), SUM);
  }

  private Printer writeOperand(Predicate operand, boolean ofDisjunction) {
    boolean bracketed =
        operand instanceof Predicate.Any
            || (!ofDisjunction && operand instanceof Predicate.All all && !isChain(all.operands()));
    return bracketed ? text("(").write(operand).text(")") : write(operand);
  }

  private static boolean isChain(List<Predicate> links) {
    for (int i = 1; i < links.size(); i++) {
      if (!(links.get(i - 1) instanceof Predicate.Compare before
          && links.get(i) instanceof Predicate.Compare after
          && print(before.right()).equals(print(after.left())))) {
        return false;
      }
    }
    return links.size() > 1;
  }

  private Printer list(String opening, List<Expr> items, String closing) {
    return text(opening).join(items, ", ", item -> write(item, SUM)).text(closing);
  }

  private <T> Printer join(List<T> items, String separator, Consumer<T> writer) {
    for (int i = 0; i < items.size(); i++) {
      text(i == 0 ? "" : separator);
      writer.accept(items.get(i));
    }
    return this;
  }

  private Printer text(String text) {
    out.append(text);
    return this;
  }
}
