package org.quiddity.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.quiddity.syntax.Builtin;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Expr.Operator;
import org.quiddity.syntax.Printer;
import org.quiddity.syntax.Text;
import org.quiddity.syntax.Trees;

/** A node of an expression with the way back to the root, so that it can be replaced. */
final class Site {
  private static final int CONTEXT_LENGTH = 24;
  private static final int LONGEST_QUOTE = 70;
  private static final Expr ZERO = Expr.integer(0);
  private static final Expr ONE = Expr.integer(1);
  private static final Set<Builtin> OF_ANY_ARGUMENT = Set.of(Builtin.DET, Builtin.DERIVATIVE);

  private final Expr node;
  private final @Nullable Site parent;
  private final int position;

  private Site(Expr node, @Nullable Site parent, int position) {
    this.node = node;
    this.parent = parent;
    this.position = position;
  }

  /** Every node of the tree, parents first and then from the left. */
  static List<Site> in(Expr root) {
    List<Site> sites = new ArrayList<>();
    new Site(root, null, 0).collect(sites);
    return sites;
  }

  private void collect(List<Site> sites) {
    sites.add(this);
    List<Expr> children = Trees.children(node);
    for (int index = 0; index < children.size(); index++) {
      new Site(children.get(index), this, index).collect(sites);
    }
  }

  Expr node() {
    return node;
  }

  @Nullable Expr above() {
    return parent == null ? null : parent.node;
  }

  /** Its place among its parent's children, from 0. */
  int position() {
    return position;
  }

  boolean isOperandOf(Operator operator) {
    return above() instanceof Expr.Binary binary && binary.operator() == operator;
  }

  /** Whether it is an exponent, a bound, or an argument of a function such as binomial. */
  boolean isIntegerPlace() {
    return (isOperandOf(Operator.POWER) && position == 1)
        || (above() instanceof Expr.Series && position < 2)
        || (above() instanceof Expr.Apply apply && !OF_ANY_ARGUMENT.contains(apply.function()));
  }

  boolean isInIntegerPlace() {
    return isIntegerPlace() || (parent != null && parent.isInIntegerPlace());
  }

  /** The indices of the sums and products whose bodies it is in. */
  List<String> indices() {
    List<String> indices = new ArrayList<>();
    for (Site site = this; site.parent != null; site = site.parent) {
      if (site.parent.node instanceof Expr.Series series && site.position == 2) {
        indices.add(series.index());
      }
    }
    return indices;
  }

  /** The whole tree with this node replaced. */
  Expr rootWith(Expr replacement) {
    return parent == null ? replacement : parent.rootWith(aboveWith(parent.node, replacement));
  }

  /** The replacement in words, with enough around it for a reader to find the place. */
  String describe(Expr replacement) {
    String before = Printer.print(node);
    if (parent != null) {
      boolean leaf = Trees.children(node).isEmpty();
      int room = leaf || parent.node instanceof Expr.Series ? LONGEST_QUOTE : CONTEXT_LENGTH;
      if (before.length() < CONTEXT_LENGTH && Printer.print(parent.node).length() <= room) {
        return parent.describe(aboveWith(parent.node, replacement));
      }
    }
    if (before.length() > LONGEST_QUOTE
        && node instanceof Expr.Binary old
        && replacement instanceof Expr.Binary changed
        && old.right().equals(changed.right())
        && old.left().equals(changed.left())) {
      String sign = changed.operator() == Operator.ADD ? "+" : "-";
      return "the sign before " + quote(old.right()) + " becomes " + sign;
    }
    return quote(node) + " becomes " + quote(replacement);
  }

  private static String quote(Expr expr) {
    return Text.abbreviate(Printer.print(expr), LONGEST_QUOTE);
  }

  /** A term 0 and a factor or exponent 1 are left out, as an author would leave them out. */
  private Expr aboveWith(Expr above, Expr replacement) {
    if (above instanceof Expr.Binary binary && node instanceof Expr.Literal) {
      boolean additive = isOperandOf(Operator.ADD) || isOperandOf(Operator.SUBTRACT);
      boolean commutes = isOperandOf(Operator.ADD) || isOperandOf(Operator.MULTIPLY);
      if (replacement.equals(additive ? ZERO : ONE) && (position == 1 || commutes)) {
        return position == 1 ? binary.left() : binary.right();
      }
    }
    AtomicInteger next = new AtomicInteger();
    return Trees.mapChildren(
        above, child -> next.getAndIncrement() == position ? replacement : child);
  }
}
