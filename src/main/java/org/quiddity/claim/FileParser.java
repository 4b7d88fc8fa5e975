package org.quiddity.claim;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.syntax.Cursor;
import org.quiddity.syntax.Decoder;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Keyword;
import org.quiddity.syntax.Places;
import org.quiddity.syntax.Scope;
import org.quiddity.syntax.Source;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;

/** Reads one claim file and the files that it uses. An instance serves for one file. */
final class FileParser {
  private static final int MAX_USE_DEPTH = 100;

  private final Diagnostics errors = new Diagnostics();
  private final Map<Path, Library> libraries = new HashMap<>();
  private final Set<Path> usedFiles = new HashSet<>();

  /** The names of the files being read, outermost first. */
  private final Map<Path, String> open = new LinkedHashMap<>();

  /** Set when a used file could not be read: each name from it would be a further error. */
  private boolean namesAreMissing;

  /** The defs that a file has, with those that it brings in, and the statement of each. */
  private record Library(
      Scope scope, Map<String, Statement> statements, Map<String, Definition> definitions) {}

  /** The files that {@code use} statements have named so far, whether or not they exist. */
  Set<Path> usedFiles() {
    return usedFiles;
  }

  ClaimFile read(Path file) {
    return parse(Decoder.read(file, ClaimFiles.nameOf(file)), file);
  }

  ClaimFile parse(Source source) {
    try {
      return parse(source, Path.of(source.name()));
    } catch (InvalidPathException e) {
      return parse(source, Path.of("unnamed"));
    }
  }

  private ClaimFile parse(Source source, Path file) {
    Outline outline = Outline.of(Statement.split(source, errors), errors);
    Library library = library(outline, file);
    boolean defsAreSound = errors.count() == 0;
    List<Entry> entries = new ArrayList<>();
    List<ClaimFile.Reference> references = new ArrayList<>();
    Map<String, Integer> linesById = new HashMap<>();
    for (List<Statement> statements : outline.entries()) {
      Diagnostics found = new Diagnostics();
      EntryParser parser = new EntryParser(library.scope(), library.definitions(), found);
      parser.read(statements, linesById, defsAreSound).ifPresent(entries::add);
      references.addAll(parser.references());
      report(found);
      if (errors.isFull()) {
        break;
      }
    }
    errors.throwIfAny();
    references.removeIf(reference -> linesById.containsKey(reference.id()));
    return new ClaimFile(source.name(), entries, references);
  }

  /** Reads a file that has no claim as the body of one, with no step and with all its defs. */
  Claim readNotation(Path file) {
    Source source = Decoder.read(file, ClaimFiles.nameOf(file));
    List<Statement> statements = new ArrayList<>(Statement.split(source, errors));
    List<Statement> uses = statements.stream().filter(s -> s.keyword() == Keyword.USE).toList();
    statements.removeIf(statement -> statement.keyword() == Keyword.USE);
    Library library = library(new Outline(uses, List.of(), List.of()), file);
    ClaimBody body = new ClaimBody(library.scope().inner(), errors);
    statements.forEach(body::declareNames);
    for (Statement statement : statements) {
      switch (statement.keyword()) {
        case DEF, LET, VAR, INT, PRIME, ASSUME, UNIT -> errors.attempt(() -> body.read(statement));
        default ->
            errors.add(
                statement.diagnostic(
                    "a file of notation takes no '" + statement.keyword().spelling() + "'",
                    "It takes use, def, let, var, int, prime, unit and assume."));
      }
    }
    errors.throwIfAny();
    return body.notation(
        new Entry.Heading("notation", "", "", source.name(), 1, List.of()), library.definitions());
  }

  private void report(Diagnostics found) {
    found.all().stream()
        .filter(error -> !(namesAreMissing && error.message().endsWith(" is not declared")))
        .forEach(errors::add);
  }

  private Library library(Outline outline, Path file) {
    Library library = new Library(new Scope(), new LinkedHashMap<>(), new LinkedHashMap<>());
    Path identity = ClaimFiles.identity(file);
    open.put(identity, ClaimFiles.nameOf(file));
    for (Statement use : outline.uses()) {
      boolean read = errors.attempt(() -> bringIn(use, used(use, file), library));
      namesAreMissing |= !read;
    }
    open.remove(identity);
    for (Statement statement : outline.definitions()) {
      Declarations.namesIn(statement).forEach(name -> declare(statement, name, statement, library));
    }
    Diagnostics found = new Diagnostics();
    for (Statement statement : outline.definitions()) {
      found.attempt(
          () -> {
            Definition definition =
                Declarations.definition(statement, library.scope(), new Places(), found);
            library.definitions().putIfAbsent(definition.name(), definition);
          });
    }
    report(found);
    return library;
  }

  private void bringIn(Statement use, Library used, Library library) {
    used.statements()
        .values()
        .forEach(statement -> declare(statement, statement.body().get(0), use, library));
    used.definitions().forEach(library.definitions()::putIfAbsent);
  }

  private void declare(Statement definition, Token name, Statement blamed, Library library) {
    Statement earlier = library.statements().putIfAbsent(name.text(), definition);
    if (earlier == null) {
      Declarations.declare(definition, name, library.scope());
    } else if (!placeOf(earlier).equals(placeOf(definition))) {
      errors.add(
          blamed.diagnostic(
              "'" + name.text() + "' is already defined at " + placeOf(earlier),
              "Rename one. A def meant for one claim goes above that claim's 'show'."));
    }
  }

  private static String placeOf(Statement statement) {
    return statement.source().name() + ":" + statement.line();
  }

  private Library used(Statement use, Path from) {
    String remedy = "Write use \"definitions.qd\", with a path relative to this file.";
    Cursor cursor = use.cursor();
    Token path = cursor.expect(Token.Kind.STRING, "a path in quotes", remedy);
    cursor.expectEnd(remedy);
    Path file;
    try {
      file = simplified(from.resolveSibling(path.text().replace('\\', '/')));
    } catch (InvalidPathException e) {
      throw cursor.error(path, "this is not a path", remedy);
    }
    String name = ClaimFiles.nameOf(file);
    Path identity = ClaimFiles.identity(file);
    usedFiles.add(identity);
    if (!Files.isRegularFile(file)) {
      throw cursor.error(path, "there is no file " + name, "The path is relative to this file.");
    } else if (open.containsKey(identity)) {
      throw cursor.error(
          path,
          "these files use one another in a cycle: "
              + String.join(" -> ", open.values())
              + " -> "
              + name,
          "Move the defs that they share into a file of their own.");
    } else if (open.size() > MAX_USE_DEPTH) {
      throw cursor.error(
          path,
          "past the limit of " + MAX_USE_DEPTH + " files that use one another in a row",
          "Merge some of them.");
    }
    Library library = libraries.get(identity);
    if (library == null) {
      library =
          library(Outline.of(Statement.split(Decoder.read(file, name), errors), errors), file);
      libraries.put(identity, library);
    }
    return library;
  }

  /** Without "..", unless a symbolic link makes that a different file. */
  private static Path simplified(Path file) {
    Path plain = file.normalize();
    return ClaimFiles.identity(plain).equals(ClaimFiles.identity(file)) ? plain : file;
  }
}
