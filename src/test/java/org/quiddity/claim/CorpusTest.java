package org.quiddity.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quiddity.syntax.InputException;

class CorpusTest {
  @TempDir Path folder;

  private Path write(String name, String lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, lines.replace(';', '\n'));
  }

  private static List<String> ids(Path... paths) {
    return Corpus.load(List.of(paths)).entries().stream().map(e -> e.heading().id()).toList();
  }

  @Test
  void readsEachFileOnceInNaturalOrderAndSkipsHiddenOnes() throws IOException {
    Path ten = write("lemma-4.10.qd", "claim ten;show 1 = 1");
    write("lemma-4.9.qd", "claim nine;show 1 = 1");
    write("sub/z.qd", "claim below;show 1 = 1");
    write("defs.qd", "def f = 1");
    write(".git/x.qd", "junk");
    write("._lemma-4.9.qd", "junk");
    write("notes.txt", "junk");
    Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
    assertThat(ids(folder, ten)).containsExactly("nine", "ten", "below");
  }

  @Test
  void aPathWithNoClaimsIsAnErrorEvenBesideOthers() throws IOException {
    Path good = write("good.qd", "claim c;show 1 = 1");
    Path defs = write("defs/defs.qd", "def f = 1");
    assertThatThrownBy(() -> ids(good, defs, defs.getParent(), folder.resolve("gone")))
        .hasMessageContainingAll(
            "defs.qd: error: no claims in this file",
            "defs: error: no claims in this folder",
            "gone: error: no such file or folder");
  }

  @Test
  void useBringsInDefsThroughADiamond() throws IOException {
    write("lib/base.qd", "def one = 1;claim not-run;show 1 = 2");
    write("lib/left.qd", "use \"base.qd\";def two = 2one");
    write("right.qd", "use \"./lib/../lib/base.qd\";def three = 3one");
    Path top =
        write("top.qd", "use \"lib/left.qd\";use \"right.qd\";claim c;show one + two = three");
    assertThat(ClaimFiles.read(top).claims())
        .singleElement()
        .satisfies(
            claim -> assertThat(claim.definitions()).containsOnlyKeys("one", "two", "three"));
  }

  @Test
  void aCycleOfUseIsAnError() throws IOException {
    Path a = write("a.qd", "use \"b.qd\";claim c;show 1 = 1");
    Path b = write("b.qd", "use \"a.qd\"");
    assertThatThrownBy(() -> ids(a))
        .hasMessageContaining(
            b + ":1:5: error: these files use one another in a cycle: " + a + " -> " + b);
  }

  @Test
  void aMissingUsedFileIsOneError() throws IOException {
    Path file = write("a.qd", "use \"gone.qd\";claim c;show f(1) = g(1)");
    assertThatThrownBy(() -> ids(file))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.diagnostics()).hasSize(1))
        .hasMessageContaining("there is no file");
  }

  @Test
  void twoUsedFilesMayNotDefineOneName() throws IOException {
    write("a.qd", "def f = 1");
    write("b.qd", "def f = 2");
    Path file = write("c.qd", "use \"a.qd\";use \"b.qd\";claim c;show f = 1");
    assertThatThrownBy(() -> ids(file))
        .hasMessageContaining("c.qd:2:1: error: 'f' is already defined");
  }

  @Test
  void reportsTheMistakesOfAllFilesOnceEach() throws IOException {
    write("defs.qd", "def f = +");
    write("a.qd", "use \"defs.qd\";claim a;show f = y");
    write("b.qd", "use \"defs.qd\";claim b;show f = z");
    write("good.qd", "claim good;show 1 = 1");
    assertThatThrownBy(() -> ids(folder))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.diagnostics()).hasSize(3));
    assertThat(Corpus.read(List.of(folder)).entries()).hasSize(1);
  }

  @Test
  void oneFileMayReferToItsNeighboursAndBringsAlongItsCorrection() throws IOException {
    write("identities/a.qd", "claim base;show 1 = 1;claim repair;show 2 = 2");
    Path file = write("proofs/b.qd", "claim c;uses base;show 1 = 2;corrected-by repair");
    assertThat(ids(file)).containsExactly("c", "repair");
  }

  @Test
  void anIdThatNamesNothingIsAnError() throws IOException {
    Path file = write("a.qd", "claim lemma-1;show 1 = 1;claim c;uses lema-1;show 1 = 1");
    assertThatThrownBy(() -> ids(file))
        .hasMessageContainingAll(
            "a.qd:4:6: error: no entry has the id 'lema-1'", "Did you mean 'lemma-1'?");
    assertThatThrownBy(() -> Corpus.parse(Files.readString(file), "text"))
        .hasMessageContaining("text:4:6: error: no entry has the id");
  }

  @Test
  void readsAPaperInAnArchive() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("p.jar"), Map.of("create", "true"))) {
      Path identities = Files.createDirectory(zip.getPath("/identities"));
      Path proofs = Files.createDirectory(zip.getPath("/proofs"));
      Files.writeString(identities.resolve("defs.qd"), "def f = 1\nclaim a\nshow f = 1");
      Files.writeString(
          proofs.resolve("b.qd"), "use \"../identities/defs.qd\"\nclaim b\nshow f = 1");
      assertThat(Corpus.load(Paper.in(zip.getPath("/"))).files())
          .map(ClaimFile::name)
          .containsExactly("identities/defs.qd", "proofs/b.qd");
    }
  }

  @Test
  void notationKeepsAllItsDefs() throws IOException {
    write("defs.qd", "def f(t) = t");
    Claim notation =
        ClaimFiles.readNotation(write("n.qd", "use \"defs.qd\";prime p;let q = p^2;assume p > 2"));
    assertThat(notation.definitions()).containsOnlyKeys("f", "q");
    assertThat(notation.variables()).containsOnlyKeys("p");
    assertThat(notation.hypotheses()).hasSize(1);
  }
}
