package org.quiddity.report.html;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimWriter;
import org.quiddity.report.html.ClaimView.Link;
import org.quiddity.report.html.ClaimView.Links;
import org.quiddity.report.html.Paper.Item;
import org.quiddity.syntax.Text;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Verdict;

/** Turns results into what the templates show. */
final class ClaimViews {
  private static final int MAX_LINKS = 30;

  private final Reliance reliance;
  private final ListMultimap<Integer, Item> corrects = ArrayListMultimap.create();

  ClaimViews(Paper paper, Reliance reliance) {
    this.reliance = reliance;
    for (Item item : paper.items()) {
      reliance.correction(item).ifPresent(repair -> corrects.put(repair.position(), item));
    }
  }

  /** The entries of one statement. */
  List<ClaimView> of(List<Item> items) {
    Map<Claim.Definition, String> shown = new HashMap<>();
    List<ClaimView> views = new ArrayList<>();
    items.forEach(item -> views.add(view(item, shown)));
    return views;
  }

  private ClaimView view(Item item, Map<Claim.Definition, String> shown) {
    Result result = item.checked().result();
    ClaimView.Body body = null;
    ClaimView.Erratum erratum = null;
    if (result.entry() instanceof Claim claim) {
      List<FailureView> failures =
          item.checked().failures().stream()
              .map(failure -> FailureView.of(failure, claim, item.checked().repairs()))
              .toList();
      body = body(item, claim, failures, shown);
      erratum = item.checked().isErratum() ? erratum(item, claim, failures) : null;
    }
    return new ClaimView(
        link(item),
        item.heading(),
        item.statement().name(),
        item.inProof(),
        item.checked().reason(),
        item.checked().problem(),
        item.checked().audited().orElse(null),
        body,
        erratum,
        links(corrects.get(item.position()), ClaimViews::link),
        links(reliance.used(item), ClaimViews::link),
        reliance.below(item),
        links(reliance.errataBelow(item), ClaimViews::link),
        result.explanation());
  }

  private static ClaimView.Body body(
      Item item, Claim claim, List<FailureView> failures, Map<Claim.Definition, String> shown) {
    Checked checked = item.checked();
    List<SafeString> fresh = new ArrayList<>();
    List<ClaimView.Definition> repeated = new ArrayList<>();
    for (Claim.Definition definition : claim.definitions().values()) {
      String earlier = shown.putIfAbsent(definition, item.anchor());
      if (earlier == null) {
        fresh.add(Formulas.definition(definition));
      } else {
        repeated.add(new ClaimView.Definition(Formulas.name(definition.name()), earlier));
      }
    }
    List<ClaimView.Condition> conditions =
        checked.result().conditions().stream()
            .map(
                condition ->
                    new ClaimView.Condition(
                        condition.expression(),
                        checked.isGap(condition),
                        FailureView.point(condition.witness().orElse(Map.of()))))
            .toList();
    return new ClaimView.Body(
        Givens.of(claim),
        Line.of(claim.steps(), failures),
        claim.steps().size() > 1,
        fresh,
        repeated,
        conditions,
        ClaimWriter.write(claim));
  }

  private ClaimView.Erratum erratum(Item item, Claim claim, List<FailureView> failures) {
    Optional<Item> repair = reliance.repair(item).or(() -> reliance.correction(item));
    Changes changes =
        repair.isPresent() && repair.get().checked().result().entry() instanceof Claim repaired
            ? Changes.between(claim, repaired)
            : null;
    List<Claim.Step> failing = failures.stream().map(f -> claim.steps().get(f.step() - 1)).toList();
    List<Paper.Statement> resting =
        reliance.restingOn(item).stream().map(Item::statement).distinct().toList();
    return new ClaimView.Erratum(
        failures,
        Line.of(failing, failures),
        reliance.own(item),
        repair.map(ClaimViews::link).orElse(null),
        changes,
        links(resting, s -> new Link(s.anchor(), s.name(), "", null, "", false)));
  }

  private static Link link(Item item) {
    String cases =
        item.checked().result().verdict() instanceof Verdict.Tested tested
            ? Text.grouped(tested.cases())
            : "";
    return new Link(
        item.anchor(),
        item.heading().id(),
        item.heading().title(),
        item.checked().mark(),
        cases,
        item.checked().hasGap());
  }

  private static <T> Links links(List<T> targets, Function<T, Link> link) {
    return new Links(
        targets.stream().limit(MAX_LINKS).map(link).toList(),
        Math.max(0, targets.size() - MAX_LINKS));
  }
}
