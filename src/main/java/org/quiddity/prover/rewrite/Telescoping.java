package org.quiddity.prover.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Identity;
import org.quiddity.prover.algebra.Monomial;
import org.quiddity.prover.algebra.Polynomial;
import org.quiddity.prover.algebra.Product;
import org.quiddity.prover.algebra.Terms;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/**
 * Linear relations among sums with no closed form. Sums of similar hypergeometric terms are put on
 * the range they share, and {@link Gosper} proposes a combination t of their terms and a G with
 * G(j+1) - G(j) = t(j). Once G is shown to be defined on the range and Symja has checked the
 * difference, the combination sums to G(high) + t(high) - G(low).
 */
public final class Telescoping {
  private static final int MOST_LEFT_OVER = 8;

  /** A sum that is an atom. */
  private record Open(Atom atom, Expr.Series series, Polynomial low, Polynomial high) {
    Terms termAt(Terms point, Context place) {
      return place.plain().with(series.index(), point).scalar(series.body());
    }
  }

  private final Polynomial low;
  private final Polynomial high;
  private final Atom index;
  private final Context context;

  private Telescoping(List<Open> sums, Context context) {
    Comparator<Polynomial> byOffset = Comparator.comparing(Polynomial::constantTerm);
    this.low = sums.stream().map(Open::low).max(byOffset).orElseThrow();
    this.high = sums.stream().map(Open::high).min(byOffset).orElseThrow();
    this.index = context.facts.atoms().index(context.depth);
    this.context = context;
  }

  public static boolean isOpenSum(Atom atom) {
    return atom.toExpr() instanceof Expr.Series series && series.kind() == Expr.SeriesKind.SUM;
  }

