package org.quiddity.latex.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quiddity.limits.Checkpoint;
import org.quiddity.limits.LimitExceeded;

/** The tokens of a paper with files included, macros expanded and false branches dropped. */
final class Expander {
  private static final int MAX_EXPANSIONS_PER_USE = 10_000;
  private static final long MAX_TOKENS = 5_000_000;

  /** Commands that begin with "if" and have no {@code \fi}. */
  private static final Set<String> NO_CONDITIONALS = Set.of("\\iff", "\\ifthenelse");

  private final Sources sources;
  private final BiConsumer<Token, String> warn;
  private final TokenStream in;
  private final Macros macros = new Macros();
  private final Deque<Token> ready = new ArrayDeque<>();

  /** For each open conditional, whether its value is known. */
  private final Deque<Boolean> conditionals = new ArrayDeque<>();

  private int packageDepth = Integer.MAX_VALUE;
  private int expansionsOfUse;
  private int tokensOfUse;
  private long tokensInAll;

  Expander(Sources sources, BiConsumer<Token, String> warn) {
    this.sources = sources;
    this.warn = warn;
    this.in = new TokenStream(sources::next, start -> warn.accept(start, TokenStream.UNCLOSED));
  }

  @Nullable Token next() {
    while (ready.isEmpty()) {
      Checkpoint.pass();
      if (in.pendingCount() == 0) {
        expansionsOfUse = 0;
        tokensOfUse = 0;
      }
      Token token = in.next();
      if (token == null) {
        return null;
      }
      if (sources.depth() < packageDepth) {
        packageDepth = Integer.MAX_VALUE;
        process(token);
      } else if (token.isCommand()) {
        readPackage(token);
      }
    }
    return ready.poll();
  }

  /** A package is a program, which is not run: only its declarations are picked out. */
  private void readPackage(Token token) {
    if (token.is("\\newtheorem") || token.is("\\numberwithin")) {
      ready.add(token);
      if (in.take("*")) {
        ready.add(token.with("*"));
      }
      for (int i = 0; i < 2; i++) {
        addWrapped(token, "{", in.argument(), "}");
        in.optionalArgument().ifPresent(counter -> addWrapped(token, "[", counter, "]"));
      }
    } else {
      macros.define(token, in);
    }
  }

  private void process(Token token) {
    Macro macro = token.isCommand() ? macros.get(token.text()) : null;
    if (macro instanceof Macro.Alias alias) {
      carryOut(token.with(alias.command()));
    } else if (macro instanceof Macro.Template template) {
      expand(token, template);
    } else if (macro instanceof Macro.Delimiters delimiters) {
      in.take("*");
      in.optionalArgument();
      List<Token> body = new ArrayList<>(delimiters.open());
      body.addAll(List.of(token.with("#"), token.with("1")));
      body.addAll(delimiters.close());
      expand(token, new Macro.Template(List.of("#"), Optional.empty(), body));
    } else {
      carryOut(token);
    }
  }

  private void expand(Token use, Macro.Template template) {
    try {
      List<Token> expansion = template.expand(use, in);
      tokensInAll += expansion.size() + 1;
      tokensOfUse += expansion.size();
      if (++expansionsOfUse > MAX_EXPANSIONS_PER_USE || tokensOfUse > Macro.Template.MAX_TOKENS) {
        throw new LimitExceeded("10,000 expansions or 100,000 tokens from one use of a macro");
      }
      in.push(expansion);
    } catch (LimitExceeded e) {
      warn.accept(use, use.text() + " is not expanded: " + e.getMessage());
      tokensInAll += Macro.Template.MAX_TOKENS;
      in.dropPending();
      ready.add(use.with(Token.UNEXPANDED));
    }
    if (tokensInAll > MAX_TOKENS) {
      throw new LimitExceeded("5,000,000 tokens from macros in a paper");
    }
  }

