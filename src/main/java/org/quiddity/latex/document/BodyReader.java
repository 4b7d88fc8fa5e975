package org.quiddity.latex.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quiddity.latex.document.Piece.Block;
import org.quiddity.latex.document.Piece.Layout;

/** Sorts expanded tokens into words, formulas and the structure around them. */
final class BodyReader {
  private static final Pattern FORMULA =
      Pattern.compile("equation|(display|d)?math|multline|(fl)?align(at)?|(IEEE)?eqnarray|gather");
  private static final Set<String> LISTS = Set.of("enumerate", "itemize", "description");
  private static final Set<String> NO_PROSE = Set.of("thebibliography", "tikzpicture", "picture");
  private static final Set<String> PROOFS = Set.of("proof", "pf", "solution");
  private static final Pattern DEFINITION = Pattern.compile("(?iu)d[eé]?fini|notation|convention");
  private static final Pattern ASIDE = Pattern.compile("(?i)remar|note|bemerk");
  private static final Pattern REFERENCE = Pattern.compile("ref\\{([^}]*)}");

  private final TokenStream in;
  private final BiConsumer<Token, String> warn;
  private final List<Piece> pieces = new ArrayList<>();
  private final Numbering numbering = new Numbering();
  private final Map<String, String> labels = new HashMap<>();

  /** The open statements, and "" for each open proof. */
  private final Deque<String> open = new ArrayDeque<>();

  private final StringBuilder word = new StringBuilder();
  private String awaitingProof = "";

  /** Whether the innermost block is a proof that only a word has opened. */
  private boolean inUnmarkedProof;

  private boolean begun;
  private boolean ended;

  BodyReader(TokenStream in, BiConsumer<Token, String> warn) {
    this.in = in;
    this.warn = warn;
  }

  List<Piece> read() {
    for (Token token = in.next(); token != null && !ended; token = in.next()) {
      if (token.isLetter()) {
        word.append(token.text());
      } else if (!token.text().matches("[{}]|\\\\[-'\"`^]")) {
        endWord();
        read(token);
      }
    }
    endWord();
    return pieces;
  }

  private void endWord() {
    if (!word.isEmpty()) {
      String text = word.toString().toLowerCase(Locale.ROOT).intern();
      word.setLength(0);
      if (text.equals("proof") && followsStatement()) {
        beginUnmarkedProof();
      } else {
        pieces.add(new Piece.Word(text));
      }
    }
  }

  private boolean followsStatement() {
    int last = pieces.size() - 1;
    while (last >= 0 && pieces.get(last) instanceof Piece.Paragraph) {
      last--;
    }
    return last >= 0 && pieces.get(last) instanceof Piece.End && open.isEmpty();
  }

  private void beginUnmarkedProof() {
    endUnmarkedProof();
    pieces.add(new Piece.Begin(Block.PROOF, awaitingProof));
    inUnmarkedProof = true;
  }

  private void endUnmarkedProof() {
    if (inUnmarkedProof) {
      pieces.add(new Piece.End());
      inUnmarkedProof = false;
    }
  }

  private void read(Token token) {
    switch (token.text()) {
      case ".", ",", ";", ":", "?", "!", "(", ")" -> pieces.add(new Piece.Word(token.text()));
      case "$" -> formula(token, "$", in.take("$") ? Layout.DISPLAY : Layout.INLINE);
      case "\\(" -> formula(token, "\\)", Layout.INLINE);
      case "\\[" -> formula(token, "\\]", Layout.DISPLAY);
      case "\\ensuremath" -> pieces.add(new Piece.Formula(in.argument(), Layout.INLINE));
      case "\\begin" -> begin(token, in.textArgument());
      case "\\end" -> end(in.textArgument());
      case "\\par" -> pieces.add(new Piece.Paragraph());
      case "\\item" -> item();
      case "\\proof" -> {
        if (open.isEmpty()) {
          beginUnmarkedProof();
        }
      }
      case "\\qed", "\\endproof" -> endUnmarkedProof();
      case "\\chapter", "\\section", "\\subsection", "\\subsubsection" -> heading(token);
      case "\\appendix" -> numbering.startAppendix();
      case "\\newtheorem", "\\spnewtheorem" -> numbering.newTheorem(in);
      case "\\declaretheorem" -> numbering.declareTheorem(in);
      case "\\numberwithin", "\\counterwithin" ->
          numbering.numberWithin(in.textArgument(), in.textArgument());
      case "\\setcounter", "\\addtocounter" ->
          numbering.set(in.textArgument(), in.textArgument(), token.is("\\addtocounter"));
      case "\\stepcounter", "\\refstepcounter" -> numbering.next(in.textArgument());
      case "\\label" -> labels.put(in.textArgument(), open.isEmpty() ? "" : open.element());
      case "\\ref", "\\eqref", "\\cref", "\\Cref", "\\autoref", "\\cite", "\\citep", "\\citet" -> {
        in.optionalArgument();
        in.argument();
        pieces.add(new Piece.Word("reference"));
      }
      case "\\index", "\\href", "\\color", "\\textcolor", "\\vspace", "\\hspace" -> in.argument();
      default -> {}
    }
  }

