package org.trefolio.book;

import java.util.List;
import java.util.Optional;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;

/**
 * A word in the 3-page alphabet of Kurlin and Smithers. A central word spells a knotted graph in
 * the 3-page book. Equal words prove isotopy; different words prove nothing.
 */
public record ThreePageWord(List<Letter> letters) {
  public ThreePageWord {
    letters = List.copyOf(letters);
  }

  /** The canonical word of a diagram: see {@link #canonical(Key)}. */
  public static ThreePageWord canonical(Diagram diagram) {
    return canonical(Key.of(diagram));
  }

  /**
   * The canonical word of the diagram with this key, in linear time. Its {@link #diagram} has that
   * key again. A connected link diagram with c > 0 crossings takes at most 3c + 1 letters.
   */
  public static ThreePageWord canonical(Key key) {
    return new ThreePageWord(TreeWord.of(key.diagram()));
  }

  /**
   * Reads a word such as {@code a0 b2 x3_1}, central or not.
   *
   * @throws InvalidInputException if the text is not a word
   */
  public static ThreePageWord parse(String text) {
    return new ThreePageWord(WordText.read(text));
  }

  public int length() {
    return letters.size();
  }

  /** Whether the arcs of every page pair up, so that the word spells a knotted graph. */
  public boolean isCentral() {
    return looseArc().isEmpty();
  }

  /** The first arc found to have no other end, in linear time; empty if the word is central. */
  public Optional<LooseArc> looseArc() {
    return LooseArc.in(letters);
  }

  /**
   * The diagram seen with page 0 up, and pages 1 and 2 folded down with page 1 in front.
   *
   * @throws InvalidInputException if the word is not central
   */
  public Diagram diagram() {
    Optional<LooseArc> loose = looseArc();
    if (loose.isPresent()) {
      throw new InvalidInputException(loose.get().describe(letters));
    }
    return BookProjection.of(letters);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(3 * letters.size());
    for (Letter letter : letters) {
      text.append(text.isEmpty() ? "" : " ").append(letter);
    }
    return text.toString();
  }
}
