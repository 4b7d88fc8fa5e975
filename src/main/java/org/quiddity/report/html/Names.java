package org.quiddity.report.html;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names as a paper prints them: {@code alpha} as α, {@code c1} and {@code c_1} as c₁. */
final class Names {
  private static final Map<String, String> LETTERS = letters();
  private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+)(?:_(.+)|(\\d+))");

  private Names() {}

  static Box typeset(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    if (parts.matches() && isLetter(parts.group(1))) {
      String subscript = parts.group(2) != null ? parts.group(2) : parts.group(3);
      return Box.scripted("msub", plain(parts.group(1)), plain(subscript));
    }
    return plain(name);
  }

  /** Whether the name is set as a word, which must not run into a factor beside it. */
  static boolean isWord(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    return !isLetter(parts.matches() ? parts.group(1) : name);
  }

  private static boolean isLetter(String name) {
    return name.codePointCount(0, name.length()) == 1 || LETTERS.containsKey(name);
  }

  private static Box plain(String name) {
    return name.chars().allMatch(Character::isDigit)
        ? Box.number(name)
        : Box.identifier(LETTERS.getOrDefault(name, name));
  }

  private static Map<String, String> letters() {
    List<String> names =
        Splitter.on(' ')
            .splitToList(
                "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                    + " sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma"
                    + " Phi Psi Omega ell eps varepsilon varphi");
    String symbols = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓεεφ";
    Map<String, String> letters = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      letters.put(names.get(i), symbols.substring(i, i + 1));
    }
    return Map.copyOf(letters);
  }
}
