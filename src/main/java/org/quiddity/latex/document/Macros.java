package org.quiddity.latex.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros in force, and the commands that define them. A definition ends with its group. */
final class Macros {
  /** Redefining these changes how a paper looks, not how it is built. */
  private static final Set<String> STRUCTURAL =
      Set.of(
          ("\\begin \\end \\chapter \\section \\subsection \\subsubsection \\paragraph \\appendix"
                  + " \\item \\label \\ref \\eqref \\cite \\par \\\\ \\input \\include \\newtheorem"
                  + " \\maketitle \\footnote \\text \\left \\right \\qed \\( \\)")
              .split(" "));

  private final Map<String, Macro> meanings = new HashMap<>();

  /** For each open group, what its definitions have replaced. */
  private final Deque<Map<String, Optional<Macro>>> replaced = new ArrayDeque<>();

  @Nullable Macro get(String command) {
    return meanings.get(command);
  }

  /** The key under which one end of an environment is defined. */
  static String environment(String end, String name) {
    return end + "{" + name + "}";
  }

  void openGroup() {
    replaced.push(new HashMap<>());
  }

  void closeGroup() {
    if (!replaced.isEmpty()) {
      replaced.pop().forEach((name, old) -> meanings.compute(name, (k, v) -> old.orElse(null)));
    }
  }

  /** Carries out the command if it is one that defines a macro. */
  boolean define(Token command, TokenStream in) {
    switch (command.text()) {
      case "\\newcommand", "\\renewcommand", "\\DeclareRobustCommand" -> put(name(in), latex(in));
      case "\\providecommand" -> meanings.putIfAbsent(name(in), latex(in));
      case "\\def", "\\edef" -> put(name(in), plain(in));
      case "\\gdef", "\\xdef" -> meanings.put(name(in), plain(in));
      case "\\let" -> put(name(in), alias(in));
      case "\\DeclareMathOperator" -> put(name(in), operator(command, in));
      case "\\DeclarePairedDelimiter" ->
          put(name(in), new Macro.Delimiters(in.argument(), in.argument()));
      case "\\NewDocumentCommand", "\\RenewDocumentCommand", "\\DeclareDocumentCommand" ->
          put(name(in), documentCommand(command, in));
      case "\\newenvironment", "\\renewenvironment" -> {
        String name = name(in);
        put(environment("\\begin", name), latex(in));
        put(environment("\\end", name), Macro.Template.of(in.argument()));
      }
      case "\\newif" -> put(name(in), new Macro.Alias("\\iffalse"));
      default -> {
        return setsFlag(command.text(), "true") || setsFlag(command.text(), "false");
      }
    }
    return true;
  }

  private boolean setsFlag(String command, String value) {
    if (!command.endsWith(value)) {
      return false;
    }
    String flag = "\\if" + command.substring(1, command.length() - value.length());
    return meanings.replace(flag, new Macro.Alias("\\if" + value)) != null;
  }

  private void put(String name, Macro macro) {
    if (!STRUCTURAL.contains(name)) {
      Macro old = meanings.put(name, macro);
      if (!replaced.isEmpty()) {
        replaced.element().putIfAbsent(name, Optional.ofNullable(old));
      }
    }
  }

  private static String name(TokenStream in) {
    in.take("*");
    return in.textArgument();
  }

  private static Macro latex(TokenStream in) {
    String count = in.optionalArgument().map(Token::source).orElse("0");
    Optional<List<Token>> fallback = in.optionalArgument();
    return template(count.matches("[0-9]") ? Integer.parseInt(count) : 0, fallback, in.argument());
  }

  private static Macro plain(TokenStream in) {
    List<String> pattern = new ArrayList<>();
    for (Token token = in.next(); token != null && !token.is("{"); token = in.next()) {
      pattern.add(token.text());
      if (token.is(Macro.Template.PARAMETER)) {
        in.next();
      }
    }
    return new Macro.Template(pattern, Optional.empty(), in.until("}"));
  }

  private Macro alias(TokenStream in) {
    in.skipBlanks();
    in.take("=");
    in.skipBlanks();
    Token target = in.next();
    String text = target == null ? "\\relax" : target.text();
    return meanings.getOrDefault(text, new Macro.Alias(text));
  }

  private static Macro operator(Token at, TokenStream in) {
    List<Token> body = new ArrayList<>(List.of(at.with("\\operatorname"), at.with("{")));
    body.addAll(in.argument());
    body.add(at.with("}"));
    return Macro.Template.of(body);
  }

  private static Macro documentCommand(Token at, TokenStream in) {
    String signature = in.textArgument().replace(" ", "");
    List<Token> body = in.argument();
    return signature.matches("m{0,9}")
        ? template(signature.length(), Optional.empty(), body)
        : Macro.Template.of(List.of(at.with(Token.UNEXPANDED)));
  }

  private static Macro template(int count, Optional<List<Token>> fallback, List<Token> body) {
    return new Macro.Template(Collections.nCopies(count, Macro.Template.PARAMETER), fallback, body);
  }
}
