package org.quiddity.soundness;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Generators of claims that are true by construction, wherever both sides are defined. */
final class Identities {
  static final List<Map.Entry<String, Function<Dice, Sample>>> KINDS =
      List.of(
          Map.entry("rational functions", Identities::rational),
          Map.entry("symbolic exponents", Identities::exponents),
          Map.entry("integer-valued exponents", Identities::integerValued),
          Map.entry("large powers", Identities::largePowers),
          Map.entry("polynomial times exponential sums", Identities::exponentialSum),
          Map.entry("nested and shifted sums", Identities::rearrangedSum),
          Map.entry("telescoping sums", Identities::telescopingSum),
          Map.entry("telescoping products", Identities::telescopingProduct),
          Map.entry("factorials and binomials", Identities::binomials),
          Map.entry("matrix powers and inverses", Identities::matrices),
          Map.entry("equations as hypotheses", Identities::underEquations),
          Map.entry("small ranges", Identities::smallRange),
          Map.entry("piecewise terms", Identities::piecewise));

  private Identities() {}

  private static Sample rational(Dice dice) {
    String a = dice.polynomial("x", "y", "n");
    String c = dice.polynomial("x", "y", "z");
    String b = dice.divisor("x", "y");
    String d = dice.divisor("x", "z");
    return dice.pick(
        List.of(
            Sample.of(
                fill("$0/$1 + $2/$3", a, b, c, d), fill("($0*$3 + $2*$1)/($1*$3)", a, b, c, d)),
            Sample.of(fill("($0 + $1)*($0 - $1)", a, c), fill("$0^2 - $1^2", a, c)),
            Sample.of(fill("($0^3 - ($0 - $1)^3)/$1", a, b), fill("3*$0^2 - 3*$0*$1 + $1^2", a, b)),
            Sample.of(fill("($0/$1)/($2/$1)", a, b, d), fill("$0*$1^(-1)*$1/$2", a, b, d))));
  }

  private static Sample exponents(Dice dice) {
    String a = dice.base();
    String b = dice.base();
    String e = dice.polynomial("n", "m");
    String f = dice.polynomial("n", "m");
    return dice.pick(
        List.of(
            Sample.of(fill("$0^$1*$0^$2", a, e, f), fill("$0^($1 + $2)", a, e, f)),
            Sample.of(fill("($0*$1)^$2", a, b, e), fill("$0^$2*$1^$2", a, b, e), "n >= 0"),
            Sample.of(fill("($0/$1)^$2", a, b, e), fill("$0^$2*$1^(-$2)", a, b, e)),
            Sample.of(fill("($0^$1)^(m + 1)", a, e), fill("$0^($1*m + $1)", a, e)),
            Sample.of(
                fill("(-$0)^(r + $1)", a, e), fill("$0^(r + $1)", a, e), "even(r + " + e + ")")));
  }

  private static Sample integerValued(Dice dice) {
    String a = dice.base();
    String shift = "(n + " + dice.integer(-2, 2) + ")";
    return dice.pick(
        List.of(
            Sample.of(
                fill("$0^($1*($1 + 1)/2)", a, shift), fill("$0^($1*($1 - 1)/2)*$0^$1", a, shift)),
            Sample.of(
                fill("product(k, 1, $1, $0^k)", a, shift),
                fill("$0^($1*($1 + 1)/2)", a, shift),
                shift + " >= -1"),
            Sample.of(
                fill("product(k, 0, n, $0^(k^2))", a),
                fill("$0^(n*(n + 1)*(2*n + 1)/6)", a),
                "n >= -1"),
            Sample.of(fill("($0^2)^($1/2)", a, shift), fill("$0^$1", a, shift), "even" + shift),
            Sample.of(
                fill("(-1)^($0*($0 + 1)/2)", shift), fill("-(-1)^(($0 + 2)*($0 + 3)/2)", shift))));
  }

  private static Sample largePowers(Dice dice) {
    String a = "(x + " + dice.polynomial("y") + ")";
    String e = dice.integer(20_000, 60_000);
    return dice.toss()
        ? Sample.of(fill("(-$0)^$1", a, e), fill("(-1)^$1*$0^$1", a, e))
        : Sample.of(fill("$0^($1 + 1) - $0^$1", a, e), fill("$0^$1*($0 - 1)", a, e));
  }

  private static Sample exponentialSum(Dice dice) {
    String ratio = dice.base();
    String polynomial = dice.polynomial("#", "#", "m");
    return telescoping(
        dice, polynomial + "*" + ratio + "^" + dice.pick("#", "(2*#)", "(m*#)", "(-#)"));
  }

