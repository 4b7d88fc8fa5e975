package org.quiddity.report.html;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.quiddity.report.html.Paper.Item;
import org.quiddity.report.html.Paper.Statement;
import org.quiddity.report.html.Reliance.Footing;

/**
 * The {@code uses} graph, drawn like a railway map so that it stays legible as it grows: a row for
 * each statement in the paper's order, and a lane from each used statement to those that use it.
 */
record UsesDiagram(int width, List<Panel> panels) {
  /** In pixels, as {@code .graph li} in report.css. */
  private static final int ROW_HEIGHT = 40;

  private static final int LANE_WIDTH = 10;
  private static final int ARROW_ROOM = 22;
  private static final int CORNER = 6;
  private static final int PANEL_ROWS = 6;

  /** More could not be told apart, and the drawing grows as their square. The rows remain. */
  private static final int MAX_ARROWS = 500;

  /**
   * @param errata how many the statement and its proof hold
   * @param own the worst of those
   * @param below the worst of what it takes from other statements
   */
  record Row(Statement statement, long errata, Footing own, Footing below, List<String> uses) {}

  /** Joins the statements at two positions, and covers the rows {@code top..bottom}. */
  record Arrow(int from, int to, int top, int bottom, String path, Footing footing) {}

  /** A few rows with their slice of the drawing. A printed page can break between two panels. */
  record Panel(int top, int height, List<Row> rows, List<Arrow> arrows) {}

  private record Edge(Statement used, Statement user) {}

  private record Span(Statement used, int top, int bottom) {}

  static UsesDiagram of(Paper paper, Reliance reliance) {
    Map<Edge, Footing> edges = edges(paper, reliance);
    Set<Statement> joined = new TreeSet<>(Comparator.comparingInt(Statement::position));
    Map<Statement, List<String>> uses = new HashMap<>();
    Map<Statement, Footing> below = new HashMap<>();
    edges.forEach(
        (edge, footing) -> {
          joined.addAll(List.of(edge.used, edge.user));
          uses.computeIfAbsent(edge.user, user -> new ArrayList<>()).add(edge.used.name());
          below.merge(edge.user, footing, Footing::worse);
        });
    Map<Statement, Integer> rowOf = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Statement statement : joined) {
      rowOf.put(statement, rows.size());
      List<Item> items = paper.statements().getOrDefault(statement, List.of());
      rows.add(
          new Row(
              statement,
              items.stream().filter(item -> item.checked().isErratum()).count(),
              items.stream().map(reliance::own).reduce(Footing.SOUND, Footing::worse),
              below.getOrDefault(statement, Footing.SOUND),
              uses.getOrDefault(statement, List.of())));
    }
    if (edges.size() > MAX_ARROWS) {
      return new UsesDiagram(0, panels(rows, List.of()));
    }
    Map<Statement, Integer> lanes = lanes(edges.keySet(), rowOf);
    int width = ARROW_ROOM + LANE_WIDTH * (1 + lanes.values().stream().reduce(0, Math::max));
    List<Arrow> arrows = new ArrayList<>();
    edges.forEach(
        (edge, footing) -> {
          int from = rowOf.getOrDefault(edge.used, 0);
          int to = rowOf.getOrDefault(edge.user, 0);
          String path = path(from, to, lanes.getOrDefault(edge.used, 0), width);
          arrows.add(
              new Arrow(
                  edge.used.position(),
                  edge.user.position(),
                  Math.min(from, to),
                  Math.max(from, to),
                  path,
                  footing));
        });
    arrows.sort(Comparator.comparing(Arrow::footing));
    return new UsesDiagram(width, panels(rows, arrows));
  }

  private static List<Panel> panels(List<Row> rows, List<Arrow> arrows) {
    List<Panel> panels = new ArrayList<>();
    for (List<Row> slice : Lists.partition(rows, PANEL_ROWS)) {
      int first = panels.size() * PANEL_ROWS;
      List<Arrow> crossing =
          arrows.stream().filter(a -> a.top < first + PANEL_ROWS && a.bottom >= first).toList();
      panels.add(new Panel(first * ROW_HEIGHT, slice.size() * ROW_HEIGHT, slice, crossing));
    }
    return panels;
  }

  private static Map<Edge, Footing> edges(Paper paper, Reliance reliance) {
    Map<Edge, Footing> edges = new LinkedHashMap<>();
    for (Item user : paper.items()) {
      for (Item used : reliance.used(user)) {
        if (!used.statement().equals(user.statement())) {
          Footing footing = reliance.own(used).worse(reliance.below(used));
          edges.merge(new Edge(used.statement(), user.statement()), footing, Footing::worse);
        }
      }
    }
    return edges;
  }

  /** Short spans take the lanes nearest the labels, which keeps crossings few. */
  private static Map<Statement, Integer> lanes(Set<Edge> edges, Map<Statement, Integer> rowOf) {
    Map<Statement, Span> spans = new LinkedHashMap<>();
    for (Edge edge : edges) {
      int from = rowOf.getOrDefault(edge.used, 0);
      int to = rowOf.getOrDefault(edge.user, 0);
      Span span = spans.getOrDefault(edge.used, new Span(edge.used, from, from));
      spans.put(edge.used, new Span(edge.used, Math.min(span.top, to), Math.max(span.bottom, to)));
    }
    List<Span> shortFirst = new ArrayList<>(spans.values());
    shortFirst.sort(Comparator.comparingInt(span -> span.bottom - span.top));
    List<BitSet> taken = new ArrayList<>();
    Map<Statement, Integer> lanes = new HashMap<>();
    for (Span span : shortFirst) {
      int lane = 0;
      while (lane < taken.size() && !taken.get(lane).get(span.top, span.bottom + 1).isEmpty()) {
        lane++;
      }
      if (lane == taken.size()) {
        taken.add(new BitSet());
      }
      taken.get(lane).set(span.top, span.bottom + 1);
      lanes.put(span.used, lane);
    }
    return lanes;
  }

  /** An arrow leaves a row just below its middle, and arrives just above. */
  private static String path(int from, int to, int lane, int width) {
    int x = width - ARROW_ROOM - lane * LANE_WIDTH;
    int start = from * ROW_HEIGHT + ROW_HEIGHT / 2 + 5;
    int end = to * ROW_HEIGHT + ROW_HEIGHT / 2 - 5;
    int turn = to > from ? CORNER : -CORNER;
    return String.format(
        Locale.ROOT,
        "M%d %dH%dQ%d %d %d %dV%dQ%d %d %d %dH%d",
        width,
        start,
        x + CORNER,
        x,
        start,
        x,
        start + turn,
        end - turn,
        x,
        end,
        x + CORNER,
        end,
        width - 5);
  }
}
