package org.quiddity.verdict;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A step whose sides differ at an allowed point.
 *
 * @param witness the value of every variable, in the order declared, such as {@code "-3/8"}
 */
public record Failure(int step, int line, Map<String, String> witness, String left, String right) {
  public Failure {
    witness = Collections.unmodifiableMap(new LinkedHashMap<>(witness));
  }
}
