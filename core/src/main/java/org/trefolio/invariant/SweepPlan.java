package org.trefolio.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trefolio.Budget;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Faces;

/**
 * An order in which to take the nodes of a diagram into a growing disc, chosen greedily to keep the
 * boundary of the disc narrow. Where the sweep would be costly, other starts are tried.
 */
final class SweepPlan {
  /** States are bytes that name boundary points, so no boundary may be wider than this. */
  static final int WIDEST = 120;

  /** Roughly what planning one step costs, in the unit of {@link #cost}. */
  private static final int PLANNING_COST = 48;

  private static final int MOST_STARTS = 200;

  /**
   * Taking in one node. Its darts are put into the boundary, which gives the <em>rim</em>. Then
   * neighbours on the rim that are the two ends of one arc are joined, until none are.
   */
  static final class Step {
    /** The darts of the rim, counterclockwise. */
    final int[] rim;

    /** The node's darts stand on the rim from here, and there are {@link #degree} of them. */
    final int start;

    final int degree;

    /** Pairs of places on the rim. Where one of a pair is the node's, it comes second. */
    final int[] joins;

    /** The places that are left, which make the next boundary. */
    final int[] kept;

    private Step(Diagram diagram, int[] rim, int start, int degree) {
      this.rim = rim;
      this.start = start;
      this.degree = degree;
      int[] stack = new int[rim.length];
      int[] pairs = new int[rim.length];
      int top = 0;
      int paired = 0;
      for (int place = 0; place < rim.length; place++) {
        if (top > 0 && rim[stack[top - 1]] == diagram.opposite(rim[place])) {
          paired = pair(pairs, paired, stack[--top], place);
        } else {
          stack[top++] = place;
        }
      }
      int bottom = 0;
      while (top > bottom && rim[stack[top - 1]] == diagram.opposite(rim[stack[bottom]])) {
        paired = pair(pairs, paired, stack[bottom++], stack[--top]);
      }
      joins = Arrays.copyOf(pairs, paired);
      kept = Arrays.copyOfRange(stack, bottom, top);
    }

    private int pair(int[] pairs, int paired, int one, int other) {
      boolean swap = one >= start && one < start + degree;
      pairs[paired] = swap ? other : one;
      pairs[paired + 1] = swap ? one : other;
      return paired + 2;
    }

    /** The place on the rim of a point of the boundary before this step. */
    int placeOf(int point) {
      return point < start ? point : point + degree;
    }

    /** The width of the boundary before this step. */
    int widthBefore() {
      return rim.length - degree;
    }
  }

  private final Diagram diagram;
  private final Faces faces;
  private final List<Step> steps = new ArrayList<>();
  private final boolean[] taken;

  /** How many corners of each face lie outside the disc. */
  private final int[] cornersLeft;

  private int[] boundary = new int[0];

  /** An estimate of the sweep's work: a boundary of width w has some 2^w states. */
  private double cost;

  private SweepPlan(Diagram diagram, Faces faces, int firstNode, double costLimit) {
    this.diagram = diagram;
    this.faces = faces;
    taken = new boolean[diagram.nodes()];
    cornersLeft = new int[faces.count()];
    Arrays.setAll(cornersLeft, faces::size);
    for (int i = 0; i < taken.length && cost < costLimit; i++) {
      int root = (firstNode + i) % taken.length;
      if (!taken[root]) {
        take(root, diagram.dart(root, 0), 0);
      }
      while (boundary.length > 0 && cost < costLimit) {
        int point = bestPoint();
        int dart = diagram.opposite(boundary[point]);
        take(diagram.node(dart), dart, point + 1);
      }
    }
  }

  static List<Step> of(Diagram diagram, Budget budget) {
    budget.spend((long) PLANNING_COST * diagram.darts());
    Faces faces = Faces.of(diagram);
    SweepPlan best = new SweepPlan(diagram, faces, 0, Double.POSITIVE_INFINITY);
    int starts = Math.min(diagram.nodes(), MOST_STARTS);
    for (int i = 1; i < starts && best.cost > 2.0 * i * PLANNING_COST * diagram.nodes(); i++) {
      budget.spend((long) PLANNING_COST * diagram.darts());
      int firstNode = (int) ((long) i * diagram.nodes() / starts);
      SweepPlan other = new SweepPlan(diagram, faces, firstNode, best.cost);
      best = other.cost < best.cost ? other : best;
    }
    budget.require(Double.isFinite(best.cost));
    return best.steps;
  }

  /**
   * The boundary point whose neighbour narrows the boundary most. Among equals it is the one beside
   * a face that is nearly enclosed. It is the last of the points in a row that lead to that node.
   */
  private int bestPoint() {
    int best = -1;
    long bestScore = Long.MIN_VALUE;
    int width = boundary.length;
    for (int point = 0; point < width; point++) {
      int node = diagram.node(diagram.opposite(boundary[point]));
      if (taken[node]) {
        continue;
      }
      int first = point;
      int run = 1;
      while (run < width && shareACorner(first == 0 ? width - 1 : first - 1, first)) {
        first = first == 0 ? width - 1 : first - 1;
        run++;
      }
      int ahead = cornersLeft[faces.leftOf(boundary[point])];
      int behind = cornersLeft[faces.rightOf(boundary[first])];
      long score =
          ((2L * run - diagram.degree(node)) << Integer.SIZE)
              - 4L * Math.min(ahead, behind)
              - Math.max(ahead, behind);
      if (score > bestScore) {
        bestScore = score;
        best = point;
      }
    }
    return best;
  }

  private boolean shareACorner(int point, int nextPoint) {
    return diagram.nextInFace(boundary[point]) == diagram.opposite(boundary[nextPoint]);
  }

  private void take(int node, int firstDart, int start) {
    taken[node] = true;
    int degree = diagram.degree(node);
    if (boundary.length + degree > WIDEST) {
      cost = Double.POSITIVE_INFINITY;
      return;
    }
    int[] rim = Arrays.copyOf(boundary, boundary.length + degree);
    System.arraycopy(boundary, start, rim, start + degree, boundary.length - start);
    for (int i = 0, dart = firstDart; i < degree; i++, dart = diagram.nextAround(dart)) {
      rim[start + i] = dart;
      cornersLeft[faces.leftOf(dart)]--;
    }
    Step step = new Step(diagram, rim, start, degree);
    steps.add(step);
    boundary = new int[step.kept.length];
    for (int point = 0; point < boundary.length; point++) {
      boundary[point] = rim[step.kept[point]];
    }
    cost += Math.scalb(1.0, boundary.length);
  }
}
