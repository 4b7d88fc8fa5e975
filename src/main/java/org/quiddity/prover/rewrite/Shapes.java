package org.quiddity.prover.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quiddity.claim.Claim;
import org.quiddity.limits.Checkpoint;
import org.quiddity.prover.algebra.Matrix;
import org.quiddity.prover.algebra.Value;
import org.quiddity.syntax.Expr;

/** Finds the rows and columns of an expression without reading it. */
public final class Shapes {
  private final Claim claim;
  private final Map<String, Expr> bindings;
  private final Map<List<Object>, Shape> calls = new HashMap<>();

  /** A scalar has no rows. */
  record Shape(int rows, int columns) {
    static final Shape SCALAR = new Shape(0, 0);

    /** That of a recursive call, which a base case settles. */
    private static final Shape UNKNOWN = new Shape(-1, -1);

    static Shape of(Value value) {
      return value instanceof Matrix matrix ? new Shape(matrix.rows(), matrix.columns()) : SCALAR;
    }

    boolean isMatrix() {
      return rows > 0;
    }

    private Shape or(Shape other) {
      return equals(UNKNOWN) ? other : this;
    }

    private Shape times(Shape other) {
      if (equals(UNKNOWN) || other.equals(UNKNOWN)) {
        return UNKNOWN;
      }
      return new Shape(isMatrix() ? rows : other.rows, other.isMatrix() ? other.columns : columns);
    }
  }

  /** The bindings include the values of the {@code for} variables, which may be matrices. */
  public Shapes(Claim claim, Map<String, Expr> bindings) {
    this.claim = claim;
    this.bindings = bindings;
  }

  public boolean isMatrix(Expr expr) {
    return of(expr, Map.of()).isMatrix();
  }

  Shape of(Expr expr, Map<String, Shape> locals) {
    Checkpoint.pass();
    if (expr instanceof Expr.Variable variable) {
      return locals.getOrDefault(
          variable.name(),
          bindings.get(variable.name()) instanceof Expr.Matrix m ? of(m, locals) : Shape.SCALAR);
    } else if (expr instanceof Expr.Matrix matrix) {
      return new Shape(matrix.rows().size(), matrix.rows().get(0).size());
    } else if (expr instanceof Expr.Negate negate) {
      return of(negate.operand(), locals);
    } else if (expr instanceof Expr.Binary binary) {
      Shape left = of(binary.left(), locals);
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> left.or(of(binary.right(), locals));
        case MULTIPLY -> left.times(of(binary.right(), locals));
        case DIVIDE, POWER -> left;
      };
    } else if (expr instanceof Expr.Series series) {
      Map<String, Shape> inside = new HashMap<>(locals);
      inside.put(series.index(), Shape.SCALAR);
      return of(series.body(), inside);
    } else if (expr instanceof Expr.Cases cases) {
      return cases.branches().stream()
          .map(branch -> of(branch.value(), locals))
          .reduce(Shape.UNKNOWN, Shape::or);
    }
    return expr instanceof Expr.Call call ? ofCall(call, locals) : Shape.SCALAR;
  }

  private Shape ofCall(Expr.Call call, Map<String, Shape> locals) {
    Claim.Definition definition = claim.definition(call);
    Map<String, Shape> parameters = new HashMap<>();
    for (int at = 0; at < definition.parameters().size(); at++) {
      parameters.put(definition.parameters().get(at), of(call.arguments().get(at), locals));
    }
    List<Object> key = List.of(call.name(), parameters);
    Shape shape = calls.putIfAbsent(key, Shape.UNKNOWN);
    if (shape == null) {
      shape = of(definition.body(), parameters);
      // What is unknown inside a recursion may be known from outside it.
      calls.put(key, shape);
      calls.remove(key, Shape.UNKNOWN);
    }
    return shape;
  }
}
