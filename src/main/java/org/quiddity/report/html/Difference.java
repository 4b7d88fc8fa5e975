package org.quiddity.report.html;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.quiddity.syntax.Expr;
import org.quiddity.syntax.Trees;

/** Finds where a repaired formula departs from the printed one, so that the eye need not. */
final class Difference {
  private static final Expr BLANK = Expr.integer(0);

  private Difference() {}

  /** The nodes of {@code after}, by identity, that are new or stand in place of others. */
  static Set<Expr> added(Expr before, Expr after) {
    Set<Expr> changed = Sets.newIdentityHashSet();
    collect(before, after, changed);
    return changed;
  }

  static Set<Expr> removed(Expr before, Expr after) {
    return added(/* before= */ after, /* after= */ before);
  }

  private static void collect(Expr before, Expr after, Set<Expr> changed) {
    if (isAround(before, after)) {
      return;
    }
    if (isAround(after, before)) {
      Expr.Binary grown = (Expr.Binary) after;
      changed.add(grown.left().equals(before) ? grown.right() : grown.left());
    } else if (outline(before).equals(outline(after))) {
      List<Expr> old = Trees.children(before);
      List<Expr> now = Trees.children(after);
      for (int i = 0; i < now.size(); i++) {
        collect(old.get(i), now.get(i), changed);
      }
    } else if (Shapes.isSum(before) && Shapes.isSum(after)) {
      collect(((Expr.Binary) before).left(), ((Expr.Binary) after).left(), changed);
      changed.add(((Expr.Binary) after).right());
    } else {
      changed.add(after);
    }
  }

  /** Whether {@code outer} is {@code inner} with one more term, factor, divisor or exponent. */
  private static boolean isAround(Expr outer, Expr inner) {
    return outer instanceof Expr.Binary binary
        && (binary.left().equals(inner) || binary.right().equals(inner));
  }

  private static Expr outline(Expr expr) {
    return Trees.mapChildren(expr, child -> BLANK);
  }
}
