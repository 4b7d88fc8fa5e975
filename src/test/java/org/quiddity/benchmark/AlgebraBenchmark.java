package org.quiddity.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.quiddity.check.Checker;
import org.quiddity.claim.Claim;
import org.quiddity.prover.Proof;
import org.quiddity.prover.Prover;
import org.quiddity.verdict.Verdict;

/** Warm times for deciding identities. */
final class AlgebraBenchmark {
  private static final int PAPER_SECONDS = 20;
  private static final int FAMILY_SECONDS = 6;
  private static final int WARM_UP_MILLIS = 10_000;
  private static final String PROOF = "Quiddity: proof";
  private static final String VERDICT = "Quiddity: verdict";

  private final List<PeerProcess> peers = new ArrayList<>();
  private final Map<String, Map<String, Timing>> timingsByClaim = new HashMap<>();

  private AlgebraBenchmark() {}

  static List<Table> run(Table targets) throws InterruptedException {
    AlgebraBenchmark benchmark = new AlgebraBenchmark();
    try {
      return benchmark.measure(targets);
    } finally {
      benchmark.peers.forEach(PeerProcess::close);
    }
  }

  static boolean isTrue(Claim claim) {
    return claim.expectation() != Claim.Expectation.REFUTED;
  }

  static String over(int seconds) {
    return "over " + seconds + " s";
  }

  private List<Table> measure(Table targets) throws InterruptedException {
    List<String> versions = new ArrayList<>();
    for (Peer peer : Peer.ALL) {
      PeerProcess process = new PeerProcess(peer);
      Optional<String> version = process.start();
      version.ifPresent(unused -> peers.add(process));
      versions.add(peer.name() + " " + version.orElse("skipped (absent, or it did not start)"));
    }
    List<Claim> paper = Problems.paper();
    Checker checker = new Checker(Checker.Options.DEFAULT);
    Timing.repeat(() -> paper.stream().map(checker::check).toList(), WARM_UP_MILLIS);

    List<Table> tables =
        List.of(
            table("The paper's identities", paper, false),
            table("False claims", Problems.falseClaims(), false),
            table("A growing family of rational identities", Problems.partialFractions(), true),
            table("A dense product", Problems.denseProducts(), true));
    tables.get(0).note("Peers: " + String.join(", ", versions) + ".");
    for (String ours : List.of(PROOF, VERDICT)) {
      String what = "(*), " + ours.replace(": ", "'s ") + " to ";
      targets.target(what + "Symja's `Together`", star(ours), star(Peer.TOGETHER.name()), 0.01);
      targets.target(what + "SymPy's `cancel`", star(ours), star(Peer.SYMPY.name()), 0.1);
      targets.target(what + "Maxima's `ratsimp`", star(ours), star(Peer.MAXIMA.name()), 1);
    }
    return tables;
  }

  private OptionalDouble star(String column) {
    return timingsByClaim.get(Problems.STAR).getOrDefault(column, Timing.missing("")).millis();
  }

  /** In a growing family, a tool that runs out of time is not given the larger claims. */
  private Table table(String title, List<Claim> claims, boolean growing)
      throws InterruptedException {
    List<String> headings = new ArrayList<>(List.of("Claim", PROOF, VERDICT));
    peers.forEach(process -> headings.add(process.peer().name()));
    headings.add("Verdict to fastest peer");
    Table table = new Table(title + ", in milliseconds", headings);
    int seconds = growing ? FAMILY_SECONDS : PAPER_SECONDS;
    Set<String> stopped = new HashSet<>();
    Timing notRun = Timing.missing("not run");
    for (Claim claim : claims) {
      String id = claim.heading().id();
      Benchmark.progress(id);
      // The prover alone has no time limit, so it goes second.
      Timing verdict = stopped.contains(VERDICT) ? notRun : verdict(claim, seconds);
      Map<String, Timing> timings = new LinkedHashMap<>();
      timings.put(PROOF, verdict.millis().isPresent() ? proof(claim) : notRun);
      timings.put(VERDICT, verdict);
      for (PeerProcess process : peers) {
        String name = process.peer().name();
        timings.put(name, stopped.contains(name) ? notRun : process.ask(claim, seconds));
      }
      List<String> row = new ArrayList<>(List.of(id.equals(Problems.STAR) ? id + " (*)" : id));
      timings.forEach(
          (column, timing) -> {
            row.add(timing.toString());
            if (growing && timing.remark().equals(over(seconds))) {
              stopped.add(column);
            }
          });
      row.add(toFastestPeer(timings));
      table.row(row);
      timingsByClaim.put(id, timings);
    }
    return table;
  }

  private String toFastestPeer(Map<String, Timing> timings) {
    OptionalDouble ours = timings.get(VERDICT).millis();
    OptionalDouble best =
        peers.stream().flatMapToDouble(p -> timings.get(p.peer().name()).millis().stream()).min();
    return ours.isPresent() && best.isPresent()
        ? Table.ratio(ours.getAsDouble() / best.getAsDouble())
        : "";
  }

  private static Timing proof(Claim claim) {
    Timing.Run<Boolean> run =
        Timing.run(
            () ->
                claim.steps().stream()
                    .allMatch(step -> Prover.prove(claim, step, Map.of()) instanceof Proof));
    if (run.answer() == isTrue(claim)) {
      return Timing.of(run.millis());
    }
    return run.answer() ? Timing.WRONG : Timing.missing("not reduced");
  }

  private static Timing verdict(Claim claim, int seconds) {
    Checker checker = new Checker(new Checker.Options(Duration.ofSeconds(seconds), false));
    Timing.Run<Verdict> run = Timing.run(() -> checker.check(claim).verdict());
    if (run.answer() instanceof Verdict.Undecided) {
      return Timing.missing(run.millis() >= 1000.0 * seconds ? over(seconds) : "undecided");
    }
    boolean refuted = run.answer() instanceof Verdict.Refuted;
    return refuted == isTrue(claim) ? Timing.WRONG : Timing.of(run.millis());
  }
}
