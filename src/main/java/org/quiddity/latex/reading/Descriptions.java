package org.quiddity.latex.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quiddity.latex.formula.Part;
import org.quiddity.latex.formula.Term;
import org.quiddity.latex.formula.Term.Kind;
import org.quiddity.latex.reading.Fact.Sort;

/** Reads what words say of names: "let p be an odd prime", "for all matrices A and B". */
final class Descriptions {
  private static final int MAX_WORDS = 8;

  private record Noun(Pattern words, Sort sort) {
    Noun(String words, Sort sort) {
      this(Pattern.compile("\\b(" + words + ")\\b"), sort);
    }
  }

  /** The first that fits decides. */
  private static final List<Noun> NOUNS =
      List.of(
          new Noun(
              "roots?|solutions?|zeros? of|eigenvalues?|numbers? of|ideals?|inverses?|idempotents?"
                  + "|nilpotent|residues?|finite field|characteristic(?! zero)|divisors?|ratio",
              Sort.SPECIAL),
          new Noun(
              "matri(x|ces)|operators?|vectors?|quaternions?|\\w*morphisms?|permutations?|tensors?"
                  + "|generators?|linear maps?|non ?commuting|words?|sets?|subsets?|events?",
              Sort.NONCOMMUTING),
          new Noun("functions?|maps?|mappings?|sequences?|polynomials?", Sort.FUNCTION),
          new Noun("non ?commutative", Sort.SET_OF_NONCOMMUTING),
          new Noun("fields?|commutative|integral domain", Sort.SET_OF_NUMBERS),
          new Noun("groups?|rings?|algebras?|monoids?|semigroups?", Sort.SET_OF_NONCOMMUTING),
          new Noun("prime powers?|(co|relatively )prime|power of", Sort.INTEGER),
          new Noun("primes?|premier|primzahl", Sort.PRIME),
          new Noun("integers?|natural|even|odd|entiers?|whole", Sort.INTEGER),
          new Noun("reals?|complex|rationals?|scalars?|indeterminates?|numbers?", Sort.NUMBER));

  private static final Pattern UNCOMMITTED =
      Pattern.compile(
          ".*\\b(variables?|constants?|parameters?|arbitrary|positive|zero|nonzero|fixed|given|as)\\b.*");
  private static final Pattern VERB = Pattern.compile("be|is|are|denotes?|an?|any|even|odd|prime");
  private static final Pattern BOUNDARY =
      Pattern.compile("[,.;:()]|and|or|with|such|that|then|let|for|if|we|where|which|in|over|to");

  private Descriptions() {}

  /** The words that describe the names of the clauses from {@code first} to {@code last}. */
  static String around(List<Part> sentence, int first, int last) {
    String after = after(sentence, last + 1);
    return after.isEmpty() ? before(sentence, first - 1) : after;
  }

  private static String after(List<Part> sentence, int start) {
    if (start >= sentence.size()
        || !(sentence.get(start) instanceof Part.Word verb
            && VERB.matcher(verb.text()).matches())) {
      return "";
    }
    StringBuilder words = new StringBuilder(":");
    for (Part part : sentence.subList(start, Math.min(sentence.size(), start + MAX_WORDS))) {
      if (part instanceof Part.Word word) {
        if (BOUNDARY.matcher(word.text()).matches()) {
          break;
        }
        words.append(' ').append(word.text());
      }
    }
    return words.toString();
  }

  private static String before(List<Part> sentence, int end) {
    String words = "";
    for (int i = end; i >= 0 && i > end - 3; i--) {
      if (!(sentence.get(i) instanceof Part.Word word)
          || BOUNDARY.matcher(word.text()).matches()
          || word.text().matches("of|by|is|are|on|from|at")) {
        break;
      }
      words = " " + word.text() + words;
    }
    return words;
  }

  /** {@code words} starts with a colon if it is a predicate, as in "let x be ...". */
  static List<Fact> of(Term name, String words, Cue cue) {
    List<Fact> facts = new ArrayList<>();
    if (words.contains(" not ")) {
      return facts;
    }
    Optional<Sort> sort =
        NOUNS.stream()
            .filter(noun -> noun.words().matcher(words).find())
            .map(Noun::sort)
            .findFirst();
    if (sort.isEmpty() && words.startsWith(":") && cue == Cue.LET) {
      sort = Optional.of(Sort.SPECIAL).filter(special -> !UNCOMMITTED.matcher(words).matches());
    }
    boolean numeric = sort.filter(it -> it.compareTo(Sort.NUMBER) <= 0).isPresent();
    boolean introduces =
        (cue == Cue.LET || cue == Cue.FOR)
            && !words.matches(": (is|are|even|odd).*|: be (even|odd)");
    if (sort.isPresent() && (!numeric || cue != Cue.STATE)) {
      facts.add(new Fact.Declared(Names.family(name), sort.get(), introduces));
    }
    if (cue.supposes() && (numeric || sort.isEmpty())) {
      adjectives(name, words + " ", facts);
    }
    return facts;
  }

  private static void adjectives(Term name, String words, List<Fact> facts) {
    Term zero = Term.number(0);
    if (words.matches(".* non ?negative .*")) {
      facts.add(new Fact.Condition(Term.compare(name, "\\ge", zero), false));
    } else if (words.contains(" positive ") && !words.contains(" non ")) {
      facts.add(new Fact.Condition(Term.compare(name, ">", zero), false));
    } else if (words.matches(".* non ?zero .*")) {
      facts.add(new Fact.Condition(Term.compare(name, "\\ne", zero), false));
    } else if (words.contains(" natural ")) {
      facts.add(new Fact.Condition(Term.compare(name, "\\ge", Term.number(1)), true));
    }
    for (String parity : List.of("even", "odd")) {
      if (words.contains(" " + parity + " ")) {
        facts.add(new Fact.Condition(new Term(Kind.PARITY, parity, List.of(name)), false));
      }
    }
  }

  static Optional<Fact.Topic> topic(String word, String next) {
    if (word.matches("modulo|mod|legendre|jacobi|tropical|boolean|binary|cardinals?|ordinals?")
        || (word.equals("characteristic")
            && !next.matches("zero|0|polynomial|equation|function"))) {
      return Optional.of(Fact.Topic.OTHER_ARITHMETIC);
    } else if (word.matches("matri(x|ces)|operators?|commutators?|noncommutative|lie")) {
      return Optional.of(Fact.Topic.MATRICES);
    }
    return Optional.of(Fact.Topic.GROUPS).filter(groups -> word.matches("(sub)?groups?"));
  }
}
