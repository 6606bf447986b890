package org.trefolio.seifert;

import java.util.Arrays;
import org.trefolio.IntList;

/** The 2-connected blocks of a map without loops, by the search of Hopcroft and Tarjan. */
final class Blocks {
  private final SeifertMap map;
  private final int[] block;
  private final int[] depth;
  private final int[] low;

  /** The next dart to try at each vertex, or -1 when all have been tried. */
  private final int[] untried;

  /** The darts by which the search has descended to where it is. */
  private final IntList path = new IntList();

  private final IntList unassigned = new IntList();
  private int count;

  private Blocks(SeifertMap map) {
    this.map = map;
    block = new int[map.darts()];
    depth = new int[map.vertices()];
    low = new int[map.vertices()];
    untried = new int[map.vertices()];
    Arrays.setAll(untried, map::firstDart);
  }

  /** The block of each dart, as a number less than that of the darts. */
  static int[] of(SeifertMap map) {
    Blocks blocks = new Blocks(map);
    for (int root = 0; root < map.vertices(); root++) {
      if (blocks.depth[root] == 0) {
        blocks.search(root);
      }
    }
    return blocks.block;
  }

  private void search(int root) {
    depth[root] = 1;
    int vertex = root;
    while (untried[vertex] >= 0 || !path.isEmpty()) {
      vertex = untried[vertex] >= 0 ? advance(vertex) : retreat(vertex);
    }
  }

  private int advance(int vertex) {
    int dart = untried[vertex];
    untried[vertex] = map.nextAround(dart) == map.firstDart(vertex) ? -1 : map.nextAround(dart);
    int neighbour = map.vertex(map.opposite(dart));
    if (depth[neighbour] == 0) {
      depth[neighbour] = depth[vertex] + 1;
      low[neighbour] = depth[neighbour];
      path.add(dart);
      unassigned.add(dart);
      return neighbour;
    }
    if (depth[neighbour] < depth[vertex] && map.opposite(dart) != path.last()) {
      low[vertex] = Math.min(low[vertex], depth[neighbour]);
      unassigned.add(dart);
    }
    return vertex;
  }

  private int retreat(int vertex) {
    int descent = path.removeLast();
    int parent = map.vertex(descent);
    low[parent] = Math.min(low[parent], low[vertex]);
    if (low[vertex] >= depth[parent]) {
      int dart;
      do {
        dart = unassigned.removeLast();
        block[dart] = count;
        block[map.opposite(dart)] = count;
      } while (dart != descent);
      count++;
    }
    return parent;
  }
}
