package org.trefolio.crossing;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.trefolio.graph.Multigraph;

/** The crossing number by trying every set of pairs of edges, in every order along each edge. */
final class BruteForce {
  private final Multigraph graph;
  private final List<int[]> pairs = new ArrayList<>();
  private final List<List<Integer>> paths = new ArrayList<>();

  BruteForce(Multigraph graph) {
    this.graph = graph;
    for (int edge = 0; edge < graph.edges(); edge++) {
      paths.add(new ArrayList<>(List.of(graph.lesserEnd(edge), graph.greaterEnd(edge))));
      for (int other = 0; other < edge; other++) {
        if (paths.get(other).stream().noneMatch(paths.get(edge)::contains)) {
          pairs.add(new int[] {edge, other});
        }
      }
    }
  }

  boolean canBeDrawnWith(int crossings) {
    return crossings >= 0 && extend(0, crossings);
  }

  private boolean extend(int firstPair, int left) {
    if (isPlanar()) {
      return true;
    }
    for (int pair = firstPair; left > 0 && pair < pairs.size(); pair++) {
      List<Integer> one = paths.get(pairs.get(pair)[0]);
      List<Integer> other = paths.get(pairs.get(pair)[1]);
      for (int i = 1; i < one.size(); i++) {
        for (int j = 1; j < other.size(); j++) {
          one.add(i, graph.vertices() + pair);
          other.add(j, graph.vertices() + pair);
          boolean drawn = extend(pair + 1, left - 1);
          one.remove(i);
          other.remove(j);
          if (drawn) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isPlanar() {
    Graph<Integer, DefaultEdge> cut = new SimpleGraph<>(DefaultEdge.class);
    for (List<Integer> path : paths) {
      path.forEach(cut::addVertex);
      for (int i = 1; i < path.size(); i++) {
        if (!path.get(i - 1).equals(path.get(i))) {
          cut.addEdge(path.get(i - 1), path.get(i));
        }
      }
    }
    return GraphTests.isPlanar(cut);
  }
}
