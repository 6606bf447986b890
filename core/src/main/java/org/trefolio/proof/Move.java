package org.trefolio.proof;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One change to a diagram that keeps its isotopy class, given by darts of that diagram. Each of the
 * Reidemeister moves of Kurlin and Smithers is a small case of one of these.
 */
public sealed interface Move {
  /**
   * What a topologist would call the move, such as R2 or flype. The checker does not rely on it.
   */
  String name();

  /** The same move in a diagram whose darts have other numbers. */
  Move renumbered(IntUnaryOperator image);

  /**
   * Lifts a strand that passes only over (or only under), and lays it down another way.
   *
   * <pre>
   *        |   |                     .--|---|--.
   *   o----|---|----o      ==>      o   |   |   o
   * </pre>
   *
   * R1 to R4 are lifts, and so is R5', which gives the strand another place round a vertex.
   *
   * @param start the dart by which the strand leaves its first node
   * @param length how many crossings it passes. If the last is its first node, it is a whole circle
   * @param route the darts that it is to cross instead, each from left to right and near its far
   *     end
   * @param startCorner {@link #FIXED}, or the dart of the first vertex after which it is to leave
   * @param endCorner {@link #FIXED}, or the dart of the last vertex after which it is to arrive
   */
  record Lift(
      String name,
      int start,
      int length,
      boolean over,
      List<Integer> route,
      int startCorner,
      int endCorner)
      implements Move {
    /** The end of the strand keeps its place round its node. */
    public static final int FIXED = -1;

    public Lift {
      route = List.copyOf(route);
    }

    @Override
    public Lift renumbered(IntUnaryOperator image) {
      return new Lift(
          name,
          image.applyAsInt(start),
          length,
          over,
          map(route, image),
          startCorner == FIXED ? FIXED : image.applyAsInt(startCorner),
          endCorner == FIXED ? FIXED : image.applyAsInt(endCorner));
    }
  }

  /**
   * Turns a tangle over about an axis, which puts a half twist in the ends on each side. It is R5
   * where the tangle is one vertex.
   *
   * @param inside any dart of the tangle
   * @param ends the darts by which arcs leave the tangle, counterclockwise; none for a split piece
   * @param left how many of the ends, from the first, lie on one side
   * @param firstOver whether the first end swings over the others on its side
   */
  record Flip(String name, int inside, List<Integer> ends, int left, boolean firstOver)
      implements Move {
    public Flip {
      ends = List.copyOf(ends);
    }

    @Override
    public Flip renumbered(IntUnaryOperator image) {
      return new Flip(name, image.applyAsInt(inside), map(ends, image), left, firstOver);
    }
  }

  /**
   * Turns a tangle over so as to undo the crossing of its first two ends. The other ends get a half
   * twist.
   *
   * <pre>
   *   -.  .-[   ]--          --[   ]-.  .-
   *      X  [ R ]      ==>     [ Я ]   X
   *   -'  '-[   ]--          --[   ]-'  '-
   * </pre>
   *
   * @param ends the darts by which arcs leave the tangle, counterclockwise
   */
  record Flype(List<Integer> ends) implements Move {
    public Flype {
      ends = List.copyOf(ends);
    }

    @Override
    public String name() {
      return "flype";
    }

    @Override
    public Flype renumbered(IntUnaryOperator image) {
      return new Flype(map(ends, image));
    }
  }

  private static List<Integer> map(List<Integer> darts, IntUnaryOperator image) {
    return darts.stream().map(image::applyAsInt).toList();
  }
}
