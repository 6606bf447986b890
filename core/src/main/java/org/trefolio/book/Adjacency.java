package org.trefolio.book;

/** The pairs of nodes that an edge joins: a hash set with open addressing, and no boxed numbers. */
final class Adjacency {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;
  private static final long EMPTY = 0;

  private long[] slots;
  private int size;

  Adjacency(int expectedPairs) {
    slots = new long[4 * Integer.highestOneBit(expectedPairs + 1)];
  }

  boolean joins(int one, int other) {
    return slots[slotOf(pair(one, other))] != EMPTY;
  }

  /** Joins two nodes, and tells whether they were apart. */
  boolean add(int one, int other) {
    long pair = pair(one, other);
    int slot = slotOf(pair);
    if (slots[slot] != EMPTY) {
      return false;
    }
    slots[slot] = pair;
    if (2 * ++size > slots.length) {
      grow();
    }
    return true;
  }

  private static long pair(int one, int other) {
    return ((Math.min(one, other) + 1L) << Integer.SIZE) | Math.max(one, other);
  }

  private int slotOf(long pair) {
    int slot = (int) ((pair * SPREAD) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != EMPTY && slots[slot] != pair) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long pair : old) {
      if (pair != EMPTY) {
        slots[slotOf(pair)] = pair;
      }
    }
  }
}
