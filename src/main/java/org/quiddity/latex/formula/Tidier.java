package org.quiddity.latex.formula;

import static org.quiddity.latex.formula.Symbols.GAP;
import static org.quiddity.latex.formula.Symbols.ROW;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Token;
import org.quiddity.latex.document.TokenStream;

/**
 * Removes what only affects a formula's looks. Text, fonts and the ends of environments become
 * single tokens, such as {@code \text{for all}} and {@code \mathbb{N}}.
 */
final class Tidier {
  private static final Set<String> INVISIBLE =
      Symbols.setOf(
          "\\, \\! \\/ \\displaystyle \\textstyle \\scriptstyle \\scriptscriptstyle \\limits \\par"
              + " \\nolimits \\nonumber \\notag \\qedhere \\qed \\allowbreak \\relax \\strut \\xspace"
              + " \\mathstrut \\displaybreak \\thinspace \\negthinspace \\protect \\nobreak \\hline"
              + " \\begingroup \\endgroup \\small \\footnotesize \\normalsize \\linebreak \\mathopen"
              + " \\mathclose \\mathrel \\mathbin \\smallskip \\medskip \\IEEEnonumber \\checkmark");
  private static final Set<String> THICK_SPACES = Set.of("\\ ", "\\;", "\\:", "\\>", "~");
  private static final Set<String> INVISIBLE_WITH_ARGUMENT =
      Symbols.setOf(
          "\\label \\tag \\phantom \\hphantom \\vphantom \\vspace \\color \\noalign \\footnote"
              + " \\mspace \\index");
  private static final Set<String> BEFORE_EQUATION = Set.of(GAP, ROW, ",", "\\implies", "\\iff");
  private static final Pattern SIZE = Pattern.compile("\\\\(m?left|m?right|middle|[bB]igg?[lrm]?)");
  private static final Pattern ROW_ENVIRONMENT =
      Pattern.compile("split|aligned(at)?|[lr]?gathered|multlined");

  private final TokenStream in;
  private final boolean outermost;
  private final List<Token> out = new ArrayList<>();

  /** For each open environment, whether it only arranges rows and is dropped. */
  private final Deque<Boolean> environments = new ArrayDeque<>();

  private int thickSpaces;

  private Tidier(List<Token> tokens, boolean outermost) {
    this.in = new TokenStream(tokens);
    this.outermost = outermost;
  }

  static List<Token> tidyFormula(List<Token> tokens) {
    return run(new Tidier(tokens, true));
  }

  private static List<Token> tidy(List<Token> part) {
    return run(new Tidier(part, false));
  }

  private static List<Token> run(Tidier tidier) {
    for (Token token = tidier.in.next(); token != null; token = tidier.in.next()) {
      tidier.read(Symbols.usual(token));
    }
    return tidier.out;
  }

  private void read(Token token) {
    if (token.is(" ") || INVISIBLE.contains(token.text())) {
      return;
    }
    thickSpaces = THICK_SPACES.contains(token.text()) ? thickSpaces + 1 : 0;
    if (thickSpaces == 2) {
      out.add(token.with(GAP));
    } else if (INVISIBLE_WITH_ARGUMENT.contains(token.text())) {
      in.take("*");
      in.argument();
    } else if (token.isCommand() && SIZE.matcher(token.text()).matches()) {
      in.skipBlanks();
      in.take(".");
    } else if (thickSpaces == 0) {
      rewrite(token);
    }
  }

  private void rewrite(Token token) {
    switch (token.text()) {
      case "&" -> out.add(environments.contains(false) ? token : token.with(GAP));
      case ROW -> endRow(token);
      case "\\hspace" -> {
        in.take("*");
        in.argument();
        out.add(token.with(GAP));
      }
      case "\\eqno" -> in.until(ROW);
      case "{" -> group(token, in.until("}"));
      case "\\lefteqn", "\\shoveleft", "\\shoveright", "\\eqalign", "\\ensuremath" ->
          in.push(in.argument());
      case "\\MoveEqLeft" -> in.optionalArgument();
      case "\\boxed", "\\smash", "\\mathclap", "\\mathllap", "\\mathrlap", "\\cancel" ->
          group(token, in.argument());
      case "\\textcolor" -> {
        in.argument();
        group(token, in.argument());
      }
      case "\\underbrace", "\\overbrace" -> brace(token);
      case "\\stackrel", "\\overset", "\\underset" -> stacked(token, in.argument(), in.argument());
      case "\\xlongequal" -> stacked(token, in.argument(), List.of(token.with("=")));
      case "\\text", "\\textrm", "\\textup", "\\textit", "\\textnormal", "\\mbox", "\\hbox" ->
          text(token, in.argument());
      case "\\intertext", "\\shortintertext" -> in.argument();
      case "\\mathrm", "\\operatorname", "\\mathit", "\\mathsf", "\\mathop" -> upright(token);
      case "\\mathbb", "\\Bbb", "\\mathds", "\\mathbbm" -> named(token, "\\mathbb");
      case "\\mathbf", "\\mathcal", "\\mathfrak", "\\mathscr", "\\boldsymbol", "\\bm", "\\vec" ->
          named(token, token.text());
      case "\\begin" -> begin(token, in.textArgument());
      case "\\end" -> {
        String name = in.textArgument();
        if (!Boolean.TRUE.equals(environments.poll())) {
          out.add(token.with("\\end{" + name + "}"));
        }
      }
      case "²", "³" -> out.addAll(List.of(token.with("^"), token.with(token.is("²") ? "2" : "3")));
      default -> add(token);
    }
  }

