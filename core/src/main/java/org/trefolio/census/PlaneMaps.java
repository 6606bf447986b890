package org.trefolio.census;

import java.util.Arrays;
import java.util.function.Consumer;
import org.trefolio.diagram.Diagram;

/**
 * Makes every diagram without crossings whose vertices have given degrees, many times over. It
 * takes the darts in turn and joins each to a new vertex, or to a free dart in the same face, which
 * is what keeps the map planar. The depth of the recursion is the number of edges.
 */
final class PlaneMaps {
  private final int[] degrees;
  private final boolean connected;
  private final boolean loops;
  private final Consumer<Diagram> sink;
  private final boolean[] used;
  private final int[] order;
  private final int[] opposite;
  private final int[] next;
  private int vertices;
  private int darts;

  private PlaneMaps(int[] degrees, boolean bridgeless, Consumer<Diagram> sink) {
    this.degrees = degrees;
    this.sink = sink;
    connected = bridgeless;
    loops = !bridgeless || Arrays.stream(degrees).anyMatch(degree -> degree > 3);
    used = new boolean[degrees.length];
    order = new int[degrees.length];
    opposite = new int[Arrays.stream(degrees).sum()];
    next = new int[opposite.length];
    Arrays.fill(opposite, -1);
  }

  /**
   * Shows the sink each map.
   *
   * @param degrees in rising order
   * @param bridgeless whether maps that are split, or plainly have a bridge, may be left out
   */
  static void forEach(int[] degrees, boolean bridgeless, Consumer<Diagram> sink) {
    new PlaneMaps(degrees, bridgeless, sink).extend(0);
  }

  private void extend(int dart) {
    if (dart == opposite.length) {
      sink.accept(Diagram.of(0, order, opposite));
    } else if (dart == darts) {
      if (dart == 0 || !connected) {
        withNewVertex(dart, false);
      }
    } else if (opposite[dart] >= 0) {
      extend(dart + 1);
    } else {
      withNewVertex(dart, true);
      for (int other = nextFree(dart); other != dart; other = nextFree(other)) {
        if (loops || (next[dart] != other && next[other] != dart)) {
          join(dart, other);
        }
      }
    }
  }

  /** The next free dart round the face that a free dart points into. */
  private int nextFree(int free) {
    int dart = next[free];
    while (opposite[dart] >= 0) {
      dart = next[opposite[dart]];
    }
    return dart;
  }

  /** Tries one unused vertex of each degree; for the root of a piece, the least is enough. */
  private void withNewVertex(int dart, boolean joined) {
    int tried = -1;
    for (int i = 0; i < degrees.length && (joined || tried < 0); i++) {
      if (used[i] || degrees[i] == tried) {
        continue;
      }
      tried = degrees[i];
      int first = darts;
      for (int slot = 0; slot < tried; slot++) {
        next[first + slot] = first + (slot + 1) % tried;
      }
      used[i] = true;
      order[vertices++] = tried;
      darts += tried;
      if (joined) {
        join(dart, first);
      } else {
        extend(dart);
      }
      darts = first;
      vertices--;
      used[i] = false;
    }
  }

  private void join(int dart, int other) {
    opposite[dart] = other;
    opposite[other] = dart;
    extend(dart + 1);
    opposite[dart] = -1;
    opposite[other] = -1;
  }
}
