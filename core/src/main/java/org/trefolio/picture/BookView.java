package org.trefolio.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trefolio.InvalidInputException;
import org.trefolio.book.BookArc;

/**
 * Arcs in the pages of a book whose spine is the x-axis, seen from in front and a little to one
 * side. Page 0 points up, and the others follow round the spine by the right-hand rule.
 */
final class BookView {
  private static final int MOST_POINTS = 5000;
  private static final double STROKE = 0.06;
  private static final double OVERHANG = 0.8;

  /** How far a point moves right, and up, for each unit that it lies behind the spine. */
  private static final Point RECESSION = new Point(0.42, 0.12);

  /** The eye's distance, in heights of a page. */
  private static final double DISTANCE = 7;

  /** An arc's height is its width to this power. From a half up, arcs nest as their ends do. */
  private static final double GROWTH = 0.72;

  /** The arm of the Bézier piece that is nearest to a quarter of a circle. */
  private static final double KAPPA = 0.5523;

  private final List<BookArc> arcs;
  private final double[] heights;
  private final int points;
  private final int pages;
  private final double spacing;
  private final double pageHeight;
  final List<Mark> marks = new ArrayList<>();

  BookView(int points, int pages, List<BookArc> arcs, double spacing) {
    if (points > MOST_POINTS) {
      throw new InvalidInputException(
          "a picture of a book holds at most "
              + MOST_POINTS
              + " points; simplify the diagram first");
    }
    this.points = points;
    this.pages = pages;
    this.arcs = arcs;
    this.spacing = spacing;
    heights = new double[arcs.size()];
    Map<BookArc, Integer> copies = new HashMap<>();
    double highest = 0;
    for (int i = 0; i < heights.length; i++) {
      BookArc arc = arcs.get(i);
      int copy = copies.merge(arc, 1, Integer::sum);
      heights[i] = 0.75 * spacing * Math.pow(arc.right() - arc.left() + 1 - 1.0 / copy, GROWTH);
      highest = Math.max(highest, heights[i]);
    }
    pageHeight = highest + OVERHANG;
    draw();
  }

  private void draw() {
    IntStream.range(0, pages)
        .boxed()
        .sorted(Comparator.comparingDouble(page -> -depth(page)))
        .forEach(this::drawPage);
    marks.add(Mark.Curve.line(seen(left(), 0, 0), seen(right(), 0, 0), Palette.GREY, STROKE / 3));
  }

  private void drawPage(int page) {
    List<Point> corners =
        List.of(
            seen(left(), page, 0),
            seen(right(), page, 0),
            seen(right(), page, pageHeight),
            seen(left(), page, pageHeight));
    marks.add(new Mark.Sheet(corners, Palette.tint(page), 0.5));
    for (int i = 0; i < corners.size(); i++) {
      marks.add(
          Mark.Curve.line(
              corners.get(i), corners.get((i + 1) % 4), Palette.colour(page), STROKE / 8));
    }
    List<List<Point>> curves =
        IntStream.range(0, heights.length)
            .filter(i -> arcs.get(i).page() == page)
            .mapToObj(this::curve)
            .toList();
    if (depth(page) < -0.01) {
      curves.forEach(curve -> marks.add(new Mark.Curve(curve, Palette.tint(page), 3 * STROKE)));
    }
    curves.forEach(curve -> marks.add(new Mark.Curve(curve, Palette.colour(page), STROKE)));
  }

  private List<Point> curve(int index) {
    BookArc arc = arcs.get(index);
    double middle = spacing * (arc.left() + arc.right()) / 2;
    double radius = spacing * (arc.right() - arc.left()) / 2;
    double[][] shape = {{-1, 0}, {-1, KAPPA}, {-KAPPA, 1}, {0, 1}, {KAPPA, 1}, {1, KAPPA}, {1, 0}};
    List<Point> curve = new ArrayList<>();
    for (double[] point : shape) {
      curve.add(seen(middle + radius * point[0], arc.page(), heights[index] * point[1]));
    }
    return curve;
  }

  private double left() {
    return -OVERHANG;
  }

  private double right() {
    return spacing * (points - 1) + OVERHANG;
  }

  private double angle(int page) {
    return 2 * Math.PI * page / pages;
  }

  /** How far behind the spine a page reaches, for each unit of its height. */
  private double depth(int page) {
    return -Math.sin(angle(page));
  }

  private Point seen(double along, int page, double height) {
    double depth = height * depth(page);
    // Pages that lean are drawn taller than they are, so that their arcs can be followed.
    double rise = Math.cos(angle(page));
    Point flat = new Point(along, height * Math.cbrt(rise)).plus(RECESSION.times(depth));
    // A long book is seen from further away, or its ends would splay.
    double distance = DISTANCE * Math.max(pageHeight, (right() - left()) / 2);
    return new Point((left() + right()) / 2, 0).towards(flat, distance / (distance + depth));
  }

  /** Where a point of the spine is. */
  Point point(int index) {
    return seen(spacing * index, 0, 0);
  }

  /** Where the top of an arc is. */
  Point top(int index) {
    return curve(index).get(3);
  }

  /** Writes a page's name in its outer right corner. */
  void name(int page, String name) {
    Point corner = seen(right() - 0.35, page, pageHeight - 0.35);
    marks.add(new Mark.Text(corner, name, 0.3, Palette.colour(page)));
  }

  /** Puts a disc with a text on a point of the spine. */
  void label(int index, String text, boolean dark) {
    double radius = 0.23;
    marks.add(new Mark.Dot(point(index), radius, Mark.INK));
    marks.add(new Mark.Dot(point(index), radius - 0.015, dark ? Mark.INK : Mark.PAPER));
    double size = Math.min(0.26, 2.7 * radius / text.length());
    marks.add(new Mark.Text(point(index), text, size, dark ? Mark.PAPER : Mark.INK));
  }
}
