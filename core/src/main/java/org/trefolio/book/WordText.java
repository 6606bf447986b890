package org.trefolio.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trefolio.InvalidInputException;

/** Reads the text of a 3-page word. */
final class WordText {
  private static final Pattern LETTER =
      Pattern.compile("\\s*+(?:([a-d])(\\d)|x(\\d{1,8})_(\\d))(?!\\d)\\s*+");

  private WordText() {}

  static List<Letter> read(String text) {
    List<Letter> letters = new ArrayList<>();
    Matcher matcher = LETTER.matcher(text);
    for (int at = 0; at < text.length(); at = matcher.end()) {
      if (!matcher.region(at, text.length()).lookingAt()) {
        throw new InvalidInputException(
            "letter "
                + (letters.size() + 1)
                + " of the word, at "
                + InvalidInputException.quote(text.substring(at))
                + ", is not a 3-page letter such as a0, d2 or x3_1");
      }
      letters.add(
          matcher.group(1) != null
              ? Letter.of(matcher.group(1).charAt(0), Integer.parseInt(matcher.group(2)))
              : Letter.vertex(
                  Integer.parseInt(matcher.group(3)), Integer.parseInt(matcher.group(4))));
    }
    return letters;
  }
}
