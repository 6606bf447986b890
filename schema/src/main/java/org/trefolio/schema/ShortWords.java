package org.trefolio.schema;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trefolio.InvalidInputException;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;
import org.trefolio.notation.Notation;
import org.trefolio.notation.Notations;
import org.trefolio.semigroup.Shortener;

/**
 * The shortest known word of a class: its own, which follows from its least form, or one that a
 * source gave. Its length is an upper bound on the three-page index.
 */
public final class ShortWords {
  /** Small classes are few, so each can afford a brief search when it is stored. */
  private static final int MOST_NODES_SEARCHED = 9;

  private static final long BRIEF_WORK = 1_000_000;
  private static final Notation WORD = Notations.named("word");
  private static final Comparator<String> SHORTER =
      Comparator.comparingLong(ShortWords::letters).thenComparing(Comparator.naturalOrder());

  private ShortWords() {}

  static String own(Form form) {
    Diagram diagram = form.key().diagram();
    return diagram.nodes() <= MOST_NODES_SEARCHED
        ? Shortener.shorten(diagram, List.of(), form.rigid(), BRIEF_WORK).toString()
        : ThreePageWord.canonical(form.key()).reduced().toString();
  }

  /** The word that a source's code is, if it is one and spells the source's diagram. */
  public static Optional<String> given(Source source, Key key) {
    try {
      return Optional.of(source.text())
          .filter(WORD::recognises)
          .map(WORD::read)
          .filter(reading -> Key.of(reading.diagram()).equals(key))
          .flatMap(reading -> reading.word().map(ThreePageWord::toString));
    } catch (InvalidInputException inAnotherNotation) {
      return Optional.empty();
    }
  }

  public static String shortest(Collection<String> words) {
    return Collections.min(words, SHORTER);
  }

  /** The properties of a class that has these words. */
  public static Map<String, Object> properties(Collection<String> words) {
    String word = shortest(words);
    return Map.of("shortWord", word, "letters", letters(word));
  }

  private static long letters(String word) {
    return word.chars().filter(c -> c == ' ').count() + 1;
  }
}
