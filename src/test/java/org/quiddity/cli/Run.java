package org.quiddity.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command printed and returned. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return on(Terminal.NONE, args);
  }

  static Run on(Terminal terminal, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err), terminal);
    return new Run(status, out.toString(), err.toString());
  }
}
