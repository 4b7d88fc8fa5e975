package org.quiddity.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.quiddity.claim.Claim;

/** A running {@link Peer}. After a question that it does not answer in time, it is started anew. */
final class PeerProcess implements AutoCloseable {
  private static final String PREFIX = "RESULT ";
  private static final String ENDED = "";
  private static final int START_SECONDS = 60;

  private final Peer peer;
  private Process process;
  private PrintWriter questions;
  private BlockingQueue<String> answers;

  PeerProcess(Peer peer) {
    this.peer = peer;
  }

  Peer peer() {
    return peer;
  }

  /** The version, or empty if the peer is not installed. */
  Optional<String> start() throws InterruptedException {
    for (List<String> command : peer.commands()) {
      try {
        process =
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      } catch (IOException absent) {
        continue;
      }
      questions = new PrintWriter(process.getOutputStream(), false, StandardCharsets.UTF_8);
      answers = listenTo(process);
      String version = exchange(peer.prelude(), START_SECONDS);
      if (version != null && !version.equals(ENDED)) {
        return Optional.of(version);
      }
      close();
    }
    return Optional.empty();
  }

  private static BlockingQueue<String> listenTo(Process process) {
    BlockingQueue<String> queue = new LinkedBlockingQueue<>();
    Thread reader =
        new Thread(
            () -> {
              try {
                process
                    .inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(PREFIX))
                    .forEach(line -> queue.add(line.substring(PREFIX.length()).strip()));
              } finally {
                queue.add(ENDED);
              }
            });
    // Reading fails when the process is killed, which is the end that it waits for.
    reader.setUncaughtExceptionHandler((thread, closed) -> {});
    reader.setDaemon(true);
    reader.start();
    return queue;
  }

  private String exchange(String text, int seconds) throws InterruptedException {
    questions.print(text);
    questions.flush();
    return answers.poll(seconds, TimeUnit.SECONDS);
  }

  Timing ask(Claim claim, int seconds) throws InterruptedException {
    Formulas formulas = new Formulas(claim, peer.sumPattern());
    String question = formulas.isRational() ? peer.rational() : peer.general();
    if (question.isEmpty()) {
      return Timing.missing("cannot say");
    }
    if (process == null && start().isEmpty()) {
      return Timing.missing("error");
    }
    String answer = exchange(question.formatted(formulas.differences()) + "\n", seconds);
    if (answer == null || answer.equals(ENDED)) {
      close();
      return Timing.missing(answer == null ? AlgebraBenchmark.over(seconds) : "error");
    }
    String[] words = answer.split(" +", -1);
    if (words[0].equals("error")) {
      return Timing.missing("error");
    }
    boolean zero = words[0].equals("zero");
    if (zero == AlgebraBenchmark.isTrue(claim)) {
      return Timing.of(Double.parseDouble(words[1]));
    }
    return zero ? Timing.WRONG : Timing.missing("not reduced");
  }

  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      process = null;
    }
  }
}
