package org.trefolio.invariant;

import java.util.Arrays;
import org.trefolio.Budget;

/** The states of a sweep at one boundary, each a byte for every boundary point, with weights. */
final class States {
  /** What finding a state costs beyond adding to its weight, in steps. */
  private static final int LOOKUP_COST = 60;

  /** A bound on the steps spent on one boundary, which also bounds its memory. */
  private static final long MOST_COST = 120_000_000;

  private final int width;
  private final Budget budget;
  private byte[] points;
  private Weight[][] parts;
  private int[] partCounts;

  /** Open addressing: one more than the number of a state, or 0. */
  private int[] table;

  private int size;
  private long cost;

  States(int width, Budget budget) {
    int capacity = 8;
    this.width = width;
    this.budget = budget;
    points = new byte[capacity * width];
    parts = new Weight[capacity][];
    partCounts = new int[capacity];
    table = new int[2 * capacity];
  }

  /** One step of a sweep: what a state and its weight become when a node is taken in. */
  interface Transition {
    void apply(SweepPlan.Step step, byte[] state, Weight weight, States next);
  }

  /** Runs a sweep from the empty disc to the whole sphere, and returns the weight at the end. */
  static Weight sweep(Iterable<SweepPlan.Step> steps, Budget budget, Transition transition) {
    byte[] state = new byte[SweepPlan.WIDEST];
    States states = new States(0, budget);
    states.add(state, Weight.ONE);
    for (SweepPlan.Step step : steps) {
      States next = new States(step.kept.length, budget);
      for (int i = 0; i < states.size; i++) {
        Weight weight = states.weight(i);
        if (!weight.isZero()) {
          System.arraycopy(states.points, i * states.width, state, 0, states.width);
          transition.apply(step, state, weight, next);
        }
      }
      states = next;
    }
    return states.size == 0 ? Weight.ZERO : states.weight(0);
  }

  private Weight weight(int state) {
    return Weight.sum(parts[state], partCounts[state]);
  }

  /** Adds to the weight of the state that the first bytes of {@code state} spell. */
  void add(byte[] state, Weight weight) {
    cost += LOOKUP_COST + weight.cost();
    budget.spend(LOOKUP_COST + weight.cost());
    budget.require(cost <= MOST_COST);
    if (size == parts.length) {
      grow();
    }
    int slot = slot(state, 0);
    if (table[slot] == 0) {
      System.arraycopy(state, 0, points, size * width, width);
      parts[size] = new Weight[4];
      table[slot] = ++size;
    }
    int found = table[slot] - 1;
    if (partCounts[found] == parts[found].length) {
      parts[found] = Arrays.copyOf(parts[found], 2 * partCounts[found]);
    }
    parts[found][partCounts[found]++] = weight;
  }

  private int slot(byte[] bytes, int from) {
    int hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + bytes[from + i]) * 0x9E3779B1;
    }
    int mask = table.length - 1;
    int slot = (hash ^ (hash >>> 15)) & mask;
    while (table[slot] != 0 && !holds(table[slot] - 1, bytes, from)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int state, byte[] bytes, int from) {
    for (int i = 0; i < width; i++) {
      if (points[state * width + i] != bytes[from + i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    int capacity = 4 * size;
    points = Arrays.copyOf(points, capacity * width);
    parts = Arrays.copyOf(parts, capacity);
    partCounts = Arrays.copyOf(partCounts, capacity);
    table = new int[2 * capacity];
    for (int state = 0; state < size; state++) {
      table[slot(points, state * width)] = state + 1;
    }
  }
}
