package org.trefolio.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trefolio.diagram.Diagram;

/**
 * Turns a 2-page embedding of a diagram into a word (stages 3.1 and 3.2 of Kurlin and Smithers).
 * The upper page becomes page 0 and the lower one page 2, which leaves page 1 in front of both.
 *
 * <p>A crossing has ten types: 0 to 4 of its arcs come from the left, and the first passes over or
 * under. One rule upgrades them all. The four arcs end at four points in a row, and the overpass
 * joins two of them in page 1, and the underpass the other two in page 0.
 */
final class Upgrade {
  private static final int UPPER = 0;
  private static final int FRONT = 1;
  private static final int LOWER = 2;

  private Upgrade() {}

  static List<Letter> of(TwoPageEmbedding embedding) {
    Diagram graph = embedding.graph();
    int size = embedding.points().size();
    int[] fromLeft = new int[size];
    boolean[] opensUpper = new boolean[size];
    // Counterclockwise from the west: the left arcs from the innermost, the right from the
    // outermost.
    int[] firstDart = new int[size];
    int[] firstRank = new int[size];
    Arrays.fill(firstRank, Integer.MIN_VALUE);
    for (TwoPageEmbedding.Arc arc : embedding.arcs()) {
      if (arc.upper()) {
        opensUpper[arc.left()] = true;
        continue;
      }
      fromLeft[arc.right()]++;
      if (arc.left() > firstRank[arc.right()]) {
        firstRank[arc.right()] = arc.left();
        firstDart[arc.right()] = graph.opposite(arc.dart());
      }
      if (arc.right() - size > firstRank[arc.left()]) {
        firstRank[arc.left()] = arc.right() - size;
        firstDart[arc.left()] = arc.dart();
      }
    }
    List<Letter> letters = new ArrayList<>();
    for (int point = 0; point < size; point++) {
      int node = embedding.points().get(point);
      if (node == TwoPageEmbedding.SPINE_POINT) {
        letters.add(Letter.between(LOWER, fromLeft[point] == 0, UPPER, opensUpper[point]));
      } else if (graph.isCrossing(node)) {
        for (int i = 0; i < 4; i++) {
          boolean over = graph.isOver(firstDart[point]) == (i % 2 == 0);
          letters.add(Letter.between(LOWER, i >= fromLeft[point], over ? FRONT : UPPER, i < 2));
        }
      } else {
        VertexLetters.add(graph.degree(node), fromLeft[point], letters);
      }
    }
    return letters;
  }
}
