package org.trefolio.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random multigraphs, and the permutations that brute force needs. */
final class SmallGraphs {
  private SmallGraphs() {}

  static Multigraph random(Random random, int vertices, int edges) {
    return Multigraph.of(vertices, random.ints(2L * edges, 0, vertices).toArray());
  }

  static Multigraph shuffled(Multigraph graph, Random random) {
    List<Integer> labels = new ArrayList<>(IntStream.range(0, graph.vertices()).boxed().toList());
    Collections.shuffle(labels, random);
    return graph.relabelled(labels.stream().mapToInt(label -> label).toArray());
  }

  static List<int[]> permutations(int size) {
    List<int[]> all = List.of(new int[0]);
    for (int last = 0; last < size; last++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] shorter : all) {
        for (int place = 0; place <= last; place++) {
          int[] permutation = Arrays.copyOf(shorter, last + 1);
          permutation[last] = permutation[place];
          permutation[place] = last;
          longer.add(permutation);
        }
      }
      all = longer;
    }
    return all;
  }
}
