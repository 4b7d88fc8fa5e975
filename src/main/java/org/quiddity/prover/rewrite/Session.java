package org.quiddity.prover.rewrite;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.quiddity.claim.Claim;
import org.quiddity.prover.algebra.Atom;
import org.quiddity.prover.algebra.Value;
import org.quiddity.prover.facts.Facts;
import org.quiddity.syntax.Expr;

/** What all rewrites in one case share. */
public final class Session {
  private static final int MOST_REMEMBERED = 50_000;

  final Claim claim;
  final Map<String, Expr> bindings;
  final Anchors anchors;
  final Trace trace;
  final Mode mode;
  final Shapes shapes;
  final Postponed postponed = new Postponed();
  final Map<String, Recursion> recursions = new HashMap<>();
  private final Map<List<Object>, SoftReference<Value>> remembered = new LinkedHashMap<>();

  /** For products with no closed form, the facts under which none of the factors is zero. */
  final Map<Atom, Set<Facts>> nonZeroProducts = new HashMap<>();

  /** The bindings give the variables that this case has eliminated, in terms of the others. */
  public Session(Claim claim, Map<String, Expr> bindings, Anchors anchors, Trace trace, Mode mode) {
    this.claim = claim;
    this.bindings = bindings;
    this.anchors = anchors;
    this.trace = trace;
    this.mode = mode;
    this.shapes = new Shapes(claim, bindings);
  }

  public Context under(Facts facts) {
    return new Context(this, facts, Map.of(), Map.of(), 0, Unfolding.NONE);
  }

  Session in(Mode other) {
    return new Session(claim, bindings, anchors, trace, other);
  }

  /** Computes once, while there is room. The computation may remember things too. */
  Value remember(List<Object> key, Supplier<Value> compute) {
    SoftReference<Value> known = remembered.get(key);
    Value value = known == null ? null : known.get();
    if (value == null) {
      value = compute.get();
      remembered.put(key, new SoftReference<>(value));
      if (remembered.size() > MOST_REMEMBERED) {
        remembered.remove(remembered.keySet().iterator().next());
      }
    }
    return value;
  }
}
