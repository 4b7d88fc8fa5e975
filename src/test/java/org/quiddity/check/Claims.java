package org.quiddity.check;

import java.util.List;
import org.quiddity.claim.Claim;
import org.quiddity.claim.ClaimFiles;
import org.quiddity.claim.Entry;
import org.quiddity.verdict.Result;

/** Claims on one line, in which a semicolon stands for a line break. */
final class Claims {
  static final Checker CHECKER = new Checker(Checker.Options.DEFAULT);

  private Claims() {}

  static List<Entry> entries(String text, String file) {
    return ClaimFiles.parse(text.replace(';', '\n'), file).entries();
  }

  static Claim claim(String statements) {
    return (Claim) entries("claim c;" + statements, "test.qd").get(0);
  }

  static Result check(String statements) {
    return CHECKER.check(claim(statements));
  }
}
