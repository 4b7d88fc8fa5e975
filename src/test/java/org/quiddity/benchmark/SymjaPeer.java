package org.quiddity.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Symja's own evaluator as a {@link Peer}, in a process apart since it cannot be interrupted. */
public final class SymjaPeer {
  private static final int WARM_UP_MILLIS = 2000;

  private SymjaPeer() {}

  public static void main(String[] args) throws IOException {
    Config.JAS_NO_THREADS = true;
    F.initSymbols();
    Timing.repeat(
        () -> isZero("Together({1/(x*(x+y)) + 1/(y*(x+y)) - (z/x)/(y*z)})"), WARM_UP_MILLIS);
    System.out.println("RESULT " + Config.getVersion());
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String question = line;
      Timing.Run<Boolean> run = Timing.run(() -> isZero(question));
      System.out.println("RESULT " + (run.answer() ? "zero " : "nonzero ") + run.millis());
    }
  }

  /** A new evaluator each time, so that no answer is remembered. */
  private static boolean isZero(String question) {
    IExpr answer = new ExprEvaluator().eval(question);
    return answer.isList() && ((IAST) answer).forAll(IExpr::isZero);
  }
}
