package org.quiddity.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Places;
import org.quiddity.syntax.Places.Place;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Trees;

/**
 * Reports scalars, matrices and rings that do not fit together. Where a shape depends on values, as
 * with recursion, nothing is reported and evaluation decides.
 */
final class Shapes {
  private static final Shape UNKNOWN = new Shape(-2, -2);
  private static final Shape RING = new Shape(-1, -1);
  private static final Shape SCALAR = new Shape(0, 0);

  /** Past so many distinct uses of defs, further ones are left to evaluation. */
  private static final int MAX_USES = 10_000;

  private final Claim claim;
  private final Places places;
  private final Diagnostics errors;
  private final Map<String, Shape> rangeShapes = new HashMap<>();
  private final Map<Use, Shape> uses = new HashMap<>();

  private record Shape(int rows, int columns) {
    boolean isMatrix() {
      return rows > 0;
    }

    String describe() {
      return isMatrix()
          ? "a " + rows + " by " + columns + " matrix"
          : equals(RING) ? "a ring" : "a scalar";
    }
  }

  private record Use(String name, List<Shape> arguments) {}

  Shapes(Claim claim, Places places, Diagnostics errors) {
    this.claim = claim;
    this.places = places;
    this.errors = errors;
  }

  /** Takes the place of each step's equals sign. */
  void check(List<Place> equalsSigns) {
    Place first = equalsSigns.get(0);
    for (Claim.Range range : claim.ranges()) {
      List<Shape> values = shapes(Formulas.of(range), Map.of(), first);
      rangeShapes.put(range.variable(), common(values));
    }
    for (Predicate hypothesis : claim.hypotheses()) {
      shapes(Trees.operands(hypothesis), Map.of(), first);
    }
    for (Claim.Step step : claim.steps()) {
      Place sign = equalsSigns.get(step.number() - 1);
      alike(shape(step.left(), Map.of(), sign), shape(step.right(), Map.of(), sign), "equal", sign);
    }
  }

  private List<Shape> shapes(List<Expr> list, Map<String, Shape> bound, Place outer) {
    List<Shape> shapes = new ArrayList<>();
    for (Expr expr : list) {
      shapes.add(shape(expr, bound, outer));
    }
    return shapes;
  }

