package org.trefolio.graph;

import java.util.Arrays;

/**
 * An ordered partition of the vertices, refined until the vertices of each cell have equally many
 * edges into every cell. A cell is a range of positions and is named by the first. Splitting by all
 * parts but the largest, as Hopcroft does, makes a refinement cost O(m log² n) at worst.
 *
 * <p>Where the cells fall, and the trace that a refinement returns, do not depend on the numbering.
 */
final class Partition {
  private static final long TRACE_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final Adjacency graph;
  private final int size;
  private final int[] vertexAt;
  private final int[] positionOf;
  private final int[] cellOf;
  private final int[] cellEnd;

  /** The cells in the order in which they were split off, for {@link #undoTo}. */
  private final int[] history;

  private int cells;

  /** A stack of the cells that have yet to split the others. */
  private final int[] splitters;

  private final boolean[] pending;
  private int splitterCount;

  /** For each vertex, the weight of its edges into the current splitter. */
  private final int[] weight;

  /** For each cell, how many of its vertices have a weight. They gather at its end. */
  private final int[] hits;

  private final int[] scratch;
  private final long[] sorted;
  private long trace;
  private long work;

  /** Starts with a cell for each colour, in rising order. Colours are not negative. */
  Partition(Adjacency graph, int[] colours) {
    this.graph = graph;
    size = colours.length;
    vertexAt = new int[size];
    positionOf = new int[size];
    cellOf = new int[size];
    cellEnd = new int[size];
    history = new int[size];
    splitters = new int[size];
    pending = new boolean[size];
    weight = colours;
    hits = new int[size];
    scratch = new int[size];
    sorted = new long[size];
    for (int vertex = 0; vertex < size; vertex++) {
      vertexAt[vertex] = vertex;
    }
    cellEnd[0] = size;
    cells = 1;
    push(0);
    hits[0] = size;
    split(0);
    refine();
  }

  int cells() {
    return cells;
  }

  boolean isDiscrete() {
    return cells == size;
  }

  /** The number of elementary steps taken so far. */
  long work() {
    return work;
  }

  int[] order() {
    return vertexAt.clone();
  }

  /** The vertices of the first of the largest cells, in rising order. */
  int[] targetCell() {
    int target = 0;
    for (int cell = 0; cell < size; cell = cellEnd[cell]) {
      if (cellEnd[cell] - cell > cellEnd[target] - target) {
        target = cell;
      }
    }
    int[] members = Arrays.copyOfRange(vertexAt, target, cellEnd[target]);
    Arrays.sort(members);
    work += cells + members.length;
    return members;
  }

  /** Gives a vertex a cell of its own, refines, and returns the trace of what happened. */
  long individualise(int vertex) {
    trace = 0;
    int cell = cellOf[vertex];
    int last = cellEnd[cell] - 1;
    moveTo(vertex, last);
    cellEnd[cell] = last;
    open(last, last + 1);
    push(last);
    refine();
    return trace;
  }

  /** Joins the latest cells again until this many are left. */
  void undoTo(int count) {
    while (cells > count) {
      int cell = history[--cells];
      int before = cellOf[vertexAt[cell - 1]];
      cellEnd[before] = cellEnd[cell];
      for (int position = cell; position < cellEnd[cell]; position++) {
        cellOf[vertexAt[position]] = before;
      }
    }
  }

  private void refine() {
    while (splitterCount > 0) {
      int splitter = splitters[--splitterCount];
      pending[splitter] = false;
      if (!isDiscrete()) {
        splitBy(splitter);
      }
    }
  }

  private void splitBy(int splitter) {
    int touched = weigh(splitter);
    // The list of touched vertices turns, in place, into the list of touched cells.
    int touchedCells = 0;
    for (int i = 0; i < touched; i++) {
      int vertex = scratch[i];
      int cell = cellOf[vertex];
      if (cellEnd[cell] - cell == 1) {
        weight[vertex] = 0;
      } else {
        if (hits[cell]++ == 0) {
          scratch[touchedCells++] = cell;
        }
        moveTo(vertex, cellEnd[cell] - hits[cell]);
      }
    }
    if (touchedCells > 1) {
      Arrays.sort(scratch, 0, touchedCells);
    }
    for (int i = 0; i < touchedCells; i++) {
      split(scratch[i]);
    }
  }

  /** Weighs the splitter's neighbours, lists them in the scratch array, and counts them. */
  private int weigh(int splitter) {
    int touched = 0;
    for (int position = splitter; position < cellEnd[splitter]; position++) {
      int vertex = vertexAt[position];
      int end = graph.start[vertex + 1];
      for (int i = graph.start[vertex]; i < end; i++) {
        int neighbour = graph.neighbour[i];
        if (weight[neighbour] == 0) {
          scratch[touched++] = neighbour;
        }
        weight[neighbour] += graph.multiplicity[i];
      }
      work += 1 + graph.neighbours(vertex);
    }
    return touched;
  }

  /** Cuts a cell into runs of equal weight, and clears the weights. */
  private void split(int cell) {
    int end = cellEnd[cell];
    int firstHit = end - hits[cell];
    hits[cell] = 0;
    sortByWeight(firstHit, end);
    int largest = cell;
    int run = cell;
    int runWeight = firstHit > cell ? 0 : weight[vertexAt[cell]];
    for (int position = firstHit; position <= end; position++) {
      int next = position == end ? -1 : weight[vertexAt[position]];
      if (next != runWeight) {
        if (run == cell) {
          cellEnd[cell] = position;
        } else {
          open(run, position);
        }
        largest = position - run > cellEnd[largest] - largest ? run : largest;
        trace = (Long.rotateLeft(trace, 23) + position + ((long) runWeight << 32));
        trace *= TRACE_MULTIPLIER;
        run = position;
        runWeight = next;
      }
      if (position < end) {
        weight[vertexAt[position]] = 0;
      }
    }
    int skipped = pending[cell] ? cell : largest;
    for (int part = cell; part < end; part = cellEnd[part]) {
      if (part != skipped) {
        push(part);
      }
    }
  }

  private void sortByWeight(int from, int to) {
    if (to - from < 2) {
      return;
    }
    for (int position = from; position < to; position++) {
      sorted[position] = (long) weight[vertexAt[position]] << Integer.SIZE | vertexAt[position];
    }
    Arrays.sort(sorted, from, to);
    for (int position = from; position < to; position++) {
      vertexAt[position] = (int) sorted[position];
      positionOf[vertexAt[position]] = position;
    }
  }

  private void open(int cell, int end) {
    cellEnd[cell] = end;
    history[cells++] = cell;
    for (int position = cell; position < end; position++) {
      cellOf[vertexAt[position]] = cell;
    }
  }

  private void push(int cell) {
    pending[cell] = true;
    splitters[splitterCount++] = cell;
  }

  private void moveTo(int vertex, int position) {
    int displaced = vertexAt[position];
    vertexAt[positionOf[vertex]] = displaced;
    positionOf[displaced] = positionOf[vertex];
    vertexAt[position] = vertex;
    positionOf[vertex] = position;
  }
}
