package org.quiddity.report.html;

import com.google.common.collect.Lists;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.List;

/**
 * Boxes with a chance of a line break between each two. Browsers do not break MathML themselves, so
 * each box becomes a {@code math} element of its own and the elements wrap like words.
 */
record Flow(List<Box> boxes) {
  /** What fits a line on a phone. A term no wider than this is kept whole. */
  private static final int NARROW = 22;

  /** What fits a line on paper, where nothing can scroll. */
  static final int WIDE = 54;

  /** How many unchanged boxes an excerpt keeps on each side. */
  private static final int CONTEXT = 2;

  Flow {
    boxes = List.copyOf(boxes);
  }

  static Flow of(Box... boxes) {
    return new Flow(List.of(Box.beside(boxes)));
  }

  static Flow concat(List<Flow> flows) {
    return new Flow(flows.stream().flatMap(flow -> flow.boxes.stream()).toList());
  }

  /** A list with commas. */
  static Flow listed(List<Flow> items) {
    List<Flow> parts = new ArrayList<>(items);
    for (int i = 0; i < parts.size() - 1; i++) {
      parts.set(i, parts.get(i).endingWith(Box.comma()));
    }
    return concat(parts).compact();
  }

  Flow then(Flow next) {
    return concat(List.of(this, next));
  }

  Flow startingWith(Box box) {
    List<Box> changed = new ArrayList<>(boxes);
    changed.set(0, Box.beside(box, boxes.get(0)));
    return new Flow(changed);
  }

  Flow endingWith(Box box) {
    List<Box> changed = new ArrayList<>(boxes);
    int last = boxes.size() - 1;
    changed.set(last, Box.beside(boxes.get(last), box));
    return new Flow(changed);
  }

  int width() {
    return boxes.stream().mapToInt(Box::width).sum();
  }

  int depth() {
    return boxes.stream().mapToInt(Box::depth).max().orElse(0);
  }

  Flow compact() {
    return width() <= NARROW ? of(whole()) : this;
  }

  Box whole() {
    return Box.beside(boxes);
  }

  /** One element, for a place such as a numerator that cannot wrap: in rows, if it is too wide. */
  Box folded(int maxWidth) {
    if (boxes.size() == 1 || width() <= maxWidth) {
      return whole().row();
    }
    List<Box> rows = new ArrayList<>();
    int start = 0;
    int width = 0;
    for (int i = 0; i < boxes.size(); i++) {
      if (i > start && width + boxes.get(i).width() > maxWidth) {
        rows.add(tableRow(start, i));
        start = i;
        width = 0;
      }
      width += boxes.get(i).width();
    }
    rows.add(tableRow(start, boxes.size()));
    return Box.stacked("mtable", " class=\"folded\"", rows);
  }

  private Box tableRow(int from, int to) {
    return Box.beside(boxes.subList(from, to)).in("mtd", "").in("mtr", "");
  }

  Flow bracketed() {
    return between("(", ")");
  }

  /** Brackets on different lines cannot stretch together, so they get one fixed size. */
  Flow between(String open, String close) {
    if (compact().boxes.size() == 1) {
      return of(whole().between(open, close));
    }
    String size =
        boxes.stream().anyMatch(Box::tall)
            ? " minsize=\"2.4em\" maxsize=\"2.4em\""
            : " stretchy=\"false\"";
    return startingWith(Box.fence(open, size)).endingWith(Box.fence(close, size));
  }

  /** A wide formula, less what it has in common with the other at either end, but for context. */
  Flow excerptBeside(Flow other) {
    if (Math.max(width(), other.width()) <= WIDE || equals(other)) {
      return this;
    }
    int head = commonStart(boxes, other.boxes);
    int tail =
        commonStart(
            Lists.reverse(boxes.subList(head, boxes.size())),
            Lists.reverse(other.boxes.subList(head, other.boxes.size())));
    int from = head > CONTEXT + 1 ? head - CONTEXT : 0;
    int to = boxes.size() - (tail > CONTEXT + 1 ? tail - CONTEXT : 0);
    Flow kept = new Flow(boxes.subList(from, to));
    kept = from > 0 ? kept.startingWith(Box.text("⋯ ")) : kept;
    return to < boxes.size() ? kept.endingWith(Box.text(" ⋯")) : kept;
  }

  private static int commonStart(List<Box> one, List<Box> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
      count++;
    }
    return count;
  }

  Flow highlighted() {
    // The strut gives neighbouring boxes one height.
    Box strut = Box.token("mspace", " height=\"0.9em\" depth=\"0.25em\"", "", 0);
    return new Flow(
        boxes.stream()
            .map(box -> Box.beside(strut, box).in("mrow", " class=\"changed\""))
            .toList());
  }

  SafeString html() {
    StringBuilder html = new StringBuilder();
    for (Box box : boxes) {
      html.append(html.isEmpty() ? "" : "<wbr>");
      html.append("<math displaystyle=\"true\">").append(box.markup()).append("</math>");
    }
    return new SafeString(html.toString());
  }
}
