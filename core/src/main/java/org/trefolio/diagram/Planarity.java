package org.trefolio.diagram;

/**
 * The planarity test of Kurlin and Smithers (Theorem 9), in linear time: glue a disc into every
 * face, and read the genus of the surface off its Euler characteristic.
 */
final class Planarity {
  private Planarity() {}

  /** The genus of the Gauss surface, summed over the connected pieces. */
  static int genus(Diagram diagram) {
    int faces = new Corners(diagram).faces();
    for (int node = diagram.crossings(); node < diagram.nodes(); node++) {
      if (diagram.degree(node) == 0) {
        faces++;
      }
    }
    int euler = diagram.nodes() - diagram.arcs() + faces;
    return Pieces.of(diagram).count() - euler / 2;
  }
}
