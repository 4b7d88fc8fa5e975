package org.quiddity.report.html;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quiddity.claim.Claim;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** Explains the functions in a report that a reader of papers would not know by their names. */
final class Glossary {
  record Term(String use, String meaning) {}

  private Glossary() {}

  static List<Term> of(List<Checked> results) {
    Set<Builtin> used = EnumSet.noneOf(Builtin.class);
    for (Checked checked : results) {
      if (checked.result().entry() instanceof Claim claim) {
        claim.steps().forEach(step -> collect(List.of(step.left(), step.right()), used));
        claim.definitions().values().forEach(def -> collect(List.of(def.body()), used));
        claim.hypotheses().forEach(hypothesis -> collect(Trees.operands(hypothesis), used));
      }
    }
    return used.stream().flatMap(function -> term(function).stream()).toList();
  }

  private static void collect(List<Expr> expressions, Set<Builtin> used) {
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Apply apply) {
        used.add(apply.function());
      }
      collect(Trees.children(expr), used);
    }
  }

  private static Optional<Term> term(Builtin function) {
    return switch (function) {
      case MOD -> term("mod(a, m)", "the remainder of a in 0, …, m − 1");
      case VALUATION -> term("valuation(p, a)", "how often p divides a");
      case ENTRY -> term("entry(M, i, j)", "the entry in row i and column j, counted from 1");
      case INTEGERS_MOD -> term("integers_mod(N)", "the ring Z/N");
      case RESIDUE_FIELD -> term("residue_field(R)", "R/I, for a local ring with maximal ideal I");
      case IMAGE -> term("image(R, k)", "the integer k as an element of R");
      case ELEMENT -> term("element(R, i)", "the elements of R, numbered from 0");
      case IDEAL_ELEMENT ->
          term("ideal_element(R, i)", "the elements of the maximal ideal, numbered from 0");
      case CYCLES ->
          term(
              "cycles(R, n, T)",
              "how many n-tuples c over R have T as the product of the matrices [[cᵢ, −1], [1, 0]]");
      case IDEAL_CYCLES ->
          term("ideal_cycles(R, n, T)", "how many cycles lie wholly in the maximal ideal");
      case CYCLES_WITH_SECOND ->
          term("cycles_with_second(R, n, T, x)", "how many cycles have the second entry x");
      default -> Optional.empty();
    };
  }

  private static Optional<Term> term(String use, String meaning) {
    return Optional.of(new Term(use, meaning));
  }
}
