package org.quiddity.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that the page shows, in its order.
 *
 * @param tallies how many entries have each verdict that occurs
 * @param unexpected the entries that are not as their files expect
 * @param repaired how many errata have a correction that holds
 * @param open the entries left undecided or unchecked
 * @param skipped the equations not read as identities, which are too many to list among the rest
 */
record Page(
    List<Tally> tallies,
    List<ClaimView> unexpected,
    List<Group> errata,
    int erratumCount,
    int suspects,
    int repaired,
    int gaps,
    List<Glossary.Term> glossary,
    List<Section> sections,
    UsesDiagram diagram,
    List<ClaimView> open,
    List<ClaimView> skipped) {

  private static final Set<Mark> OPEN = Set.of(Mark.UNDECIDED, Mark.UNCHECKED);

  record Tally(Mark mark, int count) {}

  record Group(String name, List<ClaimView> claims) {
    /** The first erratum of each statement. */
    public List<ClaimView> firsts() {
      Set<String> seen = new HashSet<>();
      return claims.stream().filter(claim -> seen.add(claim.statement())).toList();
    }
  }

  record Section(Paper.Statement statement, List<Tally> tallies, List<ClaimView> claims) {
    public int gaps() {
      return only(claims, claim -> claim.self().gap()).size();
    }
  }

  static Page of(List<Checked> results) {
    Paper paper = new Paper(results);
    Reliance reliance = new Reliance(paper);
    ClaimViews views = new ClaimViews(paper, reliance);
    List<Section> sections = new ArrayList<>();
    List<ClaimView> all = new ArrayList<>();
    paper
        .statements()
        .forEach(
            (statement, items) -> {
              List<ClaimView> claims = views.of(items);
              all.addAll(claims);
              List<ClaimView> read = only(claims, claim -> claim.self().mark() != Mark.SKIPPED);
              if (!read.isEmpty()) {
                sections.add(new Section(statement, tallies(read), read));
              }
            });
    List<ClaimView> errata = only(all, claim -> claim.erratum() != null);
    return new Page(
        tallies(all),
        only(all, claim -> !claim.problem().isEmpty()),
        groups(errata),
        only(errata, claim -> claim.self().mark() != Mark.SUSPECT).size(),
        only(errata, claim -> claim.self().mark() == Mark.SUSPECT).size(),
        only(errata, Page::isRepaired).size(),
        only(errata, claim -> claim.self().gap()).size(),
        Glossary.of(results),
        sections,
        UsesDiagram.of(paper, reliance),
        only(all, claim -> OPEN.contains(claim.self().mark())),
        only(all, claim -> claim.self().mark() == Mark.SKIPPED));
  }

  /** A false statement weighs more than a slip on the way to a true one, so it comes first. */
  private static List<Group> groups(List<ClaimView> errata) {
    List<ClaimView> refuted = only(errata, claim -> claim.self().mark() == Mark.REFUTED);
    List<ClaimView> suspects =
        errata.stream()
            .filter(claim -> claim.self().mark() == Mark.SUSPECT)
            .sorted(Comparator.comparingInt(c -> c.audited() == null ? 0 : c.audited().rank()))
            .toList();
    return Stream.of(
            new Group(
                "Statements that fail as transcribed", only(refuted, claim -> !claim.inProof())),
            new Group(
                "Steps of proofs that fail as transcribed", only(refuted, ClaimView::inProof)),
            new Group("Suspect equations, the likeliest misprint first", suspects),
            new Group(
                "Hypotheses that allow a division by zero", only(errata, c -> c.self().gap())))
        .filter(group -> !group.claims.isEmpty())
        .toList();
  }

  private static boolean isRepaired(ClaimView claim) {
    return claim.erratum() != null && claim.erratum().footing() == Reliance.Footing.REPAIRED;
  }

  private static List<Tally> tallies(List<ClaimView> claims) {
    return Stream.of(Mark.values())
        .map(mark -> new Tally(mark, only(claims, claim -> claim.self().mark() == mark).size()))
        .filter(tally -> tally.count > 0)
        .toList();
  }

  private static List<ClaimView> only(List<ClaimView> claims, Predicate<ClaimView> wanted) {
    return claims.stream().filter(wanted).toList();
  }
}
