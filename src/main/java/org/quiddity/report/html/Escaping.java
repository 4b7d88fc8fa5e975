package org.quiddity.report.html;

import com.google.common.html.HtmlEscapers;
import java.util.stream.Collectors;
import org.quiddity.syntax.Text;

/** The one way by which users' text reaches the page, from a template or within a formula. */
final class Escaping {
  private Escaping() {}

  /** Text as text: markup escaped, and characters that reorder or hide it shown by number. */
  static String html(String text) {
    return text.lines()
        .map(line -> HtmlEscapers.htmlEscaper().escape(Text.printable(line)))
        .collect(Collectors.joining("\n"));
  }
}
