package org.trefolio.reeb;

/**
 * A list of ints that takes insertions anywhere and compares places at once. Members carry rising
 * tags round a circle, and crowded tags are spread out (Dietz and Sleator, 1987).
 */
final class OrderedList {
  private static final long CIRCLE = 1L << 62;

  private final int head;
  private final int[] next;
  private final int[] previous;
  private final long[] tag;

  /** An empty list for the numbers below {@code size}. */
  OrderedList(int size) {
    head = size;
    next = new int[size + 1];
    previous = new int[size + 1];
    tag = new long[size + 1];
    next[head] = head;
    previous[head] = head;
  }

  private long gap(int from, int to) {
    return from == to ? CIRCLE : Math.floorMod(tag[to] - tag[from], CIRCLE);
  }

  boolean precedes(int one, int other) {
    return gap(head, one) < gap(head, other);
  }

  void addLast(int member) {
    addAfter(previous[head], member);
  }

  void addBefore(int old, int member) {
    addAfter(previous[old], member);
  }

  void addAfter(int old, int member) {
    long crowd = 1;
    int last = next[old];
    for (; gap(old, last) <= crowd * crowd; last = next[last]) {
      crowd++;
    }
    long step = gap(old, last) / crowd;
    for (int moved = next[old]; moved != last; moved = next[moved]) {
      tag[moved] = (tag[previous[moved]] + step) % CIRCLE;
    }
    tag[member] = (tag[old] + gap(old, next[old]) / 2) % CIRCLE;
    next[member] = next[old];
    previous[member] = old;
    previous[next[old]] = member;
    next[old] = member;
  }

  /** The place of each member, from 0. */
  int[] places() {
    int[] places = new int[head];
    int place = 0;
    for (int member = next[head]; member != head; member = next[member]) {
      places[member] = place++;
    }
    return places;
  }
}
