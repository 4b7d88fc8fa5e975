package org.quiddity.report.html;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quiddity.claim.Entry;

/**
 * The statement of a paper that a {@code source} points into: "Lemma 4.5 (b)" and "Proof of Lemma
 * 4.5" both belong to Lemma 4.5. An entry with no source belongs to its file.
 *
 * @param number the parts of the statement's number, none if it has no number
 */
record Place(String statement, List<String> number, boolean inProof) {
  private static final Pattern PROOF_OF = Pattern.compile("(?i)\\bproof\\s+of\\s+(?:the\\s+)?");
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?<![\\p{L}])(\\p{L}++|§)\\.?(?:[\\s\\u00a0~]+|(?<=[§.]))"
              + "(\\(?)((?:\\d++|[A-Z]\\d*+(?!\\p{L}))(?:\\.\\d++){0,8})");
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "thm", "Theorem",
          "lem", "Lemma",
          "prop", "Proposition",
          "cor", "Corollary",
          "def", "Definition",
          "rem", "Remark",
          "eq", "Equation",
          "sec", "Section",
          "§", "Section");

  /** 4.9 before 4.10, and both before A.1. */
  private static final Comparator<String> PART_ORDER =
      Comparator.comparing((String part) -> !Character.isDigit(part.charAt(0)))
          .thenComparing(String::length)
          .thenComparing(Comparator.naturalOrder());

  /** Numbered statements, then numbered equations, which have their own counter, then the rest. */
  static final Comparator<Place> PAPER_ORDER =
      Comparator.comparing((Place place) -> place.number.isEmpty())
          .thenComparing(place -> !place.number.isEmpty() && place.statement.endsWith(")"))
          .thenComparing(Place::number, Comparators.lexicographical(PART_ORDER));

  static Place of(Entry.Heading heading) {
    return heading.source().isBlank()
        ? new Place(heading.file(), List.of(), false)
        : of(heading.source());
  }

  static Place of(String source) {
    Matcher proof = PROOF_OF.matcher(source);
    boolean inProof = proof.find() && proof.end() < source.length();
    String named = inProof ? source.substring(proof.end()) : source;
    Matcher numbered = NUMBERED.matcher(named);
    if (!numbered.find()) {
      String name = Splitter.on(',').trimResults().splitToList(named).get(0);
      return new Place(name.isEmpty() ? source : capitalised(name), List.of(), inProof);
    }
    String kind = numbered.group(1);
    kind = ABBREVIATIONS.getOrDefault(kind.toLowerCase(Locale.ROOT), capitalised(kind));
    String number = numbered.group(3);
    return new Place(
        kind + " " + (numbered.group(2).isEmpty() ? number : "(" + number + ")"),
        Splitter.on('.').splitToList(number),
        inProof || named.toLowerCase(Locale.ROOT).contains("proof"));
  }

  private static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
