package org.trefolio.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.DiagramBuilder;
import org.trefolio.diagram.NotRealizableException;
import org.trefolio.diagram.Smoothing;

/**
 * The checker: makes one move, trusting nothing about it. It is written to be read, not to be fast,
 * and shares no code with the search.
 *
 * <p>A strand that passes only over can be raised clear of the rest, so any way of laying it down
 * again that is planar and passes only over is an isotopy. The planarity test therefore checks the
 * route of a lift.
 */
final class Replay {
  /** A node: its darts counterclockwise. At a crossing the first and third pass under. */
  private record Node(boolean crossing, List<Integer> darts) {}

  /** A half twist in k ends has k(k-1)/2 crossings. */
  private static final int MOST_ENDS = 1000;

  private final Diagram diagram;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Integer> opposite = new ArrayList<>();

  private Replay(Diagram diagram) {
    this.diagram = diagram;
    for (int node = 0; node < diagram.nodes(); node++) {
      List<Integer> darts = new ArrayList<>();
      for (int slot = 0; slot < diagram.degree(node); slot++) {
        darts.add(diagram.dart(node, slot));
        opposite.add(diagram.opposite(diagram.dart(node, slot)));
      }
      nodes.add(new Node(diagram.isCrossing(node), darts));
    }
  }

  /**
   * The diagram after the move.
   *
   * @throws InvalidInputException if the move cannot be made
   */
  static Diagram apply(Diagram diagram, Move move, boolean rigid) {
    Replay replay = new Replay(diagram);
    if (move instanceof Move.Lift lift) {
      replay.lift(lift, rigid);
    } else if (move instanceof Move.Flip flip) {
      replay.flip(flip);
    } else if (move instanceof Move.Flype flype) {
      replay.flype(flype.ends());
    }
    try {
      return replay.result();
    } catch (NotRealizableException e) {
      throw new InvalidInputException("the result of the move cannot be drawn in the plane", e);
    }
  }

  private void lift(Move.Lift lift, boolean rigid) {
    int start = dart(lift.start());
    Set<Integer> strand = new HashSet<>(List.of(start, diagram.opposite(start)));
    int end = diagram.opposite(start);
    for (int passed = 1; passed <= lift.length(); passed++) {
      require(
          lift.over() ? diagram.isOver(end) : diagram.isUnder(end),
          "the strand does not pass " + (lift.over() ? "over" : "under") + " all its crossings");
      int onward = diagram.across(end);
      Node crossing = nodes.get(diagram.node(end));
      crossing.darts.removeAll(List.of(end, onward));
      nodes.set(diagram.node(end), new Node(false, crossing.darts));
      if (onward == start) {
        require(passed == lift.length() && lift.route().isEmpty(), "a lifted circle has no route");
        int circle = addNode(false, 2);
        join(circle, circle + 1);
        return;
      }
      end = diagram.opposite(onward);
      Collections.addAll(strand, onward, end);
    }
    int tail = start;
    for (int crossed : lift.route()) {
      require(!strand.contains(dart(crossed)), "the route crosses the strand that is lifted");
      int south = lift.over() ? 0 : 1;
      int first = addNode(true, 4);
      subdivide(diagram.opposite(crossed), first + south + 2, first + south);
      join(tail, first + (south + 3) % 4);
      tail = first + south + 1;
    }
    join(tail, end);
    moveEnd(start, lift.startCorner(), rigid);
    moveEnd(end, lift.endCorner(), rigid);
  }

  private void moveEnd(int end, int corner, boolean rigid) {
    if (corner == Move.Lift.FIXED) {
      return;
    }
    int vertex = diagram.node(end);
    require(
        !diagram.isCrossing(vertex) && dart(corner) != end && diagram.node(corner) == vertex,
        "the end of a strand can only move to another corner of its own vertex");
    require(!rigid || diagram.degree(vertex) <= 3, "a rigid vertex keeps the order of its edges");
    List<Integer> darts = nodes.get(vertex).darts;
    darts.remove(Integer.valueOf(end));
    darts.add(darts.indexOf(corner) + 1, end);
  }

  private void flip(Move.Flip flip) {
    List<Integer> ends = flip.ends();
    require(flip.left() >= 0 && flip.left() <= ends.size(), "a side has too many ends");
    turnOver(tangle(flip.inside(), ends));
    halfTwist(ends.subList(0, flip.left()), flip.firstOver());
    halfTwist(ends.subList(flip.left(), ends.size()), !flip.firstOver());
  }