  /** Scalars in the given atoms that are defined and zero throughout the case. */
  public static List<Terms> relations(Set<Atom> atoms, Context given) {
    Context context = given.plain().in(given.mode().asTotal());
    Map<List<Polynomial>, List<Open>> byRange = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      if (isOpenSum(atom)) {
        Expr.Series series = (Expr.Series) atom.toExpr();
        Polynomial low = Integers.require(context.scalar(series.low()), context);
        Polynomial high = Integers.require(context.scalar(series.high()), context);
        byRange
            .computeIfAbsent(
                List.of(low.withoutConstant(), high.withoutConstant()), unused -> new ArrayList<>())
            .add(new Open(atom, series, low, high));
      }
    }
    List<Terms> relations = new ArrayList<>();
    byRange.values().forEach(sums -> relations.addAll(new Telescoping(sums, context).among(sums)));
    return relations;
  }

  private List<Terms> among(List<Open> sums) {
    if (!Questions.isAtLeastZero(high.minus(low), context)) {
      return List.of();
    }
    Context inside = context.within(index, low, high);
    Map<Monomial, Map<Open, Product>> byKernel = new LinkedHashMap<>();
    for (Open sum : sums) {
      unlessStuck(() -> sum.termAt(Terms.of(index), inside).collapse())
          .filter(term -> !term.isZero() && leftOver(sum).isPresent())
          .ifPresent(
              term ->
                  byKernel
                      .computeIfAbsent(kernel(term), unused -> new LinkedHashMap<>())
                      .put(sum, term));
    }
    List<Terms> relations = new ArrayList<>();
    byKernel
        .values()
        .forEach(similar -> unlessStuck(() -> relate(similar)).ifPresent(relations::addAll));
    return relations;
  }

  private <T> Optional<T> unlessStuck(Supplier<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (Signal.NeedsCases needed) {
      if (!needed.split().variables().contains(index)) {
        throw needed;
      }
    } catch (Signal.Stuck | Signal.Undefined | LimitExceeded noRelation) {
      Checkpoint.pass();
    }
    return Optional.empty();
  }

  private Monomial kernel(Product term) {
    return term.monomial().part(atom -> !atom.isVariable() && atom.variables().contains(index));
  }

  private List<Terms> relate(Map<Open, Product> similar) {
    Product shared = similar.values().stream().reduce(Product::gcd).orElseThrow();
    List<Polynomial> numerators =
        similar.values().stream().map(t -> t.times(shared.pow(-1)).expand()).toList();
    List<Open> sums = List.copyOf(similar.keySet());
    List<Terms> relations = new ArrayList<>();
    for (Gosper.Certificate found : new Gosper(ratio(shared), index).certificates(numerators)) {
      Expr antidifference = found.multiplier().times(shared).toExpr();
      unlessStuck(() -> verified(sums, found.weights(), antidifference)).ifPresent(relations::add);
    }
    return relations;
  }

  /** h(j+1)/h(j), formally. */
  private Product ratio(Product term) {
    Monomial kernel = kernel(term);
    Product rational = term.times(Product.of(BigFraction.ONE, kernel.pow(-1)));
    if (rational.atoms().stream()
        .anyMatch(atom -> !atom.isVariable() && atom.variables().contains(index))) {
      throw notHypergeometric();
    }
    Product ratio = Gosper.shifted(rational, index, 1).times(rational.pow(-1));
    for (Atom atom : kernel.atoms()) {
      ratio = ratio.times(ratio(atom).pow(kernel.exponent(atom)));
    }
    return ratio;
  }

  private Product ratio(Atom atom) {
    if (ClosedForms.isGeometric(atom, index)) {
      return Arithmetic.scalar(context.at(atom.toExpr(), index, Polynomial.ONE)).collapse();
    }
    if (!(atom.meaning() instanceof Atom.Factorial factorial)) {
      throw notHypergeometric();
    }
    Polynomial argument = factorial.argument();
    Polynomial slope =
        argument
            .linearIn(index)
            .map(Polynomial.Linear::slope)
            .filter(Polynomial::isConstant)
            .orElseThrow(Telescoping::notHypergeometric);
    BigInteger steps = slope.constantTerm().getNumerator();
    return steps.signum() > 0
        ? Factorials.falling(Terms.of(argument.plus(slope)), steps)
        : Factorials.falling(Terms.of(argument), steps.negate()).pow(-1);
  }

  private Terms verified(List<Open> sums, List<Polynomial> weights, Expr antidifference) {
    if (weights.stream().anyMatch(weight -> weight.dependsOn(index))) {
      throw notHypergeometric();
    }
    BiFunction<Context, Terms, Terms> term =
        (place, j) -> weighted(weights, sums.stream().map(sum -> sum.termAt(j, place)).toList());
    BiFunction<Context, Terms, Terms> g =
        (place, j) -> place.plain().with(index.name(), j).scalar(antidifference);
    Ranges.Body check =
        (place, j) -> {
          Terms difference = g.apply(place, j.plus(Terms.ONE)).minus(g.apply(place, j));
          if (!Identity.of(difference.against(term.apply(place, j))).holds()) {
            throw notHypergeometric();
          }
          return Terms.ZERO;
        };
    new Ranges(Expr.SeriesKind.SUM, piece -> Terms.ZERO, context).fold(low, high.plus(-1), check);
    Terms last = Terms.of(high);
    Terms total =
        g.apply(context, last)
            .plus(term.apply(context, last))
            .minus(g.apply(context, Terms.of(low)));
    List<Terms> onSharedRange = new ArrayList<>();
    for (Open sum : sums) {
      List<Terms> outside =
          leftOver(sum).orElseThrow().stream().map(j -> sum.termAt(Terms.of(j), context)).toList();
      onSharedRange.add(Terms.of(sum.atom()).minus(Terms.sum(outside)));
    }
    context
        .trace()
        .note(
            Trace.Kind.CLOSED_FORM, () -> "terms telescope with " + Printer.print(antidifference));
    return weighted(weights, onSharedRange).minus(total);
  }

  private static Terms weighted(List<Polynomial> weights, List<Terms> values) {
    return Terms.sum(
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i).timesEach(Product.of(weights.get(i))))
            .toList());
  }

  /** The points of the sum's range outside the shared one, if they are few. */
  private Optional<List<Polynomial>> leftOver(Open sum) {
    BigFraction before = low.minus(sum.low()).constantTerm();
    BigFraction after = sum.high().minus(high).constantTerm();
    if (before.add(after).compareTo(new BigFraction(MOST_LEFT_OVER)) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.concat(
                IntStream.rangeClosed(1, before.intValue()).mapToObj(step -> low.plus(-step)),
                IntStream.rangeClosed(1, after.intValue()).mapToObj(high::plus))
            .toList());
  }

  private static Signal.Stuck notHypergeometric() {
    return new Signal.Stuck("the terms do not telescope");
  }
}
