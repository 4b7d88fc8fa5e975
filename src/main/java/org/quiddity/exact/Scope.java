package org.quiddity.exact;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quiddity.syntax.Expr;

/** The names that an expression sees: bound indices and parameters, and then a point. */
sealed interface Scope {

  Point point();

  record Root(Point point) implements Scope {}

  record Index(String name, Value value, Scope outer, Point point) implements Scope {}

  /**
   * A def is an abbreviation, so an undefined argument matters only where it is used.
   *
   * @param value null if the argument is undefined, as {@code failure} then says
   */
  record Parameter(
      String name,
      @Nullable Value value,
      @Nullable Undefined failure,
      Expr argument,
      Scope caller,
      Scope outer,
      Point point)
      implements Scope {}

  default Scope withIndex(String name, Value value) {
    return new Index(name, value, this, point());
  }

  /** The same indices at another point. The parser keeps parameters out of derivatives. */
  default Scope movedTo(Point point) {
    return this instanceof Index index
        ? index.outer().movedTo(point).withIndex(index.name(), index.value())
        : new Root(point);
  }

  /** The innermost scope that binds the name: the root, if it is a variable of the claim. */
  default Scope binding(String name) {
    Scope scope = this;
    while (true) {
      if (scope instanceof Index index && !index.name().equals(name)) {
        scope = index.outer();
      } else if (scope instanceof Parameter parameter && !parameter.name().equals(name)) {
        scope = parameter.outer();
      } else {
        return scope;
      }
    }
  }

  default Value lookUp(String name) {
    Scope binding = binding(name);
    if (binding instanceof Index index) {
      return index.value();
    } else if (binding instanceof Parameter parameter) {
      if (parameter.value() == null) {
        throw Objects.requireNonNull(parameter.failure());
      }
      return parameter.value();
    }
    return point().get(name);
  }
}
