package org.quiddity.claim;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;

/** Random scalar trees over the names that {@link Texts#showing} declares. */
final class RandomSyntax {
  private final Random random;

  RandomSyntax(Random random) {
    this.random = random;
  }

  Expr expression(int depth) {
    Supplier<Expr> part = () -> expression(depth - 1);
    return switch (depth <= 0 ? random.nextInt(2) : random.nextInt(13)) {
      case 0 -> new Expr.Literal(BigDecimal.valueOf(random.nextInt(200), random.nextInt(3)));
      case 1 -> new Expr.Variable(pick("m", "n"));
      case 2, 3 -> new Expr.Negate(part.get());
      case 4 -> new Expr.Call("f", List.of(part.get()));
      case 5 -> new Expr.Apply(pick(Builtin.BINOMIAL, Builtin.MIN), two(part));
      case 6 -> new Expr.Apply(Builtin.DET, List.of(new Expr.Matrix(two(() -> two(part)))));
      case 7 ->
          new Expr.Series(
              pick(Expr.SeriesKind.values()), pick("j", "n"), part.get(), part.get(), part.get());
      case 8 ->
          new Expr.Cases(
              List.of(
                  new Expr.Branch(predicate(depth - 1), part.get()),
                  new Expr.Branch(Predicate.ALWAYS, part.get())));
      default -> new Expr.Binary(pick(Expr.Operator.values()), part.get(), part.get());
    };
  }

  Predicate predicate(int depth) {
    Supplier<Expr> side = () -> expression(depth - 1);
    Supplier<Predicate> part = () -> predicate(depth - 1);
    return switch (random.nextInt(depth <= 0 ? 4 : 7)) {
      case 0, 1 -> new Predicate.Compare(pick(Predicate.Relation.values()), side.get(), side.get());
      case 2 -> new Predicate.Parity(random.nextBoolean(), side.get());
      case 3 -> new Predicate.Unit(side.get());
      case 4 -> new Predicate.Not(part.get());
      case 5 -> new Predicate.All(two(part));
      default -> new Predicate.Any(two(part));
    };
  }

  private static <T> List<T> two(Supplier<T> item) {
    return Stream.generate(item).limit(2).toList();
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