  private void item() {
    String label = Numbering.plainText(in.optionalArgument().map(Token::source).orElse(""));
    pieces.add(new Piece.Item(label.matches("\\(?\\w{1,4}[).]") ? label : ""));
  }

  private void heading(Token command) {
    endUnmarkedProof();
    boolean starred = in.take("*");
    in.optionalArgument();
    String title = Numbering.plainText(in.textArgument());
    String level = command.is("\\chapter") ? "Chapter " : "Section ";
    pieces.add(
        new Piece.Heading(starred ? title : level + numbering.next(command.text().substring(1))));
  }

  private void begin(Token at, String environment) {
    String kind = environment.replace("*", "");
    if (FORMULA.matcher(kind).matches()) {
      if (kind.equals("alignat") || kind.equals("IEEEeqnarray")) {
        in.argument();
      }
      formula(at, environment, kind.equals("multline") ? Layout.MULTLINE : Layout.DISPLAY);
    } else if (kind.equals("document") && !begun) {
      begun = true;
      pieces.clear();
      open.clear();
      inUnmarkedProof = false;
    } else if (NO_PROSE.contains(kind)) {
      Token token = in.next();
      while (token != null && !(token.is("\\end") && in.textArgument().equals(environment))) {
        token = in.next();
      }
    } else if (PROOFS.contains(kind)) {
      endUnmarkedProof();
      Matcher label = REFERENCE.matcher(in.optionalArgument().map(Token::source).orElse(""));
      String named = label.find() ? labels.getOrDefault(label.group(1), "") : awaitingProof;
      pieces.add(new Piece.Begin(Block.PROOF, named));
      open.push("");
    } else if (numbering.isStatement(environment)) {
      in.optionalArgument();
      endUnmarkedProof();
      String name = numbering.nextStatement(environment);
      boolean defines = DEFINITION.matcher(name).find();
      pieces.add(new Piece.Begin(defines ? Block.DEFINITION : Block.STATEMENT, name));
      open.push(name);
    } else if (LISTS.contains(kind)) {
      in.optionalArgument();
      pieces.add(new Piece.ListStart());
    }
  }

  private void end(String environment) {
    String kind = environment.replace("*", "");
    if (kind.equals("document")) {
      ended = true;
    } else if (LISTS.contains(kind)) {
      pieces.add(new Piece.ListEnd());
    } else if ((PROOFS.contains(kind) || numbering.isStatement(environment)) && !open.isEmpty()) {
      String name = open.pop();
      if (!name.isEmpty() && !ASIDE.matcher(name).find() && !DEFINITION.matcher(name).find()) {
        awaitingProof = name;
      }
      pieces.add(new Piece.End());
    }
  }

  /** Reads to {@code closer}, a token or an environment's name. No formula spans paragraphs. */
  private void formula(Token opener, String closer, Layout layout) {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    for (Token token = in.next(); token != null; token = in.next()) {
      if (token.is("\\par") && !opener.is("\\begin")) {
        break;
      }
      boolean closes = depth <= 0 && token.is(closer);
      if (token.is("\\end")) {
        List<Token> name = in.argument();
        closes = Token.source(name).equals(closer);
        if (!closes) {
          name = new ArrayList<>(name);
          name.add(0, token.with("{"));
          name.add(token.with("}"));
          in.push(name);
        }
      }
      if (closes) {
        if (closer.equals("$") && layout != Layout.INLINE) {
          in.take("$");
        }
        pieces.add(new Piece.Formula(tokens, layout));
        if (Token.source(tokens).matches("\\\\(Box|square|blacksquare)")) {
          endUnmarkedProof();
        }
        return;
      }
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      tokens.add(token);
    }
    warn.accept(opener, "this formula is never closed, so it is not read");
  }
}
