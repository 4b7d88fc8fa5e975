package org.quiddity.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.claim.Entry;

/** The results of a run in the paper's order, statement by statement. */
final class Paper {
  /** A heading of the page, with the claims of a statement and then those of its proof. */
  record Statement(int position, String name, String anchor) {}

  /** An entry, with its position among all and the target of links to it. */
  record Item(int position, Checked checked, Statement statement, boolean inProof, String anchor) {
    Entry.Heading heading() {
      return checked.heading();
    }
  }

  private record Placed(Place place, Checked checked) {}

  private final Map<Statement, List<Item>> statements = new LinkedHashMap<>();
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Map<String, Item>> byIdAndFile = new HashMap<>();
  private final Set<String> anchors = new HashSet<>();

  Paper(List<Checked> results) {
    Map<String, List<Placed>> byStatement = new LinkedHashMap<>();
    for (Checked checked : results) {
      Place place = Place.of(checked.heading());
      byStatement
          .computeIfAbsent(place.statement(), name -> new ArrayList<>())
          .add(new Placed(place, checked));
    }
    byStatement.values().stream()
        .sorted(Comparator.comparing(group -> group.get(0).place(), Place.PAPER_ORDER))
        .forEachOrdered(this::addStatement);
  }

  private void addStatement(List<Placed> group) {
    String name = group.get(0).place().statement();
    Statement statement = new Statement(statements.size(), name, anchor("statement-" + name));
    List<Item> members = new ArrayList<>();
    group.sort(Comparator.comparing(placed -> placed.place().inProof()));
    for (Placed placed : group) {
      Entry.Heading heading = placed.checked().heading();
      String anchor = anchor("claim-" + heading.id());
      Item item =
          new Item(items.size(), placed.checked(), statement, placed.place().inProof(), anchor);
      items.add(item);
      members.add(item);
      byIdAndFile
          .computeIfAbsent(heading.id(), id -> new LinkedHashMap<>())
          .putIfAbsent(heading.file(), item);
    }
    statements.put(statement, members);
  }

  private String anchor(String name) {
    String anchor = name.replaceAll("[^A-Za-z0-9._-]+", "-");
    while (!anchors.add(anchor)) {
      anchor += "-" + anchors.size();
    }
    return anchor;
  }

  Map<Statement, List<Item>> statements() {
    return statements;
  }

  List<Item> items() {
    return items;
  }

  /** The entry that an id means in another: the one of the same file, or else of any file. */
  Optional<Item> resolve(String id, Item from) {
    Map<String, Item> byFile = byIdAndFile.getOrDefault(id, Map.of());
    return Optional.ofNullable(byFile.get(from.heading().file()))
        .or(() -> byFile.values().stream().findFirst());
  }
}