  private void flype(List<Integer> ends) {
    require(ends.size() >= 2, "a flype needs a tangle with two ends or more");
    Set<Integer> tangle = tangle(ends.get(0), ends);
    int first = diagram.opposite(ends.get(0));
    int second = diagram.opposite(ends.get(1));
    require(
        diagram.atCrossing(first)
            && diagram.nextAround(second) == first
            && !tangle.contains(diagram.node(first)),
        "the first two ends of the tangle do not meet at a crossing outside it");
    turnOver(tangle);
    nodes.set(diagram.node(first), new Node(false, List.of(first, diagram.across(first))));
    nodes.add(new Node(false, List.of(second, diagram.across(second))));
    halfTwist(ends.subList(2, ends.size()), !diagram.isOver(first));
  }

  /** The nodes that the ends enclose, which must lie in a disc with the ends round it in order. */
  private Set<Integer> tangle(int inside, List<Integer> ends) {
    Set<Integer> cut = new HashSet<>(ends);
    require(
        cut.size() == ends.size() && cut.size() <= MOST_ENDS, "the ends repeat or are too many");
    Set<Integer> tangle = new HashSet<>(List.of(diagram.node(dart(inside))));
    Deque<Integer> waiting = new ArrayDeque<>(tangle);
    while (!waiting.isEmpty()) {
      for (int dart : nodes.get(waiting.pop()).darts) {
        int head = diagram.opposite(dart);
        require(cut.contains(dart) || !cut.contains(head), "the ends do not enclose a tangle");
        if (!cut.contains(dart) && tangle.add(diagram.node(head))) {
          waiting.push(diagram.node(head));
        }
      }
    }
    for (int end : ends) {
      require(tangle.contains(diagram.node(dart(end))), "an end does not belong to the tangle");
    }
    for (int i = 0; i < ends.size(); i++) {
      int dart = diagram.nextAround(ends.get(i));
      while (!cut.contains(dart)) {
        dart = diagram.nextAround(diagram.opposite(dart));
      }
      require(dart == ends.get((i + 1) % ends.size()), "the ends are not in order round a disc");
    }
    return tangle;
  }

  /** Reversing the darts of a crossing also exchanges over and under. */
  private void turnOver(Set<Integer> tangle) {
    for (int node : tangle) {
      Collections.reverse(nodes.get(node).darts);
    }
  }

  /** Crosses every two of the ends once. Each new crossing is the nearest to the tangle. */
  private void halfTwist(List<Integer> ends, boolean earlierOver) {
    for (int earlier = 0; earlier < ends.size(); earlier++) {
      for (int later = earlier + 1; later < ends.size(); later++) {
        int outer = earlierOver ? 1 : 0;
        int first = addNode(true, 4);
        subdivide(ends.get(earlier), first + outer + 2, first + outer);
        subdivide(ends.get(later), first + (outer + 3) % 4, first + outer + 1);
      }
    }
  }

  /** Cuts the arc of {@code dart}, joining it to {@code near} and the rest to {@code far}. */
  private void subdivide(int dart, int near, int far) {
    join(opposite.get(dart), far);
    join(dart, near);
  }

  private int addNode(boolean crossing, int degree) {
    int first = opposite.size();
    List<Integer> darts = new ArrayList<>();
    for (int slot = 0; slot < degree; slot++) {
      darts.add(first + slot);
      opposite.add(-1);
    }
    nodes.add(new Node(crossing, darts));
    return first;
  }

  private void join(int one, int other) {
    opposite.set(one, other);
    opposite.set(other, one);
  }

  private Diagram result() {
    DiagramBuilder builder = new DiagramBuilder();
    int[] image = new int[opposite.size()];
    for (Node node : nodes) {
      int next = node.crossing ? builder.addCrossing() : builder.addVertex(node.darts.size());
      for (int dart : node.darts) {
        image[dart] = next++;
      }
    }
    for (Node node : nodes) {
      for (int dart : node.darts) {
        builder.join(image[dart], image[opposite.get(dart)]);
      }
    }
    return Smoothing.of(builder.build());
  }

  private int dart(int number) {
    require(number >= 0 && number < diagram.darts(), "the diagram has no dart " + number);
    return number;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new InvalidInputException(cause);
    }
  }
}
