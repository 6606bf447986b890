package org.trefolio.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Pieces;

/**
 * A whole diagram in the plane: the {@link Layout} of each split piece, set side by side in rows.
 */
final class Drawing {
  /** A larger diagram would take minutes, and could not be read. */
  static final int MOST_NODES = 1000;

  private static final double GUTTER = 0.5;

  final Diagram diagram;
  private final List<Point> nodes;
  private final List<List<Point>> paths;

  Drawing(Diagram diagram) {
    if (diagram.nodes() > MOST_NODES) {
      throw new InvalidInputException(
          "a picture holds at most "
              + MOST_NODES
              + " crossings and vertices; simplify the diagram first");
    }
    this.diagram = diagram;
    nodes = new ArrayList<>(Collections.nCopies(diagram.nodes(), new Point(0, 0)));
    paths = new ArrayList<>(Collections.nCopies(diagram.darts(), List.of()));
    Pieces pieces = Pieces.of(diagram);
    List<Diagram> parts = pieces.diagrams();
    List<Layout> layouts = parts.stream().map(Layout::of).toList();
    List<Point> shifts =
        shelved(layouts.stream().map(l -> Box.around(l.points()).grown(GUTTER)).toList());
    for (int piece = 0; piece < parts.size(); piece++) {
      int[] members = pieces.nodes(piece);
      Point shift = shifts.get(piece);
      List<Point> points = layouts.get(piece).points();
      for (int node = 0; node < members.length; node++) {
        nodes.set(members[node], points.get(node).plus(shift));
        for (int slot = 0; slot < diagram.degree(members[node]); slot++) {
          List<Point> path = layouts.get(piece).path(parts.get(piece).dart(node, slot));
          paths.set(diagram.dart(members[node], slot), path.stream().map(shift::plus).toList());
        }
      }
    }
  }

  /** The shift of each box, which puts it in rows about twice as wide as they are high together. */
  private static List<Point> shelved(List<Box> boxes) {
    double width = 2 * Math.sqrt(boxes.stream().mapToDouble(b -> b.width() * b.height()).sum());
    List<Point> shifts = new ArrayList<>();
    double top = 0;
    for (int start = 0, end = 0; start < boxes.size(); start = end) {
      double height = 0;
      for (double filled = 0; end < boxes.size() && filled < width; end++) {
        filled += boxes.get(end).width();
        height = Math.max(height, boxes.get(end).height());
      }
      double left = 0;
      for (Box box : boxes.subList(start, end)) {
        shifts.add(new Point(left + box.width() / 2, top - height / 2).minus(box.centre()));
        left += box.width();
      }
      top -= height;
    }
    return shifts;
  }

  Point node(int node) {
    return nodes.get(node);
  }

  /** The beads along the arc of a dart, from its node to the next. */
  List<Point> path(int dart) {
    return paths.get(dart);
  }

  /** The smooth curve through those beads, as the points of a {@link Mark.Curve}. */
  List<Point> curve(int dart) {
    List<Point> beads = path(dart);
    List<Point> tangents = new ArrayList<>(List.of(tangent(dart)));
    for (int i = 1; i < beads.size() - 1; i++) {
      tangents.add(
          beads
              .get(i + 1)
              .minus(beads.get(i))
              .unit()
              .plus(beads.get(i).minus(beads.get(i - 1)).unit())
              .unit());
    }
    tangents.add(tangent(diagram.opposite(dart)).times(-1));
    List<Point> curve = new ArrayList<>(List.of(beads.get(0)));
    for (int i = 1; i < beads.size(); i++) {
      double arm = beads.get(i).distance(beads.get(i - 1)) / 3;
      curve.add(beads.get(i - 1).plus(tangents.get(i - 1).times(arm)));
      curve.add(beads.get(i).minus(tangents.get(i).times(arm)));
      curve.add(beads.get(i));
    }
    return curve;
  }

  /** The direction in which a dart leaves its node. An edge that passes through has no corner. */
  private Point tangent(int dart) {
    int across = diagram.across(dart);
    return across < 0 ? heading(dart) : heading(dart).minus(heading(across)).unit();
  }

  private Point heading(int dart) {
    return path(dart).get(1).minus(path(dart).get(0)).unit();
  }
}
