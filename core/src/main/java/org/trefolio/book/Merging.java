package org.trefolio.book;

import java.util.ArrayList;
import java.util.List;

/**
 * Local simplification (stage 3.3 of Kurlin and Smithers), in linear time. Two neighbours on the
 * spine that a short arc joins become one letter, or none. These are all the shortenings of two
 * letters that follow from relations (1) and (2).
 */
final class Merging {
  private Merging() {}

  static List<Letter> of(List<Letter> word) {
    List<Letter> kept = new ArrayList<>(word.size());
    for (Letter letter : word) {
      kept.add(letter);
      boolean merged = true;
      while (merged && kept.size() >= 2) {
        merged = mergeLastTwo(kept);
      }
    }
    return kept;
  }

  private static boolean mergeLastTwo(List<Letter> letters) {
    List<Letter> pair = letters.subList(letters.size() - 2, letters.size());
    Letter first = pair.get(0);
    Letter second = pair.get(1);
    for (int page = 0; page < Letter.PAGES && !first.isVertex() && !second.isVertex(); page++) {
      if (first.opens(page) == 0 || second.closes(page) == 0) {
        continue;
      }
      int firstPage = Letter.PAGES - page - first.index();
      int secondPage = Letter.PAGES - page - second.index();
      boolean firstOpens = first.opens(firstPage) > 0;
      boolean secondOpens = second.opens(secondPage) > 0;
      if (firstPage != secondPage) {
        pair.clear();
        return letters.add(Letter.between(firstPage, firstOpens, secondPage, secondOpens));
      } else if (!firstOpens && secondOpens) {
        pair.clear();
        return true;
      }
    }
    return false;
  }
}
