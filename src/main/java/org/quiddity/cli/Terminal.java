package org.quiddity.cli;

import java.io.Console;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the output goes to.
 *
 * @param interactive whether it is a terminal, on which a line can be rewritten
 */
record Terminal(boolean interactive, boolean colour) {
  static final Terminal NONE = new Terminal(false, false);

  static Terminal detect() {
    return of(isTerminal(System.console()), System.getenv());
  }

  static Terminal of(boolean isTerminal, Map<String, String> environment) {
    boolean interactive = isTerminal && !"dumb".equals(environment.get("TERM"));
    return new Terminal(
        interactive, interactive && environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  /** From Java 22 there may be a console without a terminal, and a method tells which. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
