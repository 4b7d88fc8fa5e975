package org.quiddity.report.html;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.syntax.Predicate;
import org.quiddity.syntax.Predicate.Relation;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Trees;

/** What a claim takes as given, phrase by phrase: domains, ranges and hypotheses. */
final class Givens {
  private static final String INTEGER = "an integer";

  private Givens() {}

  static List<SafeString> of(Claim claim) {
    Map<String, List<Flow>> byDomain = new LinkedHashMap<>();
    claim
        .variables()
        .forEach(
            (name, domain) ->
                byDomain
                    .computeIfAbsent(words(name, domain, claim), words -> new ArrayList<>())
                    .add(Flow.of(Names.typeset(name))));
    List<SafeString> givens = new ArrayList<>();
    byDomain.forEach(
        (domain, names) -> {
          String words = domain.equals(INTEGER) && names.size() > 1 ? "integers" : domain;
          givens.add(new SafeString(Flow.listed(names).html() + " " + words));
        });
    for (Claim.Range range : claim.ranges()) {
      givens.add(Formulas.htmlOrText(range(range), () -> ClaimWriter.write(range)));
    }
    for (Predicate hypothesis : claim.hypotheses()) {
      givens.add(Formulas.htmlOrText(MathMl.PLAIN.of(hypothesis), () -> Printer.print(hypothesis)));
    }
    return givens;
  }

  private static String words(String name, Claim.Domain domain, Claim claim) {
    if (domain != Claim.Domain.FIELD) {
      return domain == Claim.Domain.PRIME ? "prime" : INTEGER;
    } else if (claim.overRings()) {
      return "in any commutative ring";
    }
    return claim.hypotheses().stream().anyMatch(hypothesis -> orders(hypothesis, name))
        ? "real"
        : "in a field of characteristic 0";
  }

  /** Whether an inequality is assumed of the variable, which makes it real. */
  private static boolean orders(Predicate hypothesis, String name) {
    if (hypothesis instanceof Predicate.All all) {
      return all.operands().stream().anyMatch(operand -> orders(operand, name));
    }
    return hypothesis instanceof Predicate.Compare compare
        && compare.relation() != Relation.EQUAL
        && compare.relation() != Relation.UNEQUAL
        && Trees.freeVariables(compare.left().minus(compare.right())).contains(name);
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
