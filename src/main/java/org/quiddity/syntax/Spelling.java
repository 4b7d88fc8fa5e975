package org.quiddity.syntax;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which names are variants of, or slips for, one another. */
public final class Spelling {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  /** Longer names are compared by their beginnings. */
  private static final int COMPARED_LENGTH = 64;

  private Spelling() {}

  /** The candidate that is fewest edits away. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return candidates.stream()
        .min(
            Comparator.comparingInt((String candidate) -> distance(word, candidate))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The nearest candidate, if it is near enough for the word to be a slip of the hand. */
  public static Optional<String> near(String word, Collection<String> candidates) {
    return nearest(word, candidates).filter(best -> distance(word, best) <= 1 + word.length() / 6);
  }

  /** Whether one name is a typeset form of the other: α of alpha, ℓ of l, x₁ of x1 or x_1. */
  static boolean areVariants(String one, String other) {
    return typesets(one, other) || typesets(other, one);
  }

  private static boolean typesets(String typeset, String plain) {
    if (typeset.chars().allMatch(c -> c < 0x80)) {
      return false;
    }
    String underscored = typeset.replaceFirst("(?<=[^_])(?=[₀-ₜᵢ-ᵪⱼ])", "_").replace("ℓ", "ell");
    return fold(typeset).equals(fold(plain)) || fold(underscored).equals(fold(plain));
  }

  private static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      int greek = Character.toLowerCase(c) - 'α';
      if (greek >= 0 && greek < GREEK.size()) {
        String word = GREEK.get(greek);
        folded.append(
            Character.isUpperCase(c) ? Character.toUpperCase(word.charAt(0)) : word.charAt(0));
        folded.append(word, 1, word.length());
      } else {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** Edits, with a swap of neighbours counting as one and a change of case as none. */
  private static int distance(String one, String other) {
    String a = Text.abbreviate(one, COMPARED_LENGTH).toLowerCase(Locale.ROOT);
    String b = Text.abbreviate(other, COMPARED_LENGTH).toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
