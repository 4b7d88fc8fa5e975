package org.quiddity.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.quiddity.claim.Entry;

/** The claim files account for the whole paper. */
class CoverageTest {
  private static final Map<String, String> STATEMENTS =
      Map.of(
          "Definition", "2.1 2.4 3.1 3.5 4.3 4.8 5.1 5.3",
          "Lemma", "2.2 2.3 2.5 3.6 4.1 4.2 4.5 4.6 4.7 4.9 4.10 6.2",
          "Theorem", "1.1 1.2 1.3 3.2 3.7 4.4 4.11 4.12",
          "Proposition", "5.2 5.4 5.6 5.7 6.1",
          "Corollary", "3.3 5.5",
          "Remark", "3.4");

  /** The proofs of Lemmas 2.3 and 6.2 are left out: each is only a call to compute. */
  private static final Map<String, String> PROOFS =
      Map.of(
          "Lemma", "2.2 2.5 3.6 4.1 4.2 4.5 4.6 4.7 4.9 4.10",
          "Theorem", "3.2 3.7 4.4 4.11 4.12",
          "Proposition", "5.2 5.7 6.1",
          "Corollary", "3.3");

  @Test
  void everyNumberedStatementHasAClaim() {
    assertThat(statementsOf(ShippedPaper.claims(), false)).containsAll(names(STATEMENTS));
  }

  @Test
  void everyProofIsCheckedOrListedAsUnchecked() {
    assertThat(statementsOf(ShippedPaper.ENTRIES, true)).containsAll(names(PROOFS));
  }

  @Test
  void noArgumentRestsOnItself() {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (Entry entry : ShippedPaper.ENTRIES) {
      Graphs.addOutgoingEdges(uses, entry.heading().id(), entry.heading().uses());
    }
    assertThat(uses.edgeSet()).isNotEmpty();
    assertThat(new CycleDetector<>(uses).findCycles()).isEmpty();
  }

  private static List<String> statementsOf(List<? extends Entry> entries, boolean ofProofs) {
    return entries.stream()
        .filter(entry -> entry.heading().source().startsWith("Proof of ") == ofProofs)
        .flatMap(entry -> ShippedPaper.statementOf(entry).stream())
        .toList();
  }

  private static List<String> names(Map<String, String> numbersByKind) {
    return numbersByKind.entrySet().stream()
        .flatMap(
            kind ->
                Arrays.stream(kind.getValue().split(" "))
                    .map(number -> kind.getKey() + " " + number))
        .toList();
  }
}
