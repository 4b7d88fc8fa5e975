package org.quiddity.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quiddity.limits.DeepStack;

/**
 * Writes results as one HTML page that needs no other file. The same results give the same page.
 */
public final class HtmlReport {
  /**
   * What the page says of the run.
   *
   * @param program the name and version of the checker
   * @param inputs the names of the files and folders that were checked
   * @param warnings what was left unread
   */
  public record About(String title, String program, List<String> inputs, List<String> warnings) {}

  private HtmlReport() {}

  public static void write(About about, List<Checked> results, Writer out) throws IOException {
    try {
      DeepStack.call(
          () -> {
            try {
              fill(about, Page.of(results), out);
              return out;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void fill(About about, Page page, Writer out) throws IOException {
    String script = resource("report.js");
    String scriptHash =
        Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
    Map<String, Object> values =
        Map.of(
            "about", about,
            "page", page,
            "style", new SafeString(resource("report.css")),
            "script", new SafeString(script),
            "scriptHash", scriptHash);

    engine().getTemplate("page.peb").evaluate(out, values, Locale.ROOT);
  }

  private static PebbleEngine engine() {
    ClasspathLoader loader = new ClasspathLoader(HtmlReport.class.getClassLoader());
    loader.setPrefix(HtmlReport.class.getPackageName().replace('.', '/'));
    return new PebbleEngine.Builder()
        .loader(loader)
        .autoEscaping(true)
        .addEscapingStrategy("html", Escaping::html)
        .strictVariables(true)
        .newLineTrimming(false)
        .build();
  }

  /** A browser hashes the script with its line ends as LF, whatever the checkout made of them. */
  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(HtmlReport.class, name), UTF_8)
        .replace("\r\n", "\n");
  }
}
