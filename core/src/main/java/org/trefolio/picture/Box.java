package org.trefolio.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle, by its lower left and upper right corners. */
record Box(Point low, Point high) {
  static Box around(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return points.isEmpty()
        ? new Box(new Point(0, 0), new Point(0, 0))
        : new Box(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
  }

  Box grown(double margin) {
    Point corner = new Point(margin, margin);
    return new Box(low.minus(corner), high.plus(corner));
  }

  double width() {
    return high.x() - low.x();
  }

  double height() {
    return high.y() - low.y();
  }

  Point centre() {
    return low.towards(high, 0.5);
  }
}
