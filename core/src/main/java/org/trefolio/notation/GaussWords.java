package org.trefolio.notation;

import static org.trefolio.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trefolio.InvalidInputException;

/** Cuts the words of a Kurlin-Smithers Gauss code into symbols. */
final class GaussWords {
  /**
   * A vertex or one pass through a crossing.
   *
   * @param sign 0 at a vertex or an overpass, and the crossing's sign at an underpass
   */
  record Symbol(String name, boolean isVertex, int sign) {}

  private static final String SIGN = "(?:\\^?+\\{([+-])\\}|\\^?+([+-]))?+";
  private static final Pattern SPACED =
      Pattern.compile("(?:([A-Za-z]\\w*+)|(\\d++)" + SIGN + ")[\\s,]*+");

  /** The paper's spelling, {@code 12^+31^+23^+}, where every character is a symbol. */
  private static final Pattern PACKED = Pattern.compile("(?:([A-Za-z])|(\\d)" + SIGN + ")");

  private static final Pattern GAP = Pattern.compile("[^\\s;][\\s,]++[^\\s;]");

  private GaussWords() {}

  /** The words between the semicolons. An empty word, also written (), is a bare circle. */
  static List<List<Symbol>> split(String text) {
    Pattern symbol = GAP.matcher(text).find() ? SPACED : PACKED;
    List<List<Symbol>> words = new ArrayList<>();
    for (String word : text.split(";", -1)) {
      String bare = word.strip();
      words.add(bare.equals("()") ? List.of() : symbols(bare, symbol, words.size() + 1));
    }
    return words;
  }

  private static List<Symbol> symbols(String word, Pattern pattern, int number) {
    List<Symbol> symbols = new ArrayList<>();
    Matcher matcher = pattern.matcher(word);
    for (int at = 0; at < word.length(); at = matcher.end()) {
      if (!matcher.region(at, word.length()).lookingAt()) {
        throw new InvalidInputException(
            "word "
                + number
                + " cannot be read at "
                + quote(word.substring(at))
                + "; write a vertex as A, an overpass as 4 and an underpass as 4+ or 4-");
      }
      String sign = matcher.group(3) != null ? matcher.group(3) : matcher.group(4);
      symbols.add(
          matcher.group(1) != null
              ? new Symbol(matcher.group(1), true, 0)
              : new Symbol(matcher.group(2), false, sign == null ? 0 : sign.equals("+") ? 1 : -1));
    }
    return symbols;
  }
}
