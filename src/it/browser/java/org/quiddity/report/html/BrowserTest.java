package org.quiddity.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.quiddity.cli.Main;

/** The reports of a sample and of the bundled paper, in headless Chromium. */
class BrowserTest {
  private static final int SAMPLE_ENTRIES = 10;

  /** An A4 page within the report's margins, in CSS pixels. */
  private static final int PAPER_WIDTH = 672;

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void writeReportsAndStart() throws URISyntaxException {
    report("sample", Path.of(BrowserTest.class.getResource("sample.qd").toURI()).toString());
    report("paper", "identities", "proofs");
    browser = Chromium.start(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void openSampleOnADesktop() {
    allowScripts(true);
    resize(1200);
    emulate("screen", "light");
    open("sample");
  }

  @Test
  void filtersByVerdict() {
    find("input[value=refuted]").click();
    assertThat(visibleClaims()).containsExactly("claim-cube", "claim-expansion-printed");
    assertThat(visible(".statement > h3")).hasSize(2);
    assertThat(find("#shown").getText()).isEqualTo("Showing 2 of 10 entries.");
    find("input[value=gap]").sendKeys(Keys.SPACE);
    assertThat(visibleClaims()).hasSize(3).contains("claim-quotient-printed");
    find("button[type=reset]").click();
    assertThat(visibleClaims()).hasSize(SAMPLE_ENTRIES);
  }

  @Test
  void searchesSourcesTitlesAndFormulas() {
    assertThat(search("corollary 3.2")).containsExactly("claim-corollary");
    assertThat(search("GAUSS'S")).containsExactly("claim-gauss");
    assertThat(search("x^3+1")).containsExactly("claim-cube");
    assertThat(search("sign cube")).containsExactly("claim-cube");
    assertThat(search("no such words")).isEmpty();
    find("input[value=refuted]").click();
    assertThat(search("lemma 2.9")).containsExactly("claim-expansion-printed");
  }

  @Test
  void aLinkToAHiddenClaimLiftsTheFilter() {
    find("input[value=refuted]").click();
    find("#claim-expansion-printed .repair a").sendKeys(Keys.ENTER);
    assertThat(find(":target").getDomAttribute("id")).isEqualTo("claim-expansion-repaired");
    assertThat(find(":target").isDisplayed()).isTrue();
  }

  @Test
  void theExplanationOpensFromTheKeyboard() {
    assertThat(find("#claim-gauss pre").isDisplayed()).isFalse();
    find("#claim-gauss .explanation summary").sendKeys(Keys.ENTER);
    assertThat(find("#claim-gauss pre").isDisplayed()).isTrue();
  }

  @Test
  void focusOnAStatementPicksOutItsArrows() {
    find(".graph li a").sendKeys(Keys.SHIFT);
    assertThat(browser.findElements(By.cssSelector(".graph .arrow:not(.faint)"))).hasSize(1);
    assertThat(find(".graph ul").getSize().getHeight())
        .isEqualTo(find(".graph svg").getSize().getHeight());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample", "paper"})
  void asksForNothingButItselfAndLogsNoError(String report) {
    requests();
    open(report);
    assertThat(requests()).containsExactly(url(report));
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample", "paper"})
  void isNoWiderThanAPhone(String report) {
    resize(320);
    open(report);
    browser.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(320L);
  }

  @Test
  void onAPhoneASumWrapsAndAFractionScrolls() {
    resize(320);
    assertThat(visible("#claim-corollary .line .formula"))
        .extracting(f -> browser.executeScript("return arguments[0].scrollWidth > 320", f))
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void textContrastsWithThePageInBothSchemes(String scheme) {
    emulate("screen", scheme);
    double page = luminance("body", "background-color");
    assertThat(page < 0.1).isEqualTo(scheme.equals("dark"));
    for (String text :
        List.of("body", "a", ".quiet", ".badge.tested", ".badge.refuted", ".badge.gap")) {
      double ink = luminance(text, "color");
      double contrast = (Math.max(ink, page) + 0.05) / (Math.min(ink, page) + 0.05);
      assertThat(contrast).as(text).isGreaterThan(4.5);
    }
  }

  @Test
  void provedAndTestedDifferInMoreThanColour() {
    WebElement proved = find(".badge.proved");
    WebElement tested = find(".badge.tested");
    assertThat(proved.getText()).isEqualTo("✓ proved");
    assertThat(tested.getText()).isEqualTo("# tested");
    assertThat(proved.getCssValue("border-style")).isNotEqualTo(tested.getCssValue("border-style"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample", "paper"})
  void printsOnWhiteWithoutControlsAndCutsOffNoFormula(String report) {
    resize(PAPER_WIDTH);
    emulate("print", "dark");
    open(report);
    assertThat(luminance("body", "background-color")).isGreaterThan(0.99);
    assertThat(find("#filters").isDisplayed()).isFalse();
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('math')]"
                    + ".filter(m => m.getBoundingClientRect().right > innerWidth)"
                    + ".map(m => m.closest('article').id)"))
        .isEqualTo(List.of());
  }

  @Test
  void printsToPdf() {
    byte[] pdf = Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
    assertThat(Pattern.compile("/Type /Page\\b").matcher(new String(pdf, UTF_8)).results())
        .hasSizeBetween(2, 8);
  }

  @Test
  void usersTextStaysText() {
    assertThat(browser.getTitle()).isNotEqualTo("ran");
    assertThat(find("#claim-markup h4").getText())
        .contains("</h3><b>Remark</b>", "<script>document.title = 'ran'</script>", "<img src");
    assertThat(browser.findElements(By.cssSelector("img, b, i"))).isEmpty();
  }

  @Test
  void readsWithScriptsOff() {
    allowScripts(false);
    open("sample");
    assertThat(visibleClaims()).hasSize(SAMPLE_ENTRIES);
    assertThat(find("#filters").isDisplayed()).isFalse();
    assertThat(find(".graph svg").isDisplayed()).isTrue();
  }

  private static void report(String name, String... paths) {
    List<String> args = new ArrayList<>(List.of("report", "--output", file(name).toString()));
    args.addAll(List.of(paths));
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    int status = Main.run(args.toArray(String[]::new), writer, writer);
    assertThat(status).as(messages.toString()).isZero();
  }

  private static Path file(String report) {
    return folder.resolve(report + ".html");
  }

  private static String url(String report) {
    return file(report).toUri().toString();
  }

  private static void open(String report) {
    browser.get(url(report));
  }

  private static void allowScripts(boolean allowed) {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
  }

  private static void resize(int width) {
    browser.executeCdpCommand("Emulation.setScrollbarsHidden", Map.of("hidden", true));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  private static void emulate(String media, String scheme) {
    Map<String, String> preference = Map.of("name", "prefers-color-scheme", "value", scheme);
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", media, "features", List.of(preference)));
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<WebElement> visible(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .toList();
  }

  private static List<String> visibleClaims() {
    return visible(".claim").stream().map(claim -> claim.getDomAttribute("id")).toList();
  }

  private static List<String> search(String query) {
    find("#search").clear();
    find("#search").sendKeys(query, Keys.ENTER);
    return visibleClaims();
  }

  /** The addresses asked for since the last call, apart from those that hold their own data. */
  private static List<String> requests() {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      Object event = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
      if (at(event, "message", "method").equals("Network.requestWillBeSent")) {
        urls.add(at(event, "message", "params", "request", "url"));
      }
    }
    urls.removeIf(url -> url.startsWith("data:"));
    return urls;
  }

  private static String at(Object json, String... keys) {
    Object value = json;
    for (String key : keys) {
      value = ((Map<?, ?>) value).get(key);
    }
    return (String) value;
  }

  /** Relative luminance as WCAG 2 defines it. */
  private static double luminance(String selector, String property) {
    double[] rgb =
        Pattern.compile("\\d+")
            .matcher(find(selector).getCssValue(property))
            .results()
            .mapToDouble(channel -> Integer.parseInt(channel.group()) / 255.0)
            .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
            .toArray();
    return 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2];
  }
}
