package org.trefolio.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trefolio.Budget;

/**
 * A square matrix of Laurent polynomials, for its determinant. Pivots that are units are taken
 * first, which costs no division and leaves a small matrix. Bareiss's method does the rest.
 */
final class SparseMatrix {
  private static final int COST_OF_PRODUCT = 30;
  private static final int COST_OF_LOOKUP = 10;

  private final List<TreeMap<Integer, Laurent>> rows = new ArrayList<>();

  /** The columns that have not held a pivot, in order. */
  private final List<Integer> columns = new ArrayList<>();

  private final Budget budget;

  SparseMatrix(int size, Budget budget) {
    this.budget = budget;
    budget.spend((long) COST_OF_LOOKUP * size * size);
    for (int i = 0; i < size; i++) {
      rows.add(new TreeMap<>());
      columns.add(i);
    }
  }

  /** Adds {@code sign * t^power} to an entry, unless it lies outside the matrix. */
  void add(int row, int column, int sign, int power) {
    if (row < rows.size() && column < rows.size()) {
      addProduct(rows.get(row), column, sign, Laurent.ONE, Laurent.monomial(1, power));
    }
  }

  private void addProduct(
      Map<Integer, Laurent> row, int column, int sign, Laurent one, Laurent other) {
    budget.spend((long) COST_OF_PRODUCT * one.length() * other.length());
    Laurent sum = row.getOrDefault(column, Laurent.ZERO).plusProduct(sign, one, other);
    if (sum.isZero()) {
      row.remove(column);
    } else {
      row.put(column, sum);
    }
  }

  /** The determinant. It uses the matrix up. */
  Laurent determinant() {
    int size = rows.size();
    Laurent factor = Laurent.ONE;
    Laurent divisor = Laurent.ONE;
    boolean unitsOnly = true;
    while (!rows.isEmpty()) {
      int[] place = choosePivot(size);
      if (place.length == 0) {
        return Laurent.ZERO;
      }
      int rank = columns.indexOf(place[1]);
      columns.remove(rank);
      TreeMap<Integer, Laurent> pivotRow = rows.remove(place[0]);
      Laurent pivot = pivotRow.getOrDefault(place[1], Laurent.ZERO);
      pivotRow.remove(place[1]);
      unitsOnly &= pivot.isUnit();
      int sign = (place[0] + rank) % 2 == 0 ? 1 : -1;
      factor = Laurent.ZERO.plusProduct(sign, factor, unitsOnly ? pivot : Laurent.ONE);
      for (TreeMap<Integer, Laurent> row : rows) {
        Laurent lead = row.remove(place[1]);
        if (!unitsOnly) {
          row.replaceAll((column, entry) -> product(entry, pivot));
        }
        if (lead != null) {
          Laurent multiple = unitsOnly ? lead.dividedBy(pivot) : lead;
          pivotRow.forEach((column, entry) -> addProduct(row, column, -1, multiple, entry));
        }
        if (!unitsOnly) {
          divide(row, divisor);
        }
      }
      divisor = unitsOnly ? divisor : pivot;
    }
    return factor.times(divisor);
  }

  private Laurent product(Laurent one, Laurent other) {
    budget.spend(2L * COST_OF_PRODUCT * one.length() * other.length());
    return one.times(other);
  }

  private static void divide(Map<Integer, Laurent> row, Laurent divisor) {
    row.replaceAll((column, entry) -> entry.dividedBy(divisor));
  }

  /** The row and column of a unit that fills in least, else of a short entry; none if singular. */
  private int[] choosePivot(int size) {
    int[] columnSizes = new int[size];
    for (TreeMap<Integer, Laurent> row : rows) {
      budget.spend((long) COST_OF_LOOKUP * row.size());
      for (int column : row.keySet()) {
        columnSizes[column]++;
      }
    }
    int[] best = {};
    long least = Long.MAX_VALUE;
    for (int i = 0; i < rows.size(); i++) {
      for (Map.Entry<Integer, Laurent> entry : rows.get(i).entrySet()) {
        long fill = (rows.get(i).size() - 1L) * (columnSizes[entry.getKey()] - 1);
        long length = entry.getValue().isUnit() ? 0 : entry.getValue().length();
        long cost = (length << Integer.SIZE) + fill;
        if (cost < least) {
          least = cost;
          best = new int[] {i, entry.getKey()};
        }
      }
    }
    return best;
  }
}
