package org.trefolio.book;

import org.trefolio.InvalidInputException;

/**
 * A letter of the 3-page alphabet: how a knotted graph meets the spine at one point.
 *
 * @param kind one of {@code a b c d} for a point on an edge, or {@code x} for a vertex
 * @param degree the number of arcs at the point: 2 on an edge, and anything but 2 at a vertex
 * @param index the page, 0 to 2, in which the letter has no arc
 */
public record Letter(char kind, int degree, int index) {
  /** The number of pages of the book. */
  public static final int PAGES = 3;

  private static final Letter[] ON_EDGES = new Letter[4 * PAGES];

  static {
    for (int i = 0; i < ON_EDGES.length; i++) {
      ON_EDGES[i] = new Letter((char) ('a' + i / PAGES), 2, i % PAGES);
    }
  }

  public Letter {
    boolean fits = kind == 'x' ? degree >= 0 && degree != 2 : kind >= 'a' && kind <= 'd';
    if (!fits || (kind != 'x' && degree != 2) || index < 0 || index >= PAGES) {
      throw new InvalidInputException(
          "there is no 3-page letter "
              + spell(kind, degree, index)
              + "; letters look like a0, d2 or x3_1, with an index from 0 to 2, and a vertex of"
              + " degree 2 is written as a, b, c or d");
    }
  }

  /** One of the twelve letters {@code a0} to {@code d2}. */
  public static Letter of(char kind, int index) {
    boolean known = kind >= 'a' && kind <= 'd' && index >= 0 && index < PAGES;
    return known ? ON_EDGES[(kind - 'a') * PAGES + index] : new Letter(kind, 2, index);
  }

  /** The letter of a vertex. */
  public static Letter vertex(int degree, int index) {
    return new Letter('x', degree, index);
  }

  /** The letter with one arc in each of two pages; an arc opens to the right or closes. */
  public static Letter between(int page, boolean opens, int otherPage, boolean otherOpens) {
    if (page == otherPage) {
      throw new IllegalArgumentException("a letter has arcs in two different pages");
    }
    int index = PAGES - page - otherPage;
    boolean inOrder = page == (index + 1) % PAGES;
    boolean opensAfter = inOrder ? opens : otherOpens;
    boolean opensBefore = inOrder ? otherOpens : opens;
    return of(opensAfter ? (opensBefore ? 'a' : 'b') : (opensBefore ? 'd' : 'c'), index);
  }

  public boolean isVertex() {
    return kind == 'x';
  }

  /** How many arcs in this page start here and run to the right. */
  public int opens(int page) {
    if (page == index || degree == 0) {
      return 0;
    } else if (page == (index + 1) % PAGES) {
      return isVertex() ? (degree - 1) / 2 : kind == 'a' || kind == 'b' ? 1 : 0;
    }
    return isVertex() || kind == 'a' || kind == 'd' ? 1 : 0;
  }

  /** How many arcs in this page come from the left and end here. */
  public int closes(int page) {
    if (page == index || degree == 0) {
      return 0;
    } else if (!isVertex()) {
      return 1 - opens(page);
    }
    return page == (index + 1) % PAGES ? (degree - 1) / 2 : 1 - degree % 2;
  }

  @Override
  public String toString() {
    return spell(kind, degree, index);
  }

  /** As {@link #toString}, but without a string for each letter of a long word. */
  void appendTo(StringBuilder text) {
    if (isVertex()) {
      text.append(this);
    } else {
      text.append(kind).append((char) ('0' + index));
    }
  }

  private static String spell(char kind, int degree, int index) {
    return kind == 'x' ? "x" + degree + "_" + index : String.valueOf(kind) + index;
  }
}
