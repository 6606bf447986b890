package org.trefolio.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Diagram;

/** A central 3-page word, such as {@code a1 c1}. It cannot express directions. */
final class WordNotation implements Notation {
  private static final Pattern START =
      Pattern.compile("[$(]*+(?:[a-d]_?+\\{?+[0-2₀-₂](?!\\d)|x_?+\\{?+[\\d₀-₉]++[_,] ?+[\\d₀-₉])");

  @Override
  public String id() {
    return "word";
  }

  @Override
  public boolean recognises(String text) {
    return START.matcher(text).lookingAt() && text.indexOf('|') < 0;
  }

  @Override
  public Reading read(String text) {
    ThreePageWord word = ThreePageWord.parse(text);
    return new Reading(word.diagram(), id(), List.of(), Optional.of(word));
  }

  @Override
  public String write(Diagram diagram) {
    return ThreePageWord.canonical(diagram).toString();
  }
}
