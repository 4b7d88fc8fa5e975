package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Printer;

/** The parts of a claim, typeset. */
final class Formulas {
  /** Browsers flatten elements nested some 500 deep, which would show another formula. */
  private static final int MAX_DEPTH = 200;

  private Formulas() {}

  static SafeString side(Expr expr) {
    return htmlOrText(MathMl.PLAIN.of(expr), () -> Printer.print(expr));
  }

  static SafeString definition(Claim.Definition definition) {
    return htmlOrText(flow(definition, MathMl.PLAIN), () -> ClaimWriter.write(definition));
  }

  static Flow flow(Claim.Definition definition, MathMl typesetter) {
    List<Expr> parameters = definition.parameters().stream().<Expr>map(Expr.Variable::new).toList();
    Flow head = MathMl.PLAIN.of(new Expr.Call(definition.name(), parameters));
    return head.then(typesetter.of(definition.body()).startingWith(Box.infix("≔")));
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

  static SafeString htmlOrText(Flow flow, Supplier<String> text) {
    return flow.depth() <= MAX_DEPTH
        ? flow.html()
        : new SafeString("<code>" + Escaping.html(text.get()) + "</code>");
  }
}
