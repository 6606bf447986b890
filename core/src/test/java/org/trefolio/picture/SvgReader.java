package org.trefolio.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.DiagramBuilder;

/**
 * Reads a diagram off an SVG picture as a person would, knowing nothing of how it was laid out. A
 * stroke that stops short of a dot dives under whatever lies straight ahead, and comes up at the
 * nearest loose end.
 */
final class SvgReader {
  private static final int SAMPLES = 4;

  /** One end of a stroke, with the point just before it. */
  private record End(Stroke stroke, boolean last, Point2D at, Point2D before) {}

  /** A polyline, and the darts behind and ahead of each place where it passes over. */
  private static final class Stroke {
    final List<Point2D> points = new ArrayList<>();
    final TreeMap<Double, int[]> passes = new TreeMap<>();
    final int[] endDarts = {-1, -1};
  }

  private final DiagramBuilder builder = new DiagramBuilder();
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<End> loose = new ArrayList<>();

  private SvgReader() {}

  static Diagram read(String svg) {
    SvgReader reader = new SvgReader();
    Pattern.compile("<path d=\"M([^\"]+)\"")
        .matcher(svg)
        .results()
        .forEach(m -> reader.stroke(m.group(1)));
    Pattern.compile("<circle cx=\"(.+?)\" cy=\"(.+?)\"")
        .matcher(svg)
        .results()
        .forEach(m -> reader.vertex(point(m.group(1) + "," + m.group(2))));
    for (Stroke stroke : reader.strokes) {
      Point2D start = stroke.points.get(0);
      if (stroke.endDarts[0] < 0
          && start.distance(stroke.points.get(stroke.points.size() - 1)) < 0.01) {
        // A closed stroke has a seam, which is no more than a vertex of degree 2.
        reader.vertex(start);
      }
    }
    reader.requireNoStrokesCross();
    while (!reader.loose.isEmpty()) {
      reader.bridge(reader.loose.remove(0));
    }
    for (Stroke stroke : reader.strokes) {
      int tail = stroke.endDarts[0];
      for (int[] pass : stroke.passes.values()) {
        reader.builder.join(tail, pass[0]);
        tail = pass[1];
      }
      reader.builder.join(tail, stroke.endDarts[1]);
    }
    return reader.builder.build();
  }

  private static Point2D point(String pair) {
    String[] numbers = pair.split(",", -1);
    return new Point2D.Double(Double.parseDouble(numbers[0]), -Double.parseDouble(numbers[1]));
  }

  private void stroke(String data) {
    List<Point2D> controls =
        Arrays.stream(data.replace("C", "").split(" ", -1)).map(SvgReader::point).toList();
    Stroke stroke = new Stroke();
    List<Point2D> points = stroke.points;
    points.add(controls.get(0));
    for (int i = 0; i + 3 < controls.size(); i += 3) {
      for (int sample = 1; sample <= SAMPLES; sample++) {
        double t = (double) sample / SAMPLES;
        double[] weights = {
          Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t
        };
        Point2D.Double sum = new Point2D.Double();
        for (int k = 0; k < 4; k++) {
          sum.x += weights[k] * controls.get(i + k).getX();
          sum.y += weights[k] * controls.get(i + k).getY();
        }
        points.add(sum);
      }
    }
    strokes.add(stroke);
    int last = points.size() - 1;
    loose.add(new End(stroke, false, points.get(0), points.get(1)));
    loose.add(new End(stroke, true, points.get(last), points.get(last - 1)));
  }

  private void vertex(Point2D dot) {
    List<End> here =
        new ArrayList<>(loose.stream().filter(end -> end.at.distance(dot) < 0.01).toList());
    here.sort(Comparator.comparingDouble(end -> angle(dot, end.before)));
    loose.removeAll(here);
    int dart = builder.addVertex(here.size());
    for (End end : here) {
      attach(end, dart++);
    }
  }

  private static double angle(Point2D from, Point2D to) {
    return Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
  }

  private static void attach(End end, int dart) {
    end.stroke.endDarts[end.last ? 1 : 0] = dart;
  }

  private void requireNoStrokesCross() {
    List<Line2D> lines = new ArrayList<>();
    for (Stroke stroke : strokes) {
      for (int i = 1; i < stroke.points.size(); i++) {
        lines.add(new Line2D.Double(stroke.points.get(i - 1), stroke.points.get(i)));
      }
    }
    for (Line2D one : lines) {
      for (Line2D other : lines) {
        if (side(one, other.getP1()) * side(one, other.getP2()) < 0
            && side(other, one.getP1()) * side(other, one.getP2()) < 0) {
          throw new AssertionError("two strokes cross at " + one.getP1());
        }
      }
    }
  }

  /** Positive to the left of the line, and zero at its ends. */
  private static double side(Line2D line, Point2D point) {
    return (line.getX2() - line.getX1()) * (point.getY() - line.getY1())
        - (line.getY2() - line.getY1()) * (point.getX() - line.getX1());
  }

  private void bridge(End from) {
    End to =
        loose.stream()
            .filter(end -> Math.cos(angle(from.at, end.at) - angle(from.before, from.at)) > 0.85)
            .min(Comparator.comparingDouble(end -> end.at.distance(from.at)))
            .orElseThrow();
    loose.remove(to);
    int first = builder.addCrossing();
    attach(from, first);
    attach(to, first + 2);
    passUnder(new Line2D.Double(from.at, to.at), first);
  }

  private void passUnder(Line2D gap, int crossing) {
    int found = 0;
    for (Stroke stroke : strokes) {
      for (int i = 1; i < stroke.points.size(); i++) {
        Line2D line = new Line2D.Double(stroke.points.get(i - 1), stroke.points.get(i));
        boolean fromLeft = side(gap, line.getP1()) > 0;
        if (fromLeft != (side(gap, line.getP2()) > 0)
            && side(line, gap.getP1()) * side(line, gap.getP2()) < 0) {
          found++;
          stroke.passes.put(
              (double) i, new int[] {crossing + (fromLeft ? 3 : 1), crossing + (fromLeft ? 1 : 3)});
        }
      }
    }
    if (found != 1) {
      throw new AssertionError(found + " strokes pass through the gap at " + gap.getP1());
    }
  }
}
