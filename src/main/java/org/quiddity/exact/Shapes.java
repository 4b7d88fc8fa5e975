package org.quiddity.exact;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.limits.Checkpoint;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;

/** Finds the shape of a term without evaluating it: an empty sum of matrices is a zero matrix. */
final class Shapes {
  private final Claim claim;
  private final Scope root;
  private final Set<String> entered = new HashSet<>();
  private final Map<List<Object>, Shape> calls = new HashMap<>();

  private record Shape(int height, int width) {
    static final Shape SCALAR = new Shape(0, 0);

    /** That of a recursive call, which a base case settles. */
    static final Shape UNKNOWN = new Shape(-1, -1);

    boolean isMatrix() {
      return height > 0;
    }

    Shape or(Shape other) {
      return equals(UNKNOWN) ? other : this;
    }
  }

  Shapes(Claim claim, Point point) {
    this.claim = claim;
    this.root = new Scope.Root(point);
  }

  /** The value of the sum or product when it has no terms. */
  Value neutral(Expr.Series series, Scope scope) {
    Shape shape = of(series, name -> ofValue(name, scope));
    boolean sum = series.kind() == Expr.SeriesKind.SUM;
    if (!shape.isMatrix()) {
      return sum ? Fraction.ZERO : Fraction.ONE;
    }
    return sum
        ? Matrix.of(shape.height(), shape.width(), (row, column) -> Fraction.ZERO)
        : Matrix.diagonal(shape.height(), Fraction.ONE);
  }

  private Shape ofValue(String name, Scope scope) {
    if (scope.binding(name) instanceof Scope.Parameter parameter && parameter.value() == null) {
      return of(parameter.argument(), outer -> ofValue(outer, parameter.caller()));
    }
    return scope.lookUp(name) instanceof Matrix matrix
        ? new Shape(matrix.height(), matrix.width())
        : Shape.SCALAR;
  }

  private Shape of(Expr expr, Function<String, Shape> names) {
    Checkpoint.pass();
    if (expr instanceof Expr.Variable variable) {
      return names.apply(variable.name());
    } else if (expr instanceof Expr.Matrix matrix) {
      return new Shape(matrix.rows().size(), matrix.rows().get(0).size());
    } else if (expr instanceof Expr.Negate negate) {
      return of(negate.operand(), names);
    } else if (expr instanceof Expr.Binary binary) {
      Shape left = of(binary.left(), names);
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> left.equals(Shape.UNKNOWN) ? of(binary.right(), names) : left;
        case MULTIPLY -> ofProduct(left, of(binary.right(), names));
        case DIVIDE, POWER -> left;
      };
    } else if (expr instanceof Expr.Series series) {
      return of(
          series.body(), name -> name.equals(series.index()) ? Shape.SCALAR : names.apply(name));
    } else if (expr instanceof Expr.Cases cases) {
      return cases.branches().stream()
          .map(branch -> of(branch.value(), names))
          .reduce(Shape.UNKNOWN, Shape::or);
    } else if (expr instanceof Expr.Call call) {
      return ofCall(claim.definition(call), call, names);
    } else if (expr instanceof Expr.Apply apply && apply.function() == Builtin.DERIVATIVE) {
      return of(apply.arguments().get(1), names);
    }
    return Shape.SCALAR;
  }

  private static Shape ofProduct(Shape left, Shape right) {
    if (left.equals(Shape.UNKNOWN) || right.equals(Shape.UNKNOWN)) {
      return Shape.UNKNOWN;
    } else if (left.isMatrix() && right.isMatrix()) {
      return new Shape(left.height(), right.width());
    }
    return left.isMatrix() ? left : right;
  }

  private Shape ofCall(Definition definition, Expr.Call call, Function<String, Shape> names) {
    List<Shape> arguments = call.arguments().stream().map(each -> of(each, names)).toList();
    List<Object> key = List.of(call.name(), arguments);
    Shape known = calls.get(key);
    if (known != null) {
      return known;
    } else if (!entered.add(call.name())) {
      return Shape.UNKNOWN;
    }
    Shape shape =
        of(
            definition.body(),
            name -> {
              int position = definition.parameters().indexOf(name);
              return position >= 0 ? arguments.get(position) : ofValue(name, root);
            });
    entered.remove(call.name());
    if (!shape.equals(Shape.UNKNOWN)) {
      calls.put(key, shape);
    }
    return shape;
  }
}
