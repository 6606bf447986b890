package org.trefolio.graph;

/**
 * The distinct neighbours of each vertex, with the number of edges to each. Those of vertex v have
 * the indices from {@code start[v]} up to {@code start[v + 1]}. Loops are counted apart.
 */
final class Adjacency {
  final int[] start;
  final int[] neighbour;
  final int[] multiplicity;
  final int[] loops;

  Adjacency(Multigraph graph) {
    int vertices = graph.vertices();
    start = new int[vertices + 1];
    loops = new int[vertices];
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (graph.isLoop(edge)) {
        loops[graph.lesserEnd(edge)]++;
      } else if (!graph.repeats(edge)) {
        start[graph.lesserEnd(edge)]++;
        start[graph.greaterEnd(edge)]++;
      }
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    neighbour = new int[start[vertices]];
    multiplicity = new int[neighbour.length];
    // Each start now marks the end of its row, and moves to the front as the row fills.
    for (int edge = 0; edge < graph.edges(); edge++) {
      int one = graph.lesserEnd(edge);
      int other = graph.greaterEnd(edge);
      if (one != other) {
        if (!graph.repeats(edge)) {
          neighbour[--start[one]] = other;
          neighbour[--start[other]] = one;
        }
        multiplicity[start[one]]++;
        multiplicity[start[other]]++;
      }
    }
  }

  int vertices() {
    return loops.length;
  }

  int neighbours(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}
