package org.quiddity.report.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.quiddity.claim.Claim;
import org.quiddity.report.html.Paper.Item;

/** What rests on each erratum, through any chain of {@code uses}, and whether it is repaired. */
final class Reliance {
  /** How firm the ground under a claim is, from best to worst. */
  enum Footing {
    SOUND,
    REPAIRED,
    UNREPAIRED;

    Footing worse(Footing other) {
      return compareTo(other) >= 0 ? this : other;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Paper paper;
  private final List<BitSet> errataBelow = new ArrayList<>();
  private final BitSet unrepaired = new BitSet();

  Reliance(Paper paper) {
    this.paper = paper;
    Graph<Integer, DefaultEdge> usedBy = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (Item item : paper.items()) {
      usedBy.addVertex(item.position());
      errataBelow.add(new BitSet());
    }
    for (Item item : paper.items()) {
      used(item).forEach(used -> usedBy.addEdge(used.position(), item.position()));
    }
    for (Item item : paper.items()) {
      if (item.checked().isErratum()) {
        int erratum = item.position();
        unrepaired.set(erratum, repair(item).isEmpty());
        new BreadthFirstIterator<>(usedBy, erratum)
            .forEachRemaining(above -> errataBelow.get(above).set(erratum));
        errataBelow.get(erratum).clear(erratum);
      }
    }
  }

  List<Item> used(Item item) {
    return item.heading().uses().stream().flatMap(id -> paper.resolve(id, item).stream()).toList();
  }

  /** The claim that {@code corrected-by} names, whatever its verdict. */
  Optional<Item> correction(Item item) {
    return item.checked().result().entry() instanceof Claim claim
        ? claim.correctedBy().flatMap(id -> paper.resolve(id, item))
        : Optional.empty();
  }

  /** The first claim along {@code corrected-by} that holds and has no gap. */
  Optional<Item> repair(Item item) {
    Set<Integer> seen = new HashSet<>();
    Optional<Item> next = correction(item);
    while (next.isPresent() && seen.add(next.get().position())) {
      if (next.get().checked().holds() && !next.get().checked().hasGap()) {
        return next;
      }
      next = correction(next.get());
    }
    return Optional.empty();
  }

  /** The errata that this entry rests on, itself aside. */
  List<Item> errataBelow(Item item) {
    return errataBelow.get(item.position()).stream().mapToObj(paper.items()::get).toList();
  }

  List<Item> restingOn(Item erratum) {
    return paper.items().stream()
        .filter(item -> errataBelow.get(item.position()).get(erratum.position()))
        .toList();
  }

  Footing own(Item item) {
    if (!item.checked().isErratum()) {
      return Footing.SOUND;
    }
    return unrepaired.get(item.position()) ? Footing.UNREPAIRED : Footing.REPAIRED;
  }

  Footing below(Item item) {
    BitSet errata = errataBelow.get(item.position());
    if (errata.isEmpty()) {
      return Footing.SOUND;
    }
    return errata.intersects(unrepaired) ? Footing.UNREPAIRED : Footing.REPAIRED;
  }
}
