package org.quiddity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher script against stand-ins for Maven and Java that log their work. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo chatter
      [ ! -e src/main/Broken.java ] || exit 1
      echo build >>"$LOG"
      for a; do case $a in -Dquiddity.build=*) echo jar >"${a#*=}/quiddity.jar" ;; esac; done
      """;
  private static final String JAVA =
      """
      #!/bin/sh
      case $* in
        *Rebundle*) echo bundle >>"$LOG" ;;
        *Xshare:dump*) exit 1 ;;
        *quiddity.bundle*) while [ "$1" != -jar ]; do shift; done; shift 2; printf '%s\\n' "$@" ;;
      esac
      """;

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    write("my checkout/pom.xml", "");
    write("my checkout/src/main/A.java", "a");
    write("my checkout/identities/a.qd", "a");
    write("my checkout/quiddity", Files.readString(Path.of("quiddity")));
    write("tools/bin/mvn", MAVEN);
    write("tools/bin/java", JAVA);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/quiddity"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private Process start() throws IOException {
    ProcessBuilder process = new ProcessBuilder("sh", "link", "prove", "a * b", "*", "");
    process.environment().put("JAVA_HOME", folder.resolve("tools").toString());
    process.environment().put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
    process.environment().put("LOG", folder.resolve("log").toString());
    return process.directory(folder.toFile()).start();
  }

  private static List<String> output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  private List<String> workOfALaunch() throws Exception {
    Path log = write("log", "");
    Process process = start();
    assertThat(output(process)).containsExactly("prove", "a * b", "*", "");
    assertThat(process.waitFor()).isZero();
    assertThat(checkout.resolve("target/quiddity.jar")).exists();
    return Files.readAllLines(log);
  }

  @Test
  void doesOnlyTheWorkThatAChangeCallsFor() throws Exception {
    assertThat(workOfALaunch()).containsExactly("build", "bundle");
    assertThat(workOfALaunch()).isEmpty();
    Files.setLastModifiedTime(write("my checkout/src/main/A.java", "b"), FileTime.fromMillis(0));
    assertThat(workOfALaunch()).containsExactly("build", "bundle");
    Files.delete(checkout.resolve("src/main/A.java"));
    assertThat(workOfALaunch()).containsExactly("build", "bundle");
    write("my checkout/proofs/new.qd", "");
    assertThat(workOfALaunch()).containsExactly("bundle");
    Files.delete(checkout.resolve("target/quiddity.jar"));
    assertThat(workOfALaunch()).containsExactly("bundle");
  }

  @Test
  void twoLaunchesAtOnceBothRun() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(output(process)).startsWith("prove");
    }
  }

  @Test
  void neverRunsAStaleJarAfterAFailedBuild() throws Exception {
    workOfALaunch();
    write("my checkout/src/main/Broken.java", "");
    Process process = start();
    assertThat(output(process)).isEmpty();
    assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).contains("chatter");
    assertThat(process.waitFor()).isEqualTo(3);
  }

  @Test
  void rebundlingReplacesThePaperAndKeepsTheCode() throws IOException {
    Path jar = folder.resolve("a.jar");
    try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(Files.createDirectory(files.getPath("proofs")).resolve("old.qd"), "old");
      Files.writeString(files.getPath("A.class"), "code");
    }
    write("my checkout/identities/deep/b.qd", "b");
    Rebundle.main(new String[] {checkout.toString(), jar.toString()});
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      assertThat(Files.exists(files.getPath("proofs"))).isFalse();
      assertThat(Files.readString(files.getPath("identities/deep/b.qd"))).isEqualTo("b");
      assertThat(Files.readString(files.getPath("A.class"))).isEqualTo("code");
    }
  }
}
