package org.trefolio.book;

import java.util.List;
import java.util.Optional;

/**
 * Why a word is not central: an arc with only one end.
 *
 * @param position the letter that holds the arc, counted from 1
 * @param opens whether the arc opens and never closes, rather than closing without having opened
 */
public record LooseArc(int position, int page, boolean opens) {
  static Optional<LooseArc> in(List<Letter> letters) {
    long[] open = new long[Letter.PAGES];
    int[] outermost = new int[Letter.PAGES];
    for (int i = 0; i < letters.size(); i++) {
      for (int page = 0; page < Letter.PAGES; page++) {
        open[page] -= letters.get(i).closes(page);
        if (open[page] < 0) {
          return Optional.of(new LooseArc(i + 1, page, false));
        } else if (open[page] == 0) {
          outermost[page] = i + 1;
        }
        open[page] += letters.get(i).opens(page);
      }
    }
    for (int page = 0; page < Letter.PAGES; page++) {
      if (open[page] > 0) {
        return Optional.of(new LooseArc(outermost[page], page, true));
      }
    }
    return Optional.empty();
  }

  String describe(List<Letter> letters) {
    return "the word is not central: letter "
        + position
        + " ("
        + letters.get(position - 1)
        + (opens ? ") opens an arc in page " : ") closes an arc in page ")
        + page
        + (opens ? " that never closes" : " that was never opened")
        + "; look for a missing or misprinted letter";
  }
}
