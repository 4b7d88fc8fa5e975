package org.quiddity.report.html;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts the Chromium on the PATH. With both programs named, Selenium downloads nothing. */
final class Chromium {
  /** Warns that it lacks bindings for this browser's DevTools, which the tests do not use. */
  private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

  private Chromium() {}

  static ChromeDriver start(Path profile) {
    DEVTOOLS_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver"))
            .usingAnyFreePort()
            .withEnvironment(Map.of("XDG_CONFIG_HOME", profile.toString()))
            .build();
    return new ChromeDriver(service, options);
  }

  private static File onPath(String... names) {
    for (String name : names) {
      for (String folder : Splitter.on(File.pathSeparatorChar).split(System.getenv("PATH"))) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name).toFile();
        }
      }
    }
    throw new IllegalStateException(
        "none of " + List.of(names) + " is on the PATH: install chromium and chromium-driver");
  }
}