  private static Sample telescopingSum(Dice dice) {
    // Binomials take the prover a hundred times as long as the rest, so they are drawn less often.
    if (dice.between(1, 20) == 1) {
      return telescoping(
          dice, dice.pick("binomial(2*#, #)/4^#", "(-1)^#*binomial(m, #)", "binomial(m + #, #)"));
    }
    String term =
        dice.pick(
            "1/($0 + 1)",
            "1/(($0 + 1)*($0 + 3))",
            "#/(#^2 + 1)",
            "1/(x + $0)",
            "2^#/($0 + 1)",
            "factorial($0)",
            "1/factorial($0)",
            "x^#/factorial($0)",
            "binomial($0, 2)");
    String shifted = "(# + " + dice.integer(0, 3) + ")";
    return telescoping(dice, dice.polynomial("#") + "*" + fill(term, shifted));
  }

  /** The sum of F(k + 1) - F(k), where F is given with # for its argument. */
  private static Sample telescoping(Dice dice, String function) {
    String low = dice.pick("0", "1", "2", "r");
    String high = dice.pick("n", "(n + 1)", "(n - 1)", "(2*n)");
    String term = at(function, "(k + 1)") + " - " + at(function, "k");
    return new Sample(
        range(low, high),
        fill("sum(k, $0, $1, $2)", low, high, term),
        at(function, "(" + high + " + 1)") + " - " + at(function, low));
  }

  private static Sample telescopingProduct(Dice dice) {
    String function =
        fill(
            dice.pick("(# + $0)", "(#^2 + $0)", "(x + #)", "(2^# + $0)", "factorial(# + $0)"),
            dice.integer(1, 3));
    String low = dice.pick("0", "1", "r");
    String high = dice.pick("n", "(n + 1)");
    String factor = dice.base();
    return new Sample(
        range(low, high),
        fill(
            "product(k, $0, $1, $2*$3/$4)",
            low,
            high,
            factor,
            at(function, "(k + 1)"),
            at(function, "k")),
        fill(
            "$0^($1 - $2 + 1)*$3/$4",
            factor,
            high,
            low,
            at(function, "(" + high + " + 1)"),
            at(function, low)));
  }

  private static List<String> range(String low, String high) {
    String forwards = high + " >= " + low + " - 1";
    return low.equals("r") ? List.of("r >= 0", forwards) : List.of(forwards);
  }

  private static Sample rearrangedSum(Dice dice) {
    String one = dice.polynomial("#") + "*" + dice.pick("1", "2^#", "(-1)^#", "p^#", "1/(#^2 + 1)");
    String two = dice.polynomial("j", "k") + "*" + dice.pick("1", "2^j", "(-1)^k", "p^(j - k)");
    String sum = fill("sum(k, 1, n, $0)", at(one, "k"));
    return dice.pick(
        List.of(
            Sample.of(
                fill("sum(j, 1, n, sum(k, 1, j, $0))", two),
                fill("sum(k, 1, n, sum(j, k, n, $0))", two),
                "n >= 0"),
            Sample.of(
                fill("sum(j, 1, n, sum(k, 0, m, $0))", two),
                fill("sum(k, 0, m, sum(j, 1, n, $0))", two),
                "n >= 0",
                "m >= 0"),
            Sample.of(sum, fill("sum(j, 4, n + 3, $0)", at(one, "(j - 3)"))),
            Sample.of(sum, fill("sum(j, 0, n - 1, $0)", at(one, "(n - j)")), "n >= 0"),
            Sample.of(
                sum,
                fill("sum(k, 1, m, $0) + sum(k, m + 1, n, $0)", at(one, "k")),
                "m >= 0",
                "n >= m")));
  }

  private static Sample binomials(Dice dice) {
    String top = "(n + " + dice.integer(-2, 2) + ")";
    String bottom = "(m + " + dice.integer(-2, 2) + ")";
    return instance(
        dice.pick(
            List.of(
                Sample.of("binomial($0, $1) + binomial($0, $1 + 1)", "binomial($0 + 1, $1 + 1)"),
                Sample.of("$1*binomial($0, $1)", "$0*binomial($0 - 1, $1 - 1)"),
                Sample.of("binomial($0, $1)", "binomial($0, $0 - $1)", "$0 >= 0"),
                Sample.of(
                    "binomial($0, $1)",
                    "factorial($0)/(factorial($1)*factorial($0 - $1))",
                    "$1 >= 0",
                    "$0 >= $1"),
                Sample.of("binomial(-$0, $1)", "(-1)^$1*binomial($0 + $1 - 1, $1)"),
                Sample.of("binomial($0, $0 + 1) + binomial($1, $1)", "1", "$0 >= 0", "$1 >= 0"),
                Sample.of("factorial($0 + 2)", "($0 + 2)*($0 + 1)*factorial($0)", "$0 >= 0"),
                Sample.of("product(k, 1, $0, k)", "factorial($0)", "$0 >= 0"),
                Sample.of(
                    "sum(k, 0, $0, binomial(k, $1))",
                    "binomial($0 + 1, $1 + 1)",
                    "$0 >= 0",
                    "$1 >= 0"),
                Sample.of(
                    "sum(k, 0, $1, (-1)^k*binomial($0, k))", "(-1)^$1*binomial($0 - 1, $1)"))),
        top,
        bottom);
  }

