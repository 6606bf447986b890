package org.trefolio.invariant;

import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Smoothing;

/** What the invariants of knots and links all ask of a diagram. */
final class Links {
  private Links() {}

  /** The link without its base points. */
  static Diagram require(Diagram diagram, String invariant) {
    if (!diagram.isLink() || diagram.nodes() == 0) {
      throw new InvalidInputException(
          "only a knot or link has " + invariant + "; for a graph, look at its constituents");
    }
    return Smoothing.of(diagram);
  }

  static int writhe(Diagram link) {
    int writhe = 0;
    for (int crossing = 0; crossing < link.crossings(); crossing++) {
      writhe += link.sign(crossing);
    }
    return writhe;
  }
}
