package org.quiddity.claim;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quiddity.claim.Claim.Definition;
import org.quiddity.claim.Claim.Expectation;
import org.quiddity.claim.ClaimFile.Reference;
import org.quiddity.syntax.Cursor;
import org.quiddity.syntax.Diagnostics;
import org.quiddity.syntax.Keyword;
import org.quiddity.syntax.Places.Place;
import org.quiddity.syntax.Scope;
import org.quiddity.syntax.Statement;
import org.quiddity.syntax.Token;

/** Reads what one entry says of itself, and hands its mathematics to a {@link ClaimBody}. */
final class EntryParser {
  private static final Set<Keyword> AT_MOST_ONCE =
      EnumSet.of(Keyword.SOURCE, Keyword.EXPECT, Keyword.CORRECTED_BY);

  private final Diagnostics errors;
  private final Map<String, Definition> fileDefinitions;
  private final ClaimBody body;
  private final Set<Keyword> seen = EnumSet.noneOf(Keyword.class);
  private final List<Reference> references = new ArrayList<>();
  private String id = "";
  private String text = "";
  private String source = "";
  private Expectation expectation = Expectation.HOLDS;

  /** The diagnostics must be this entry's own. */
  EntryParser(Scope fileScope, Map<String, Definition> fileDefinitions, Diagnostics errors) {
    this.errors = errors;
    this.fileDefinitions = fileDefinitions;
    this.body = new ClaimBody(fileScope.inner(), errors);
  }

  /**
   * The entry, unless there is a mistake in it or the file's defs are not sound.
   *
   * @param linesById the ids of the file so far, to which this one is added
   */
  Optional<Entry> read(
      List<Statement> statements, Map<String, Integer> linesById, boolean defsAreSound) {
    Statement first = statements.get(0);
    boolean isClaim = first.keyword() == Keyword.CLAIM;
    errors.attempt(() -> readHead(first, linesById));
    statements.forEach(body::declareNames);
    for (Statement statement : statements.subList(1, statements.size())) {
      errors.attempt(() -> read(statement, isClaim));
    }
    if (isClaim && !seen.contains(Keyword.SHOW) && errors.count() == 0) {
      errors.add(first.diagnostic("this claim shows nothing", "Add a line 'show A = B'."));
    }
    if (errors.count() > 0 || !defsAreSound) {
      return Optional.empty();
    }
    Entry.Heading heading =
        new Entry.Heading(
            id, isClaim ? text : "", source, first.source().name(), first.line(), ids(false));
    if (!isClaim) {
      return Optional.of(new Entry.Unchecked(heading, text));
    }
    Claim claim = body.build(heading, expectation, ids(true).stream().findFirst(), fileDefinitions);
    body.check(claim);
    return Optional.of(claim);
  }

  List<Reference> references() {
    return references;
  }

  private List<String> ids(boolean corrections) {
    return references.stream()
        .filter(reference -> reference.correction() == corrections)
        .map(Reference::id)
        .distinct()
        .toList();
  }

  private void readHead(Statement statement, Map<String, Integer> linesById) {
    Cursor cursor = statement.cursor();
    Token token = cursor.id();
    id = token.text();
    Integer earlier = linesById.putIfAbsent(id, statement.line());
    if (earlier != null) {
      errors.add(
          cursor.diagnostic(
              token,
              "the id '" + id + "' is already used on line " + earlier,
              "Give each entry of a file its own id."));
    }
    if (statement.keyword() == Keyword.UNCHECKED) {
      text = lastString(cursor, "Write unchecked my-id \"why no computation covers it\".");
    } else if (cursor.peek().kind() != Token.Kind.END) {
      text = lastString(cursor, "Write claim my-id \"An optional title\"; an id has no spaces.");
    }
  }

  private void read(Statement statement, boolean inClaim) {
    Keyword keyword = statement.keyword();
    Cursor cursor = statement.cursor();
    String quoted = "'" + keyword.spelling() + "'";
    if (!seen.add(keyword) && AT_MOST_ONCE.contains(keyword)) {
      errors.add(statement.diagnostic("this entry has a second " + quoted, "Keep only one."));
    } else if (keyword == Keyword.SOURCE) {
      source = lastString(cursor, "Write source \"Lemma 2.2\".");
    } else if (keyword == Keyword.USES) {
      cursor.list(cursor::id).forEach(used -> refer(statement, used));
      cursor.expectEnd("Separate the ids with commas.");
    } else if (!inClaim) {
      errors.add(
          statement.diagnostic(
              "an unchecked entry takes no " + quoted,
              "It takes only 'source' and 'uses'. Start a 'claim' to check something."));
    } else if (keyword == Keyword.CORRECTED_BY) {
      refer(statement, cursor.id());
      cursor.expectEnd("Name one claim.");
    } else if (keyword == Keyword.EXPECT) {
      readExpectation(cursor);
    } else {
      body.read(statement);
    }
  }

  private void refer(Statement statement, Token target) {
    Place place = new Place(statement.source(), target.start());
    if (target.text().equals(id)) {
      errors.add(place.diagnostic("this entry names itself", "Name another entry."));
    }
    references.add(
        new Reference(target.text(), statement.keyword() == Keyword.CORRECTED_BY, place));
  }

  private void readExpectation(Cursor cursor) {
    String remedy = "Write 'expect refuted', 'gap' or 'undecided'; a true claim needs no 'expect'.";
    for (Expectation known : EnumSet.complementOf(EnumSet.of(Expectation.HOLDS))) {
      if (cursor.accept(known.name().toLowerCase(Locale.ROOT))) {
        expectation = known;
        cursor.expectEnd(remedy);
        return;
      }
    }
    throw cursor.unexpected("'refuted', 'gap' or 'undecided'", remedy);
  }

  private static String lastString(Cursor cursor, String remedy) {
    String string = cursor.expect(Token.Kind.STRING, "text in quotes", remedy).text();
    cursor.expectEnd(remedy);
    return string;
  }
}
