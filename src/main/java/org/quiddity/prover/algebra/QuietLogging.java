package org.quiddity.prover.algebra;

/**
 * Symja starts Log4j and SLF4J, and each complains on standard error when it finds no back end. A
 * program that has a back end, or its own setting, keeps it.
 */
final class QuietLogging {
  private QuietLogging() {}

  /** Must be called before any class of Symja is used. */
  static void install() {
    setUnlessProvided(
        "org.apache.logging.log4j.spi.Provider",
        "log4j.provider",
        "org.apache.logging.log4j.simple.internal.SimpleProvider");
    setUnlessProvided("org.slf4j.spi.SLF4JServiceProvider", "slf4j.internal.verbosity", "ERROR");
  }

  private static void setUnlessProvided(String service, String property, String value) {
    if (QuietLogging.class.getResource("/META-INF/services/" + service) == null) {
      System.getProperties().putIfAbsent(property, value);
    }
  }
}
