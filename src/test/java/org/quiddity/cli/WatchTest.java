package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  private final StringWriter screen = new StringWriter();
  private int seen;

  @Test
  @Timeout(120)
  void checksAgainAfterEachSaveAndSurvivesMistakes(@TempDir Path root)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectory(root.resolve("claims"));
    Path defs = Files.writeString(root.resolve("defs.qd"), "def two = (2");
    Files.writeString(folder.resolve("a.qd"), "use \"../defs.qd\"\nclaim a\nshow two = 2");
    PrintWriter out = new PrintWriter(screen);
    String[] args = {"check", "--watch", folder.toString()};
    Thread watching = new Thread(() -> Main.run(args, out, out));
    watching.start();
    try {
      assertThat(nextRound()).contains("never closed");
      Files.writeString(defs, "def two = 1 + 2");
      assertThat(nextRound()).contains("1 claim: 1 failed");
      Files.writeString(folder.resolve("b.qd"), "claim b\nshow 1 = 1");
      assertThat(nextRound()).contains("2 claims: 1 proved, 1 failed");
    } finally {
      watching.interrupt();
      watching.join();
    }
  }

  private String nextRound() throws InterruptedException {
    while (screen.toString().indexOf("Watching", seen) < 0) {
      Thread.sleep(20);
    }
    String round = screen.toString().substring(seen);
    seen += round.length();
    return round;
  }
}
