package org.quiddity.verdict;

import java.util.Map;
import java.util.Optional;

/**
 * A divisor in the statement that the hypotheses are not shown to keep from zero.
 *
 * @param witness an allowed point at which it vanishes, if one was found: a gap
 */
public record Condition(String expression, Optional<Map<String, String>> witness) {}