  /** A mistake inside one of the file's defs is reported at the claim's call of it. */
  private Shape shape(Expr expr, Map<String, Shape> bound, Place outer) {
    Place place = places.of(expr).orElse(outer);
    if (expr instanceof Expr.Variable x) {
      return bound.getOrDefault(x.name(), rangeShapes.getOrDefault(x.name(), SCALAR));
    } else if (expr instanceof Expr.Series series) {
      return series(series, bound, place);
    } else if (expr instanceof Expr.Cases cases) {
      List<Expr> values = cases.branches().stream().map(Expr.Branch::value).toList();
      return common(shapes(values, bound, place));
    }
    List<Shape> parts = shapes(Trees.children(expr), bound, place);
    if (expr instanceof Expr.Binary binary) {
      return binary(binary.operator(), parts.get(0), parts.get(1), place);
    } else if (expr instanceof Expr.Matrix matrix) {
      parts.forEach(entry -> require(SCALAR, entry, "an entry of a matrix", place));
      return new Shape(matrix.rows().size(), matrix.rows().get(0).size());
    } else if (expr instanceof Expr.Call call) {
      return call(claim.definition(call), parts, place);
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply, parts, place);
    }
    return expr instanceof Expr.Negate
        ? parts.get(0)
        : expr instanceof Expr.RingName ? RING : SCALAR;
  }

  private Shape series(Expr.Series series, Map<String, Shape> bound, Place place) {
    require(SCALAR, shape(series.low(), bound, place), "a bound", place);
    require(SCALAR, shape(series.high(), bound, place), "a bound", place);
    Map<String, Shape> inner = new HashMap<>(bound);
    inner.put(series.index(), SCALAR);
    Shape body = shape(series.body(), inner, place);
    return series.kind() == Expr.SeriesKind.SUM ? body : product(body, body, place);
  }

  private Shape call(Definition definition, List<Shape> arguments, Place place) {
    Use use = new Use(definition.name(), arguments);
    Shape known = uses.putIfAbsent(use, UNKNOWN);
    if (known != null || uses.size() > MAX_USES) {
      return known == null ? UNKNOWN : known;
    }
    Map<String, Shape> bound = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bound.put(definition.parameters().get(i), arguments.get(i));
    }
    Shape shape = shape(definition.body(), bound, place);
    uses.put(use, shape);
    return shape;
  }

  private Shape apply(Expr.Apply apply, List<Shape> arguments, Place place) {
    String role = "the argument of " + apply.function().spelling();
    Shape first = arguments.get(0);
    switch (apply.function()) {
      case DET -> {
        if (!first.equals(UNKNOWN) && (!first.isMatrix() || first.rows() != first.columns())) {
          report(place, "det takes a square matrix, not " + first.describe());
        }
      }
      case ENTRY -> {
        if (!first.equals(UNKNOWN) && !first.isMatrix()) {
          report(place, "entry takes a matrix, not " + first.describe());
        }
      }
      case SIZE,
          RESIDUE_FIELD,
          IMAGE,
          ELEMENT,
          IDEAL_ELEMENT,
          CYCLES,
          IDEAL_CYCLES,
          CYCLES_WITH_SECOND ->
          require(RING, first, "the first argument of " + apply.function().spelling(), place);
      default -> arguments.forEach(argument -> require(SCALAR, argument, role, place));
    }
    return switch (apply.function()) {
      case INTEGERS_MOD, RESIDUE_FIELD -> RING;
      default -> SCALAR;
    };
  }

  private Shape binary(Expr.Operator operator, Shape left, Shape right, Place place) {
    if (left.equals(RING) || right.equals(RING)) {
      return report(place, "a ring is not a number");
    }
    return switch (operator) {
      case ADD, SUBTRACT -> alike(left, right, "be added to", place);
      case MULTIPLY -> product(left, right, place);
      case DIVIDE ->
          right.isMatrix()
              ? report(place, "a matrix cannot be a divisor")
              : product(left, right, place);
      case POWER -> {
        require(SCALAR, right, "an exponent", place);
        yield left.rows() == left.columns()
            ? left
            : report(place, left.describe() + " has no powers, as it is not square");
      }
    };
  }

  private Shape product(Shape left, Shape right, Place place) {
    if (left.equals(UNKNOWN) || right.equals(UNKNOWN)) {
      return UNKNOWN;
    } else if (!left.isMatrix() || !right.isMatrix()) {
      return left.isMatrix() ? left : right;
    }
    return left.columns() == right.rows()
        ? new Shape(left.rows(), right.columns())
        : report(place, left.describe() + " cannot be multiplied by " + right.describe());
  }

  private Shape alike(Shape left, Shape right, String verb, Place place) {
    if (left.equals(UNKNOWN) || right.equals(UNKNOWN)) {
      return UNKNOWN;
    }
    return left.equals(right)
        ? left
        : report(place, left.describe() + " cannot " + verb + " " + right.describe());
  }

  private void require(Shape wanted, Shape found, String role, Place place) {
    if (!found.equals(UNKNOWN) && !found.equals(wanted)) {
      report(place, role + " must be " + wanted.describe() + ", not " + found.describe());
    }
  }

  private static Shape common(List<Shape> shapes) {
    return shapes.stream().distinct().count() == 1 ? shapes.get(0) : UNKNOWN;
  }

  private Shape report(Place place, String message) {
    String remedy =
        message.contains("ring")
            ? "Write a ring as \"Z/8\" or integers_mod(8), and its size as size(R)."
            : "Make the shapes agree. A scalar c as a matrix is c*[[1, 0], [0, 1]]; an inverse is M^(-1).";
    errors.add(place.diagnostic(message, remedy));
    return UNKNOWN;
  }
}
