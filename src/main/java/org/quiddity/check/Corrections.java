package org.quiddity.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Entry;
import org.quiddity.verdict.Result;
import org.quiddity.verdict.Result.Status;

/** Settles {@code corrected-by} among the entries of one run. */
final class Corrections {
  private final List<Entry> entries;
  private final IntFunction<Result> unsettled;
  private final Map<String, List<Integer>> byId = new HashMap<>();

  /** {@code unsettled} gives an entry's own result by its position, waiting for it if need be. */
  Corrections(List<Entry> entries, IntFunction<Result> unsettled) {
    this.entries = entries;
    this.unsettled = unsettled;
    for (int index = 0; index < entries.size(); index++) {
      byId.computeIfAbsent(entries.get(index).heading().id(), id -> new ArrayList<>()).add(index);
    }
  }

  /** The entry's result, failed unless each correction in the chain from it is ok. */
  Result settle(int index) {
    Result own = unsettled.apply(index);
    Set<Integer> chain = new HashSet<>(Set.of(index));
    int current = index;
    while (own.ok()
        && entries.get(current) instanceof Claim claim
        && claim.correctedBy().isPresent()) {
      String id = claim.correctedBy().get();
      List<Integer> named = find(id, claim.heading().file());
      if (named.isEmpty()) {
        return failed(own, Status.INVALID, id, "is in none of the files checked; add its file");
      } else if (named.size() > 1) {
        return failed(own, Status.INVALID, id, "is an id in several files; rename all but one");
      }
      current = named.get(0);
      if (!(entries.get(current) instanceof Claim)) {
        return failed(own, Status.INVALID, id, "is listed as unchecked; name a claim");
      } else if (!chain.add(current)) {
        return failed(own, Status.INVALID, id, "leads in a circle; end with a claim that holds");
      } else if (!unsettled.apply(current).ok()) {
        return failed(own, Status.FAILED, id, "is not ok");
      }
    }
    return own;
  }

  private List<Integer> find(String id, String file) {
    List<Integer> anywhere = byId.getOrDefault(id, List.of());
    List<Integer> inFile =
        anywhere.stream().filter(each -> entries.get(each).heading().file().equals(file)).toList();
    return inFile.isEmpty() ? anywhere : inFile.subList(0, 1);
  }

  private static Result failed(Result result, Status status, String id, String problem) {
    return new Result(
        result.entry(),
        result.verdict(),
        result.conditions(),
        status,
        Optional.of("its correction " + id + " " + problem),
        result.explanation(),
        result.millis());
  }
}
