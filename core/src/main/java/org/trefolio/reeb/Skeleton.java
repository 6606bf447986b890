package org.trefolio.reeb;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Every simplex of a complex once, with each vertex called by its rank in the order of values. A
 * simplex is packed in a long, as the number of the face without its top vertex and then that
 * vertex, and the simplices of a dimension are numbered in the order of those longs.
 */
final class Skeleton {
  /** The vertex of each rank. Equal values are ranked by index. */
  final int[] vertexOfRank;

  private final long[][] packed = new long[4][];

  Skeleton(Complex complex) {
    vertexOfRank =
        IntStream.range(0, complex.vertices())
            .boxed()
            .sorted(Comparator.comparingDouble(complex::value))
            .mapToInt(vertex -> vertex)
            .toArray();
    int[] rank = new int[vertexOfRank.length];
    IntStream.range(0, rank.length).forEach(r -> rank[vertexOfRank[r]] = r);
    List<int[]> ranked =
        complex.simplices().stream()
            .map(simplex -> Arrays.stream(simplex).map(v -> rank[v]).sorted().toArray())
            .toList();
    for (int dimension = 1; dimension < packed.length; dimension++) {
      packed[dimension] = faces(ranked, dimension);
    }
  }

  private long[] faces(List<int[]> simplices, int dimension) {
    LongStream.Builder faces = LongStream.builder();
    int[] face = new int[dimension + 1];
    for (int[] simplex : simplices) {
      for (int subset = 1; subset < 1 << simplex.length; subset++) {
        if (Integer.bitCount(subset) == face.length) {
          for (int i = 0, rest = subset; rest != 0; rest &= rest - 1) {
            face[i++] = simplex[Integer.numberOfTrailingZeros(rest)];
          }
          faces.add(pack(number(face, dimension - 1), face[dimension]));
        }
      }
    }
    long[] all = faces.build().toArray();
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .mapToLong(i -> all[i])
        .toArray();
  }

  private static long pack(long base, int top) {
    return base << Integer.SIZE | top;
  }

  private int number(int[] ranks, int dimension) {
    int number = ranks[0];
    for (int d = 1; d <= dimension; d++) {
      number = Arrays.binarySearch(packed[d], pack(number, ranks[d]));
    }
    return number;
  }

  /** The number of the simplex with these rising ranks, among those of its dimension. */
  int number(int... ranks) {
    return number(ranks, ranks.length - 1);
  }

  int count(int dimension) {
    return packed[dimension].length;
  }

  /** The rising ranks of a simplex. */
  int[] ranks(int dimension, int simplex) {
    int[] ranks = new int[dimension + 1];
    int number = simplex;
    for (int d = dimension; d > 0; d--) {
      ranks[d] = (int) packed[d][number];
      number = (int) (packed[d][number] >>> Integer.SIZE);
    }
    ranks[0] = number;
    return ranks;
  }
}
