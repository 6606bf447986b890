package org.trefolio.crossing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A drawing, as the crossings along each edge from its first end to its second. Crossings are
 * numbered from 0 in the order in which the edges meet them. An edge may have any number.
 */
final class Routes {
  private final int[][] along;
  private final int crossings;

  /** Takes over lists in which each crossing stands twice, under any number. */
  Routes(int[][] along) {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int[] route : along) {
      Arrays.setAll(route, i -> numbers.computeIfAbsent(route[i], unseen -> numbers.size()));
    }
    this.along = along;
    crossings = numbers.size();
  }

  int crossings() {
    return crossings;
  }

  int[] along(int edge) {
    return along[edge];
  }

  Routes without(boolean[] dropped) {
    return new Routes(
        Arrays.stream(along)
            .map(route -> Arrays.stream(route).filter(crossing -> !dropped[crossing]).toArray())
            .toArray(int[][]::new));
  }
}
