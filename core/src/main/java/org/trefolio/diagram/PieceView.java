package org.trefolio.diagram;

import org.trefolio.IntList;

/** A connected diagram seen from the front or from behind, as its key needs to see it. */
final class PieceView {
  private static final int CORNERS = 4;
  private static final int FIELD_BITS = 12;
  private static final int FIELD_MAX = (1 << FIELD_BITS) - 1;

  private final Diagram piece;
  private final Faces faces;
  private final boolean turned;
  private final boolean shadow;
  private final IntList candidates = new IntList(4);
  private long greatestSignature;

  PieceView(Diagram piece, Faces faces, boolean turned, boolean shadow) {
    this.piece = piece;
    this.faces = faces;
    this.turned = turned;
    this.shadow = shadow;
    // Vertices outrank crossings, and over outranks under, so no other dart can be greatest.
    boolean hasVertex = piece.vertices() > 0;
    int first = hasVertex ? 4 * piece.crossings() : turned || shadow ? 0 : 1;
    for (int dart = first; dart < piece.darts(); dart += hasVertex || shadow ? 1 : 2) {
      long signature = signature(dart);
      if (signature > greatestSignature) {
        greatestSignature = signature;
        candidates.clear();
      }
      if (signature == greatestSignature) {
        candidates.add(dart);
      }
    }
  }

  private long signature(int dart) {
    long signature = Math.min(kind(dart), FIELD_MAX);
    int corner = dart;
    for (int i = 0; i < CORNERS; i++) {
      signature = (signature << FIELD_BITS) | Math.min(faceSize(corner), FIELD_MAX);
      corner = nextAround(corner);
    }
    return signature;
  }

  /** 0 for a dart that passes under, 1 for one that passes over, and at a vertex 2 + degree. */
  int kind(int dart) {
    if (piece.atCrossing(dart)) {
      return shadow || piece.isOver(dart) == turned ? KeyText.UNDER : KeyText.OVER;
    }
    return KeyText.VERTEX + piece.degree(piece.node(dart));
  }

  /** The size of the face between a dart and the next one round its node. */
  int faceSize(int dart) {
    return faces.size(turned ? faces.rightOf(dart) : faces.leftOf(dart));
  }

  int nextAround(int dart) {
    return turned ? piece.previousAround(dart) : piece.nextAround(dart);
  }

  int opposite(int dart) {
    return piece.opposite(dart);
  }

  int darts() {
    return piece.darts();
  }

  long greatestSignature() {
    return greatestSignature;
  }

  /** The darts that have the greatest signature. */
  IntList candidates() {
    return candidates;
  }
}