  private void carryOut(Token token) {
    switch (token.text()) {
      case "{", "\\begingroup", "\\bgroup" -> {
        macros.openGroup();
        ready.add(token.is("\\bgroup") ? token.with("{") : token);
      }
      case "}", "\\endgroup", "\\egroup" -> {
        macros.closeGroup();
        ready.add(token.is("\\egroup") ? token.with("}") : token);
      }
      case "\\begin", "\\end" -> environment(token);
      case "\\input", "\\include", "\\subfile" -> input(token, fileName());
      case "\\import", "\\subimport" -> input(token, in.textArgument() + "/" + in.textArgument());
      case "\\usepackage" -> usePackages(token);
      case "\\endinput" -> sources.closeCurrent();
      case "\\iftrue" -> conditionals.push(true);
      case "\\iffalse" -> skipBranch(token);
      case "\\else", "\\fi" -> endBranch(token);
      default -> {
        if (token.is("\\if") && in.take("0")) {
          skipBranch(token);
        } else if (!token.isCommand() || !macros.define(token, in)) {
          if (isConditional(token)) {
            conditionals.push(false);
          }
          ready.add(token);
        }
      }
    }
  }

  private void environment(Token end) {
    List<Token> name = in.argument();
    String text = Token.source(name);
    if (end.is("\\begin")) {
      macros.openGroup();
    } else {
      macros.closeGroup();
    }
    if (!text.equals("proof")
        && macros.get(Macros.environment(end.text(), text)) instanceof Macro.Template template) {
      expand(end, template);
    } else if (!text.equals("document") || sources.depth() <= 1) {
      ready.add(end);
      addWrapped(end, "{", name, "}");
    }
  }

  private void addWrapped(Token at, String open, List<Token> content, String close) {
    ready.add(at.with(open));
    ready.addAll(content);
    ready.add(at.with(close));
  }

  /** The name in braces, or plain TeX's, which ends at a blank; with its simple macros expanded. */
  private String fileName() {
    in.skipBlanks();
    StringBuilder name = new StringBuilder();
    for (Token token : in.take("{") ? in.until("}") : in.until(" ")) {
      name.append(
          macros.get(token.text()) instanceof Macro.Template template
              ? Token.source(template.body())
              : token.text());
    }
    return name.toString().replace("\"", "").strip();
  }

  private void input(Token at, String name) {
    if (in.pendingCount() > 0) {
      List<Token> rest = new ArrayList<>();
      while (in.pendingCount() > 0) {
        rest.add(in.next());
      }
      sources.resumeWith(rest);
    }
    sources.input(at, name);
  }

  private void usePackages(Token at) {
    in.optionalArgument();
    String names = in.textArgument();
    int depth = sources.depth();
    List<String> packages = List.of(names.split(",", -1));
    for (int i = packages.size() - 1; i >= 0; i--) {
      sources.usePackage(at, packages.get(i).strip());
    }
    if (sources.depth() > depth) {
      packageDepth = depth + 1;
    }
  }

  private void endBranch(Token token) {
    boolean known = Boolean.TRUE.equals(conditionals.peek());
    if (!known) {
      ready.add(token);
    }
    if (known || token.is("\\fi")) {
      conditionals.poll();
    }
    if (known && token.is("\\else")) {
      skipBranch(token);
    }
  }

  private void skipBranch(Token start) {
    int depth = 0;
    for (Token token = in.next(); token != null; token = in.next()) {
      if (depth == 0 && token.is("\\else")) {
        conditionals.push(true);
        return;
      }
      depth += isConditional(token) ? 1 : token.is("\\fi") ? -1 : 0;
      if (depth < 0) {
        return;
      }
    }
    warn.accept(start, TokenStream.UNCLOSED);
  }

  private boolean isConditional(Token token) {
    return token.text().startsWith("\\if")
        && !NO_CONDITIONALS.contains(token.text())
        && !(macros.get(token.text()) instanceof Macro.Template);
  }
}
