package org.quiddity.benchmark;

import java.nio.file.Path;
import java.util.List;

/**
 * Another program that can test for zero, and how to talk to it. It is sent the prelude, and then a
 * line for each question. To the prelude it answers "RESULT version", and to a question "RESULT
 * zero ms", "RESULT nonzero ms" or "RESULT error".
 *
 * @param commands ways to start it, of which the first that answers is used
 * @param rational the question, given the expressions, when they are rational functions
 * @param general the question when they have sums or variables in exponents; empty if it has none
 */
record Peer(
    String name,
    List<List<String>> commands,
    String prelude,
    String sumPattern,
    String rational,
    String general) {

  private static final String PYTHON_LOOP =
      """
      import re, sys, time, sympy
      from sympy.core.cache import clear_cache
      scope = {f'{x}{i}': sympy.Symbol(f'{x}{i}') for x in 'vj' for i in range(20)}
      scope['sympy'] = sympy
      def timed(work):
          clear_cache()
          start = time.perf_counter()
          zero = all([e == 0 for e in work()])
          return zero, 1000 * (time.perf_counter() - start)
      print('RESULT', sympy.__version__, flush=True)
      for line in sys.stdin:
          try:
              call, text = line.split(' ', 1)
              # Python would divide two integers in floating point.
              text = re.sub(r'\\b\\d+', r'sympy.Integer(\\g<0>)', text.replace('^', '**'))
              code = compile(f'[sympy.{call}(e) for e in [{text}]]', 'question', 'eval')
              zero, ms = timed(lambda: eval(code, scope))
              if ms <= LONG:
                  times = []
                  while sum(times) < BATCH:
                      times.append(timed(lambda: eval(code, scope))[1])
                  ms = sum(times) / len(times)
              print('RESULT', 'zero' if zero else 'nonzero', ms, flush=True)
          except Exception:
              print('RESULT error', flush=True)
      """;

  static final Peer TOGETHER =
      new Peer(
          "Symja",
          List.of(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx2g",
                  "-cp",
                  System.getProperty("java.class.path"),
                  SymjaPeer.class.getName())),
          "",
          "Sum(%s, {%s, %s, %s})",
          "Together({%s})",
          "Together({%s})");

  static final Peer SYMPY =
      new Peer(
          "SymPy",
          List.of(
              List.of("python3", "-c", withTimes(PYTHON_LOOP)),
              List.of("/usr/bin/python3", "-c", withTimes(PYTHON_LOOP))),
          "",
          "sympy.summation(%s, (%s, %s, %s))",
          "cancel %s",
          "simplify %s");

  static final Peer MAXIMA =
      new Peer(
          "Maxima",
          List.of(List.of("maxima", "--very-quiet")),
          withTimes(
              """
              :lisp (progn (defun retrieve (question flag) (merror "asks a question")) (values))
              display2d: false$ simpsum: true$
              now() := 1000 * elapsed_real_time()$
              ask() := block([start: now(), answer, ms, runs: 0],
                answer: errcatch(work()),
                if answer = [] then return(print("RESULT error")),
                ms: now() - start,
                if ms <= LONG then (
                  start: now(),
                  while now() - start < BATCH do (work(), runs: runs + 1),
                  ms: (now() - start) / runs),
                print("RESULT", if unique(answer[1]) = [0] then "zero" else "nonzero", ms))$
              print("RESULT", build_info()@version)$
              """),
          "sum(%s, %s, %s, %s)",
          "work() := ratsimp([%s])$ ask()$",
          "work() := radcan([%s])$ ask()$");

  static final Peer PARI =
      new Peer(
          "PARI/GP",
          List.of(List.of("gp", "-q", "-f", "-s", "1G")),
          withTimes(
              """
              ask(work) = {
                my(start = getwalltime(), zero = (work() == 0), ms = getwalltime() - start, runs = 0);
                if (ms <= LONG,
                  start = getwalltime();
                  while (getwalltime() - start < BATCH, work(); runs++);
                  ms = (getwalltime() - start) / runs);
                printf("RESULT %s %.5f\\n", if (zero, "zero", "nonzero"), ms);
              }
              print("RESULT ", strjoin(version()[1..3], "."));
              """),
          "",
          "iferr(ask(() -> [%s]), e, print(\"RESULT error\"));",
          "");

  static final List<Peer> ALL = List.of(TOGETHER, SYMPY, MAXIMA, PARI);

  private static String withTimes(String script) {
    return script
        .replace("LONG", String.valueOf(Timing.LONG_RUN_MILLIS))
        .replace("BATCH", String.valueOf(Timing.BATCH_MILLIS));
  }
}