  /** Joins signs that are typed as two. */
  private void add(Token token) {
    String pair = out.isEmpty() ? "" : out.get(out.size() - 1).text() + token.text();
    switch (pair) {
      case ":=", "=:" -> out.set(out.size() - 1, token.with(pair));
      case "\\not=" -> out.set(out.size() - 1, token.with("\\ne"));
      case "<=" -> out.set(out.size() - 1, token.with("\\le"));
      case ">=" -> out.set(out.size() - 1, token.with("\\ge"));
      default -> out.add(token);
    }
  }

  private void endRow(Token token) {
    in.take("*");
    if (in.take("[")) {
      List<Token> inside = in.until("]");
      if (!Token.source(inside).matches("[-+\\d., ]*(pt|mm|cm|ex|em|in|\\\\\\w+)")) {
        in.push(wrapped(token, "[", inside, "]"));
      }
    }
    out.add(token);
  }

  /** Braces stay unless they are empty, or hold a lone sign or a whole equation. */
  private void group(Token at, List<Token> raw) {
    List<Token> content = tidy(raw);
    Token after = in.peek();
    boolean scripted = after != null && (after.is("^") || after.is("_"));
    boolean argument = !out.isEmpty() && out.get(out.size() - 1).text().matches("[_^]");
    boolean loneSign =
        content.size() == 1
            && (Symbols.isOperator(content.get(0))
                || Symbols.isRelation(content.get(0))
                || Symbols.isText(content.get(0)));
    boolean wholeEquation =
        (out.isEmpty() || BEFORE_EQUATION.contains(out.get(out.size() - 1).text()))
            && Tokens.indexOf(content, 0, token -> token.is("=")) >= 0;
    if (!argument && !scripted && (content.isEmpty() || loneSign || wholeEquation)) {
      content.forEach(this::add);
    } else if (content.size() == 2 && content.get(0).is("\\bf") && content.get(1).isLetter()) {
      out.add(at.with("\\mathbf{" + content.get(1).text() + "}"));
    } else {
      out.addAll(wrapped(at, "{", content, "}"));
    }
  }

  private void brace(Token token) {
    List<Token> content = in.argument();
    in.skipBlanks();
    if (in.take(token.is("\\underbrace") ? "_" : "^")) {
      in.argument();
    }
    group(token, content);
  }

  private void stacked(Token at, List<Token> label, List<Token> raw) {
    List<Token> sign = tidy(raw);
    String words = Token.source(label).replaceAll("\\\\(eq)?ref\\{[^}]*}", "");
    if (sign.size() != 1 || !sign.get(0).is("=")) {
      out.addAll(sign.size() == 1 && !sign.get(0).isLetter() ? sign : List.of(at));
    } else if (words.matches("(?is).*(\\b(def|df)\\b|\\\\triangle|\\\\delta).*")) {
      out.add(at.with(":="));
    } else {
      out.add(at.with(words.contains("?") ? "\\questeq" : words.contains("mod") ? "\\equiv" : "="));
    }
  }

  /** Mathematics inside the text comes out from it. */
  private void text(Token at, List<Token> content) {
    TokenStream text = new TokenStream(content);
    List<Token> words = new ArrayList<>();
    for (Token token = text.next(); token != null; token = text.next()) {
      if (token.is("$") || token.is("\\(")) {
        addText(at, words);
        out.addAll(tidy(text.until(token.is("$") ? "$" : "\\)")));
      } else if (!token.text().matches("[{}]|\\\\(rm|it|em|bf)")) {
        words.add(token.is("~") || THICK_SPACES.contains(token.text()) ? token.with(" ") : token);
      }
    }
    addText(at, words);
  }

  private void addText(Token at, List<Token> words) {
    String text = Token.source(words);
    words.clear();
    if (!text.isEmpty()) {
      out.add(at.with(text.matches("[.,;]") ? text : "\\text{" + text + "}"));
    }
  }

  private void upright(Token token) {
    in.take("*");
    String name = in.textArgument().replaceAll("\\\\(rm|mathrm|[,;: ])|[{}~ ]", "");
    boolean connective = name.matches("and|or|for|if|where|with|forall|otherwise");
    out.add(token.with((connective ? "\\text{" : "\\operatorname{") + name + "}"));
  }

  private void named(Token token, String font) {
    out.add(token.with(font + "{" + in.textArgument() + "}"));
  }

  private void begin(Token token, String name) {
    boolean rows = ROW_ENVIRONMENT.matcher(name).matches();
    if ((rows || name.equals("array") || name.endsWith("*")) && in.take("[")) {
      in.until("]");
    }
    if (name.equals("array") || name.equals("alignedat")) {
      in.argument();
    }
    boolean dropped = rows || (name.equals("array") && outermost && out.isEmpty());
    environments.push(dropped);
    if (!dropped) {
      out.add(token.with("\\begin{" + name + "}"));
    }
  }

  private static List<Token> wrapped(Token at, String open, List<Token> content, String close) {
    List<Token> tokens = new ArrayList<>(content);
    tokens.add(0, at.with(open));
    tokens.add(at.with(close));
    return tokens;
  }
}
