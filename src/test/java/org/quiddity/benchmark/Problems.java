package org.quiddity.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;

/** The claims that every tool is given. A claim is true unless it expects to be refuted. */
final class Problems {
  /** The paper's equation (*). */
  static final String STAR = "proposition-6.1-repaired";

  private Problems() {}

  /** Those in identities/ that can be put to the peers. */
  static List<Claim> paper() {
    return ClaimFiles.find(List.of(Path.of("identities"))).stream()
        .flatMap(file -> ClaimFiles.read(file).claims().stream())
        .filter(claim -> claim.expectation() != Claim.Expectation.GAP && Formulas.covers(claim))
        .toList();
  }

  static List<Claim> falseClaims() {
    return parse(
        """
        claim different-bounds
          var x
          int m, n
          assume m >= 0, n >= 0
          show sum(j, 1, n, x^j) = sum(j, 1, m, x^j)
          expect refuted
        claim tiny-difference
          var x
          show (x + 1)^2 = x^2 + 2*x + 1 + 1/10^60
          expect refuted
        """);
  }

  /** The sum over i of 1/prod(x_i - x_j) is 0. Its common denominator has n! terms. */
  static List<Claim> partialFractions() {
    return IntStream.rangeClosed(4, 8)
        .mapToObj(
            n -> {
              List<String> names = IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
              String sum = names.stream().map(x -> fraction(x, names)).collect(joining(" + "));
              return claim("fractions-" + n, String.join(", ", names), sum + " = 0");
            })
        .toList();
  }

  private static String fraction(String x, List<String> names) {
    return names.stream()
        .filter(y -> !y.equals(x))
        .map(y -> "(" + x + " - " + y + ")")
        .collect(joining("*", "1/(", ")"));
  }

  /** After Fateman: a product of two dense polynomials in four variables. */
  static List<Claim> denseProducts() {
    return Stream.of(3, 5, 7, 9)
        .map(
            k ->
                claim(
                    "dense-" + k,
                    "x, y, z, t",
                    "(F^K + 1)*(F^K + 2) = F^L + 3*F^K + 2"
                        .replace("F", "(1 + x + y + z + t)")
                        .replace("K", String.valueOf(k))
                        .replace("L", String.valueOf(2 * k))))
        .toList();
  }

  private static Claim claim(String id, String variables, String equation) {
    return parse("claim " + id + "\nvar " + variables + "\nshow " + equation).get(0);
  }

  private static List<Claim> parse(String text) {
    return ClaimFiles.parse(text, "benchmark.qd").claims();
  }
}
