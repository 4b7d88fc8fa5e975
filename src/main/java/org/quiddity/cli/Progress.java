package org.quiddity.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.quiddity.syntax.Text;
import picocli.CommandLine.Model.CommandSpec;

/** A count on standard error during a long run: rewritten on a terminal, a rare line in a log. */
final class Progress implements AutoCloseable {
  private static final long TERMINAL_DELAY_MILLIS = 1_000;
  private static final long TERMINAL_PERIOD_MILLIS = 200;
  private static final long LOG_PERIOD_MILLIS = 30_000;
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean interactive;
  private final int total;
  private final Timer timer = new Timer("quiddity-progress", true);
  private int done;
  private boolean shown;
  private boolean closed;

  Progress(PrintWriter err, boolean interactive, int total) {
    this.err = err;
    this.interactive = interactive;
    this.total = total;
  }

  static Progress start(CommandSpec command, int total) {
    boolean interactive = Main.terminalOf(command).interactive();
    Progress progress = new Progress(command.commandLine().getErr(), interactive, total);
    progress.timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            progress.show();
          }
        },
        interactive ? TERMINAL_DELAY_MILLIS : LOG_PERIOD_MILLIS,
        interactive ? TERMINAL_PERIOD_MILLIS : LOG_PERIOD_MILLIS);
    return progress;
  }

  /** Counts one more entry, whose output is printed while the count is out of its way. */
  synchronized void advance(Runnable print) {
    erase();
    print.run();
    done++;
  }

  synchronized void show() {
    if (!closed) {
      erase();
      err.print("checked " + Text.grouped(done) + " of " + Text.grouped(total));
      err.print(interactive ? "" : "\n");
      err.flush();
      shown = interactive;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    erase();
  }

  private void erase() {
    if (shown) {
      err.print(ERASE_LINE);
      err.flush();
      shown = false;
    }
  }
}
