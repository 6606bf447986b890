package org.trefolio.reeb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Complexes as lists of simplices. */
final class Shapes {
  private Shapes() {}

  static Complex complex(List<int[]> simplices, double[] values) {
    Complex complex = new Complex(values);
    simplices.forEach(complex::add);
    return complex;
  }

  /** Vertex (i, j) is {@code i * side + j}. */
  static List<int[]> torus(int side) {
    List<int[]> triangles = new ArrayList<>();
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        int far = (i + 1) % side * side + (j + 1) % side;
        triangles.add(new int[] {i * side + j, (i + 1) % side * side + j, far});
        triangles.add(new int[] {i * side + j, i * side + (j + 1) % side, far});
      }
    }
    return triangles;
  }

  /** A sphere, with a torus glued in place of a triangle for each handle. */
  static List<int[]> surface(int genus, int side) {
    List<int[]> triangles = new ArrayList<>();
    for (int left = 0; left < 4; left++) {
      int omitted = left;
      triangles.add(IntStream.range(0, 4).filter(v -> v != omitted).toArray());
    }
    for (int handle = 0; handle < genus; handle++) {
      int[] hole = triangles.remove(triangles.size() - 1);
      List<int[]> torus = torus(side);
      int[] rim = torus.remove(0);
      int[] labels = IntStream.range(0, side * side).toArray();
      int offset = 4 + handle * side * side;
      Arrays.setAll(labels, v -> offset + v);
      IntStream.range(0, 3).forEach(i -> labels[rim[i]] = hole[i]);
      torus.forEach(t -> triangles.add(Arrays.stream(t).map(v -> labels[v]).toArray()));
    }
    return triangles;
  }

  /** The product with a circle of three vertices: vertex v becomes 3v, 3v + 1 and 3v + 2. */
  static List<int[]> timesCircle(List<int[]> simplices) {
    List<int[]> product = new ArrayList<>();
    for (int[] simplex : simplices) {
      int[] sorted = Arrays.stream(simplex).sorted().toArray();
      for (int[] edge : new int[][] {{0, 1}, {1, 2}, {0, 2}}) {
        for (int i = 0; i < sorted.length; i++) {
          int turn = i;
          product.add(
              IntStream.rangeClosed(0, sorted.length)
                  .map(k -> k <= turn ? 3 * sorted[k] + edge[0] : 3 * sorted[k - 1] + edge[1])
                  .toArray());
        }
      }
    }
    return product;
  }
}
