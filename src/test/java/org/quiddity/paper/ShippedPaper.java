package org.quiddity.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quiddity.claim.Claim;
import org.quiddity.claim.Corpus;
import org.quiddity.claim.Entry;
import org.quiddity.claim.Paper;

/**
 * The entries of identities/ and proofs/ whose source is a place in the paper. Other files that a
 * user drops there, malformed ones too, are left to their own tests.
 */
public final class ShippedPaper {
  private static final Pattern PLACE =
      Pattern.compile(
          "(?:Proof of )?((?:Theorem|Lemma|Proposition|Corollary|Definition|Remark) \\d\\.\\d+"
              + "|Section \\d)(?: \\([a-c]\\)|, equation \\(\\d\\))?");

  static final List<Entry> ENTRIES =
      Corpus.read(Paper.in(Path.of(""))).entries().stream()
          .filter(entry -> statementOf(entry).isPresent())
          .toList();

  private ShippedPaper() {}

  /** Such as "Lemma 4.5" for the source "Proof of Lemma 4.5 (b)". */
  static Optional<String> statementOf(Entry entry) {
    Matcher place = PLACE.matcher(entry.heading().source());
    return place.matches() ? Optional.of(place.group(1)) : Optional.empty();
  }

  public static List<Claim> claims() {
    return ENTRIES.stream().filter(Claim.class::isInstance).map(Claim.class::cast).toList();
  }

  static Claim claim(String id) {
    return claims().stream()
        .filter(claim -> claim.heading().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no claim of the paper has the id " + id));
  }
}