  private static Sample matrices(Dice dice) {
    String s = dice.integer(-2, 2);
    String t = dice.integer(-2, 2);
    String basis = fill("[[1 + $0*$1, $0], [$1, 1]]", s, t);
    String inverse = fill("[[1, -$0], [-$1, 1 + $0*$1]]", s, t);
    return instance(
        dice.pick(
            List.of(
                Sample.of("($0*[[$2, 0], [0, $3]]*$1)^n", "$0*[[$2^n, 0], [0, $3^n]]*$1", "n >= 0"),
                Sample.of("($0*[[1, $2], [0, 1]]*$1)^n", "$0*[[1, n*$2], [0, 1]]*$1"),
                Sample.of("[[$2, 1], [0, $2]]^n", "[[$2^n, n*$2^(n - 1)], [0, $2^n]]", "n >= 1"),
                Sample.of("($0*[[0, $2], [0, 0]]*$1)^n", "[[0, 0], [0, 0]]", "n >= 2"),
                Sample.of("($0*[[$2, y], [0, $3]])^(-1)", "[[$3, -y], [0, $2]]*$1/($2*$3)"),
                Sample.of(
                    "product(k, 1, n, [[1, k*$2], [0, 1]])",
                    "[[1, $2*n*(n + 1)/2], [0, 1]]",
                    "n >= -1"))),
        basis,
        inverse,
        dice.base(),
        dice.base());
  }

  private static Sample underEquations(Dice dice) {
    List<String> sides =
        dice.pick(
            List.of(
                List.of("x*y - z", "1"),
                List.of("x*y", "0"),
                List.of("x^2 + y^2", "1"),
                List.of("x^2", "x + 1"),
                List.of("x*(y - 1)", "x*z"),
                List.of("x + 2*y", dice.polynomial("z")),
                List.of("n", "2*m + 1")));
    String rest = dice.polynomial("x", "y", "n");
    String multiple = dice.polynomial("x", "y", "z");
    return Sample.of(
        fill("$0 + $1*($2)", rest, multiple, sides.get(0)),
        fill("$0 + $1*($2)", rest, multiple, sides.get(1)),
        sides.get(0) + " = " + sides.get(1));
  }

  private static Sample smallRange(Dice dice) {
    int low = dice.between(-3, 3);
    int high = low + dice.between(0, 4);
    return Sample.of(
        fill("$0^n*product(k, $1, $2, n - k) + x^n", dice.base(), "" + low, "" + high),
        "x^n",
        "n >= " + low,
        "n <= " + high);
  }

  private static Sample piecewise(Dice dice) {
    return instance(
        dice.pick(
            List.of(
                Sample.of(
                    "sum(k, 1, n, cases(k <= m: $0, else: $1))",
                    "sum(k, 1, m, $0) + sum(k, m + 1, n, $1)",
                    "m >= 0",
                    "n >= m"),
                Sample.of(
                    "sum(k, 1, n, cases(k = $2: 7, else: 0) + $0)",
                    "7 + sum(k, 1, n, $0)",
                    "n >= $2"),
                Sample.of("sum(k, 1, n, min(k, m))", "m*(m + 1)/2 + m*(n - m)", "m >= 0", "n >= m"),
                Sample.of("max(n, m + $2) + min(n, m + $2) + abs(n - $2)", "2*n + m", "n >= $2"),
                Sample.of("sum(k, 1, n, (-1)^k*$2)", "cases(even(n): 0, else: -$2)", "n >= 0"),
                Sample.of("sum(k, 0, n, 0^k*$2)", "$2 + 0^(n + 1)", "n >= 0"),
                Sample.of("floor(n/$2)*$2 + mod(n, $2)", "n"))),
        dice.polynomial("k", "x"),
        dice.polynomial("k", "m"),
        dice.integer(1, 4));
  }

  private static Sample instance(Sample template, String... pieces) {
    return new Sample(
        template.hypotheses().stream().map(each -> fill(each, pieces)).toList(),
        fill(template.left(), pieces),
        fill(template.right(), pieces));
  }

  private static String at(String function, String argument) {
    return "(" + function.replace("#", argument) + ")";
  }

  /** Puts the pieces in place of $0, $1 and so on. */
  private static String fill(String template, String... pieces) {
    String text = template;
    for (int index = 0; index < pieces.length; index++) {
      text = text.replace("$" + index, pieces[index]);
    }
    return text;
  }
}
