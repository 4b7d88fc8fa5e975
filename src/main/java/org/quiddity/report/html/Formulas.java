package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Printer;

/** The parts of a claim, typeset. */
final class Formulas {
  /** Browsers flatten elements nested some 500 deep, which would show another formula. */
  private static final int MAX_DEPTH = 200;

  private Formulas() {}

  static SafeString side(Expr expr) {
    return side(expr, Set.of());
  }

  static SafeString side(Expr expr, Set<Expr> highlighted) {
    return htmlOrText(new MathMl(highlighted).of(expr), "", expr);
  }

  static SafeString definition(Claim.Definition definition, Set<Expr> highlighted) {
    List<Expr> parameters = definition.parameters().stream().<Expr>map(Expr.Variable::new).toList();
    Expr head = new Expr.Call(definition.name(), parameters);
    Flow body = new MathMl(highlighted).of(definition.body()).startingWith(Box.infix("≔"));
    return htmlOrText(
        MathMl.PLAIN.of(head).then(body), Printer.print(head) + " = ", definition.body());
  }

  /** The step on one line, or null if it is too wide for that. */
  static @Nullable SafeString oneLine(Claim.Step step) {
    Flow right = MathMl.PLAIN.of(step.right()).startingWith(Box.infix("="));
    Flow line = MathMl.PLAIN.of(step.left()).then(right);
    return line.width() <= Flow.WIDE && line.depth() <= MAX_DEPTH ? line.html() : null;
  }

  static SafeString name(String name) {
    return Flow.of(Names.typeset(name)).html();
  }

  private static SafeString htmlOrText(Flow flow, String prefix, Expr expr) {
    return flow.depth() <= MAX_DEPTH ? flow.html() : code(prefix + Printer.print(expr));
  }

  private static SafeString code(String text) {
    return new SafeString("<code>" + Escaping.html(text) + "</code>");
  }

  /** The domains of the variables, their ranges and the hypotheses, one phrase each. */
  static List<SafeString> givens(Claim claim) {
    List<SafeString> givens = new ArrayList<>();
    for (Claim.Domain domain :
        List.of(Claim.Domain.PRIME, Claim.Domain.INTEGER, Claim.Domain.FIELD)) {
      List<Flow> names =
          claim.variables().entrySet().stream()
              .filter(variable -> variable.getValue() == domain)
              .map(Map.Entry::getKey)
              .map(name -> Flow.of(Names.typeset(name)))
              .toList();
      if (!names.isEmpty()) {
        givens.add(new SafeString(Flow.listed(names).html() + words(domain, claim, names.size())));
      }
    }
    claim.ranges().forEach(range -> givens.add(range(range).html()));
    for (Predicate hypothesis : claim.hypotheses()) {
      Flow flow = MathMl.PLAIN.of(hypothesis);
      givens.add(flow.depth() <= MAX_DEPTH ? flow.html() : code(Printer.print(hypothesis)));
    }
    return givens;
  }

  private static String words(Claim.Domain domain, Claim claim, int count) {
    return switch (domain) {
      case PRIME -> " prime";
      case INTEGER -> count == 1 ? " an integer" : " integers";
      case FIELD ->
          claim.overRings() ? " in any commutative ring" : " in a field of characteristic 0";
    };
  }

  private static Flow range(Claim.Range range) {
    List<Flow> values =
        range instanceof Claim.Range.Interval interval
            ? List.of(
                MathMl.PLAIN.of(interval.low()),
                Flow.of(Box.identifier("…")),
                MathMl.PLAIN.of(interval.high()))
            : ((Claim.Range.Listed) range).values().stream().map(MathMl.PLAIN::of).toList();
    return Flow.listed(values)
        .between("{", "}")
        .startingWith(Box.beside(Names.typeset(range.variable()), Box.infix("∈")));
  }
}
