package org.quiddity.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Small changes to a true claim. Most make it false, and some only at a single point. */
final class NearMisses {
  private static final Pattern TOKEN = Pattern.compile("\\d+| [-+] |\\b[mn]\\b");

  private NearMisses() {}

  /** False wherever it is defined. */
  static Sample shifted(Sample sample, Dice dice) {
    return plus(sample, dice.pick("10^(-60)", "1", "2^64"));
  }

  /** One that may be true or false. */
  static Sample of(Sample sample, Dice dice) {
    int way = dice.between(0, 5);
    if (way <= 2 && !sample.hypotheses().isEmpty()) {
      return loosened(sample, dice);
    } else if (way == 3) {
      return plus(sample, bump(dice));
    }
    return dice.toss()
        ? new Sample(sample.hypotheses(), misprinted(sample.left(), dice), sample.right())
        : new Sample(sample.hypotheses(), sample.left(), misprinted(sample.right(), dice));
  }

  /** A term that is zero at most points. */
  private static String bump(Dice dice) {
    String place = dice.integer(-3, 6);
    return dice.pick(
        "0^((n - " + place + ")^2)",
        "cases(n = " + place + ": 1, else: 0)",
        "cases(x = " + place + ": 1, else: 0)",
        "binomial(n, 40)",
        "binomial(" + place + ", n + 2)",
        "sum(i, n, " + place + ", 1)",
        "(1 + (-1)^p)",
        "(abs(n - " + place + ") - n + " + place + ")");
  }

  private static Sample loosened(Sample sample, Dice dice) {
    List<String> hypotheses = new ArrayList<>(sample.hypotheses());
    String dropped = hypotheses.remove(dice.between(0, hypotheses.size() - 1));
    if (dropped.contains(">=") && dice.between(0, 3) > 0) {
      hypotheses.add(dropped + " - " + dice.between(1, 2));
    } else if (dropped.contains(" = ") && dice.toss()) {
      String factor = dice.pick("x", "(y - 1)", "(n - 2)");
      hypotheses.add(factor + "*(" + dropped.replace(" = ", ") = " + factor + "*(") + ")");
    }
    return new Sample(hypotheses, sample.left(), sample.right());
  }

  private static String misprinted(String side, Dice dice) {
    List<MatchResult> tokens = TOKEN.matcher(side).results().toList();
    if (tokens.isEmpty()) {
      return "-(" + side + ")";
    }
    MatchResult token = dice.pick(tokens);
    String replacement =
        switch (token.group()) {
          case " + " -> " - ";
          case " - " -> " + ";
          case "m" -> "n";
          case "n" -> dice.pick("m", "(n + 1)", "(n - 1)");
          default -> "" + Math.abs(Long.parseLong(token.group()) + (dice.toss() ? 1 : -1));
        };
    return side.substring(0, token.start()) + replacement + side.substring(token.end());
  }

  private static Sample plus(Sample sample, String term) {
    String added = sample.isOfMatrices() ? "[[0, 0], [" + term + ", 0]]" : term;
    return new Sample(sample.hypotheses(), sample.left(), sample.right() + " + " + added);
  }
}
