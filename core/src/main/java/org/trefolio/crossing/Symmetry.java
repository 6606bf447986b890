package org.trefolio.crossing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trefolio.Budget;
import org.trefolio.graph.CanonicalLabelling;

/** The action of a block's automorphisms on its pairs of edges. */
final class Symmetry {
  private static final long LABELLING_STEPS = 10_000_000;
  private static final int MOST_GENERATORS = 64;

  private final List<int[]> generators = new ArrayList<>();

  /** Any subgroup serves, so a block that is hard to label gets the trivial one. */
  Symmetry(Block block) {
    int[] ends = block.ends;
    Map<Long, Integer> firstBetween = new HashMap<>();
    int[] repeat = new int[block.graph.edges()];
    for (int edge = 0; edge < repeat.length; edge++) {
      Integer first = firstBetween.putIfAbsent(pair(ends[2 * edge], ends[2 * edge + 1]), edge);
      repeat[edge] = first == null ? 0 : edge - first;
    }
    List<int[]> ofVertices =
        CanonicalLabelling.within(block.graph, LABELLING_STEPS)
            .map(CanonicalLabelling::generators)
            .orElse(List.of());
    for (int[] image : ofVertices.subList(0, Math.min(ofVertices.size(), MOST_GENERATORS))) {
      int[] ofEdges = new int[repeat.length];
      Arrays.setAll(
          ofEdges,
          edge ->
              firstBetween.getOrDefault(pair(image[ends[2 * edge]], image[ends[2 * edge + 1]]), 0)
                  + repeat[edge]);
      generators.add(ofEdges);
    }
  }

  /** An unordered pair as one number. */
  static long pair(int one, int other) {
    long greater = Math.max(one, other);
    return greater << Integer.SIZE | Math.min(one, other);
  }

  List<Long> orbit(long pair, Budget budget) {
    List<Long> orbit = new ArrayList<>(List.of(pair));
    Set<Long> seen = new HashSet<>(orbit);
    for (int i = 0; i < orbit.size(); i++) {
      long known = orbit.get(i);
      budget.spend((long) EdgeInsertion.STEPS_AN_EDGE * generators.size());
      for (int[] image : generators) {
        long moved = pair(image[(int) (known >>> Integer.SIZE)], image[(int) known]);
        if (seen.add(moved)) {
          orbit.add(moved);
        }
      }
    }
    return orbit;
  }
}
