package org.trefolio.book;

import java.util.List;

/**
 * Spells a point of the spine whose arcs all lie in page 2. The letter x wants half of them on each
 * side, so the others are led round over it, through page 0:
 *
 * <pre>
 *       .-------.
 *   ---a1---x---b1---
 *       '--' \   \
 * </pre>
 */
final class VertexLetters {
  private static final int INDEX = 1;

  private VertexLetters() {}

  /** Adds the letters of a point with this many arcs, of which {@code left} come from the left. */
  static void add(int degree, int left, List<Letter> letters) {
    int surplus = left - degree / 2;
    for (int i = 0; i < Math.abs(surplus); i++) {
      letters.add(Letter.of(surplus > 0 ? 'd' : 'a', INDEX));
    }
    if (degree == 0) {
      letters.add(Letter.vertex(0, 0));
    } else if (degree != 2) {
      // The letter has one or two arcs in page 0, and a point beside it takes each to page 2.
      if (degree % 2 == 0) {
        letters.add(Letter.of('d', INDEX));
      }
      letters.add(Letter.vertex(degree, INDEX));
      letters.add(Letter.of('b', INDEX));
    }
    for (int i = 0; i < Math.abs(surplus); i++) {
      letters.add(Letter.of(surplus > 0 ? 'c' : 'b', INDEX));
    }
  }
}
