package org.trefolio.semigroup;

import java.util.ArrayList;
import java.util.List;
import org.trefolio.book.Letter;
import org.trefolio.book.ThreePageWord;

/**
 * An equation of the semigroup, used as a rule that rewrites its left side to its right.
 *
 * @param number its number in the paper, such as {@code 4}
 */
public record Relation(String number, ThreePageWord left, ThreePageWord right) {
  /** The rule that rewrites the other way. */
  public Relation reversed() {
    return new Relation(number, right, left);
  }

  /** Whether the left side stands in a word at this position, counted from 0. */
  public boolean appliesAt(ThreePageWord word, int position) {
    if (position < 0 || position + left.length() > word.length()) {
      return false;
    }
    for (int i = 0; i < left.length(); i++) {
      if (!left.letters().get(i).equals(word.letters().get(position + i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The word with the right side in place of the left.
   *
   * @throws IllegalArgumentException if the left side does not stand at this position
   */
  public ThreePageWord applyAt(ThreePageWord word, int position) {
    if (!appliesAt(word, position)) {
      throw new IllegalArgumentException(this + " does not apply at position " + position);
    }
    List<Letter> letters = new ArrayList<>(word.letters().subList(0, position));
    letters.addAll(right.letters());
    letters.addAll(word.letters().subList(position + left.length(), word.length()));
    return new ThreePageWord(letters);
  }

  @Override
  public String toString() {
    return "(" + number + ") " + side(left) + " = " + side(right);
  }

  private static String side(ThreePageWord word) {
    return word.length() == 0 ? "1" : word.toString();
  }
}
