package org.trefolio.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trefolio.invariant.Polynomial.Term;

/**
 * The weight of a state in a sweep: an immutable Laurent polynomial in x and y. Multiplying by a
 * signed monomial shares the coefficients, so only sums cost time. Coefficients are longs while
 * they are sure to fit, and exact big numbers after that.
 */
final class Weight {
  /** What a term becomes in the variables of an invariant. */
  interface Substitution {
    Term apply(BigInteger coefficient, int x, int y);
  }

  /** Coefficients row by row. {@code large} replaces {@code small} where it is present. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once summed.
  private record Grid(int columns, int rows, long[] small, BigInteger @Nullable [] large) {
    boolean isZero(int index) {
      return large == null ? small[index] == 0 : large[index].signum() == 0;
    }

    BigInteger get(int index) {
      return large == null ? BigInteger.valueOf(small[index]) : large[index];
    }
  }

  static final Weight ONE = new Weight(new Grid(1, 1, new long[] {1}, null), 1, 0, 0, false);
  static final Weight ZERO = new Weight(new Grid(0, 0, new long[0], null), 0, 0, 0, false);

  private static final long SAFE = 1L << 61;
  private static final int COST_OF_BIG_NUMBER = 40;

  private final Grid grid;

  /** No coefficient is larger than this. It is {@link #SAFE} for big numbers. */
  private final long bound;

  private final int lowX;
  private final int lowY;
  private final boolean negative;

  private Weight(Grid grid, long bound, int lowX, int lowY, boolean negative) {
    this.grid = grid;
    this.bound = bound;
    this.lowX = lowX;
    this.lowY = lowY;
    this.negative = negative;
  }

  boolean isZero() {
    return bound == 0;
  }

  /** The steps that adding this weight takes. */
  long cost() {
    return (long) grid.columns * grid.rows * (grid.large == null ? 1 : COST_OF_BIG_NUMBER);
  }

  /** This weight times {@code sign * x^dx * y^dy}. */
  Weight times(int sign, int dx, int dy) {
    return new Weight(grid, bound, lowX + dx, lowY + dy, negative ^ (sign < 0));
  }

  static Weight sum(Weight... parts) {
    return sum(parts, parts.length);
  }

  /** The sum of the first {@code count} parts, of which none is zero. */
  static Weight sum(Weight[] parts, int count) {
    if (count == 1) {
      return parts[0];
    }
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    int endX = Integer.MIN_VALUE;
    int endY = Integer.MIN_VALUE;
    long bound = 0;
    for (int i = 0; i < count; i++) {
      Weight part = parts[i];
      lowX = Math.min(lowX, part.lowX);
      lowY = Math.min(lowY, part.lowY);
      endX = Math.max(endX, part.lowX + part.grid.columns);
      endY = Math.max(endY, part.lowY + part.grid.rows);
      bound = Math.min(SAFE, bound + part.bound);
    }
    int size = (endX - lowX) * (endY - lowY);
    BigInteger[] large = bound < SAFE ? null : new BigInteger[size];
    if (large != null) {
      Arrays.fill(large, BigInteger.ZERO);
    }
    Grid total = new Grid(endX - lowX, endY - lowY, new long[large == null ? size : 0], large);
    for (int i = 0; i < count; i++) {
      parts[i].addTo(total, (parts[i].lowY - lowY) * total.columns + parts[i].lowX - lowX);
    }
    return trimmed(total, lowX, lowY);
  }

  private void addTo(Grid total, int offset) {
    long[] small = total.small;
    BigInteger[] large = total.large;
    long flip = negative ? -1 : 0;
    for (int row = 0; row < grid.rows; row++) {
      int from = row * grid.columns;
      int to = offset + row * total.columns;
      if (large == null) {
        for (int i = 0; i < grid.columns; i++) {
          small[to + i] += (grid.small[from + i] ^ flip) - flip;
        }
      } else {
        for (int i = 0; i < grid.columns; i++) {
          BigInteger value = grid.get(from + i);
          large[to + i] = negative ? large[to + i].subtract(value) : large[to + i].add(value);
        }
      }
    }
  }

  /** Cuts off the empty margins that cancellation leaves, so that they do not pile up. */
  private static Weight trimmed(Grid grid, int lowX, int lowY) {
    int left = grid.columns;
    int right = 0;
    int top = -1;
    int bottom = 0;
    for (int row = 0; row < grid.rows; row++) {
      int start = row * grid.columns;
      int first = 0;
      while (first < grid.columns && grid.isZero(start + first)) {
        first++;
      }
      if (first < grid.columns) {
        int end = grid.columns;
        while (grid.isZero(start + end - 1)) {
          end--;
        }
        left = Math.min(left, first);
        right = Math.max(right, end);
        top = top < 0 ? row : top;
        bottom = row + 1;
      }
    }
    if (top < 0) {
      return ZERO;
    }
    Grid kept = crop(grid, left, top, right - left, bottom - top);
    long bound = kept.large == null ? 0 : SAFE;
    for (long coefficient : kept.small) {
      bound |= Math.abs(coefficient);
    }
    return new Weight(kept, bound, lowX + left, lowY + top, false);
  }

  private static Grid crop(Grid grid, int left, int top, int columns, int rows) {
    if (columns == grid.columns && rows == grid.rows) {
      return grid;
    }
    BigInteger[] large = grid.large == null ? null : new BigInteger[columns * rows];
    long[] small = new long[large == null ? columns * rows : 0];
    for (int row = 0; row < rows; row++) {
      int from = (top + row) * grid.columns + left;
      if (large == null || grid.large == null) {
        System.arraycopy(grid.small, from, small, row * columns, columns);
      } else {
        System.arraycopy(grid.large, from, large, row * columns, columns);
      }
    }
    return new Grid(columns, rows, small, large);
  }

  Polynomial toPolynomial(Polynomial.Variables variables, Substitution substitution) {
    List<Term> terms = new ArrayList<>();
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        int index = row * grid.columns + column;
        if (!grid.isZero(index)) {
          BigInteger value = negative ? grid.get(index).negate() : grid.get(index);
          terms.add(substitution.apply(value, lowX + column, lowY + row));
        }
      }
    }
    return new Polynomial(variables, terms);
  }
}
