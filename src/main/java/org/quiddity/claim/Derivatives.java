package org.quiddity.claim;

import java.math.BigDecimal;
import java.util.Optional;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.SeriesKind;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Trees;

/**
 * Formal derivatives of scalar expressions, by the sum, product, quotient and power rules. The
 * result is right wherever both it and the body are defined; that of x^n is n*x^(n - 1), which for
 * a symbolic n is undefined at x = n = 0.
 */
public final class Derivatives {
  private static final Expr ZERO = Expr.integer(0);
  private static final Expr ONE = Expr.integer(1);

  private Derivatives() {}

  /** Takes a body that the parser accepts in {@code derivative(variable, body)}. */
  public static Expr of(Expr body, String variable) {
    Checkpoint.pass();
    if (body instanceof Expr.Variable x) {
      return x.name().equals(variable) ? ONE : ZERO;
    } else if (body instanceof Expr.Negate negate) {
      return minus(ZERO, of(negate.operand(), variable));
    } else if (body instanceof Expr.Binary binary) {
      return ofBinary(binary, variable);
    } else if (body instanceof Expr.Series series) {
      return series.index().equals(variable) ? ZERO : ofSeries(series, variable);
    } else if (body instanceof Expr.Apply inner && isDerivative(inner)) {
      String first = ((Expr.Variable) inner.arguments().get(0)).name();
      return of(of(inner.arguments().get(1), first), variable);
    } else if (obstacle(body, variable).isPresent()) {
      throw new IllegalArgumentException("no derivative of " + Printer.print(body));
    }
    return ZERO;
  }

  /** The first part of the body to which no rule applies. */
  static Optional<Expr> obstacle(Expr body, String variable) {
    if (body instanceof Expr.Call
        || body instanceof Expr.Cases
        || body instanceof Expr.Matrix
        || (body instanceof Expr.Apply apply
            && !isDerivative(apply)
            && Trees.freeVariables(body).contains(variable))) {
      return Optional.of(body);
    }
    for (Expr child : Trees.children(body)) {
      Optional<Expr> found = obstacle(child, variable);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean isDerivative(Expr.Apply apply) {
    return apply.function() == Builtin.DERIVATIVE;
  }

  private static Expr ofBinary(Expr.Binary binary, String variable) {
    Expr u = binary.left();
    Expr v = binary.right();
    Expr du = of(u, variable);
    Expr dv = of(v, variable);
    return switch (binary.operator()) {
      case ADD -> plus(du, dv);
      case SUBTRACT -> minus(du, dv);
      case MULTIPLY -> plus(times(du, v), times(u, dv));
      case DIVIDE ->
          dv.equals(ZERO)
              ? over(du, v)
              : over(minus(times(du, v), times(u, dv)), v.pow(Expr.integer(2)));
      case POWER -> {
        if (!dv.equals(ZERO)) {
          throw new IllegalArgumentException(variable + " stands in an exponent");
        }
        yield times(times(v, u.pow(lessOne(v))), du);
      }
    };
  }

  private static Expr lessOne(Expr exponent) {
    return exponent instanceof Expr.Literal n && n.value().compareTo(BigDecimal.ONE) >= 0
        ? new Expr.Literal(n.value().subtract(BigDecimal.ONE))
        : exponent.minus(ONE);
  }

  /** For a product: the sum over j of the factors before j, the derivative at j, those after. */
  private static Expr ofSeries(Expr.Series series, String variable) {
    Expr term = of(series.body(), variable);
    if (term.equals(ZERO)) {
      return ZERO;
    } else if (series.kind() == SeriesKind.SUM) {
      return new Expr.Series(SeriesKind.SUM, series.index(), series.low(), series.high(), term);
    }
    String name = series.index() + "'";
    while (Trees.freeVariables(series).contains(name)) {
      name += "'";
    }
    Expr j = new Expr.Variable(name);
    Expr factors =
        product(series, series.low(), j.minus(ONE), series.body())
            .times(product(series, j, j, term))
            .times(product(series, j.plus(ONE), series.high(), series.body()));
    return new Expr.Series(SeriesKind.SUM, name, series.low(), series.high(), factors);
  }

  private static Expr product(Expr.Series like, Expr low, Expr high, Expr body) {
    return new Expr.Series(SeriesKind.PRODUCT, like.index(), low, high, body);
  }

  private static Expr plus(Expr a, Expr b) {
    return a.equals(ZERO) ? b : b.equals(ZERO) ? a : a.plus(b);
  }

  private static Expr minus(Expr a, Expr b) {
    return b.equals(ZERO) ? a : a.equals(ZERO) ? new Expr.Negate(b) : a.minus(b);
  }

  private static Expr times(Expr a, Expr b) {
    if (a.equals(ZERO) || b.equals(ZERO)) {
      return ZERO;
    }
    return a.equals(ONE) ? b : b.equals(ONE) ? a : a.times(b);
  }

  private static Expr over(Expr a, Expr b) {
    return a.equals(ZERO) ? ZERO : a.over(b);
  }
}
