package org.trefolio.diagram;

/** The size of the face at each dart, which is all that a key needs of the {@link Faces}. */
final class Corners {
  private final int[] sizes;
  private int faces;

  Corners(Diagram diagram) {
    sizes = new int[diagram.darts()];
    int[] round = new int[sizes.length];
    for (int first = 0; first < sizes.length; first++) {
      if (sizes[first] == 0) {
        int size = 0;
        int dart = first;
        do {
          round[size++] = dart;
          dart = diagram.nextInFace(dart);
        } while (dart != first);
        for (int i = 0; i < size; i++) {
          sizes[round[i]] = size;
        }
        faces++;
      }
    }
  }

  /** The size of the face between a dart and the next one counterclockwise. */
  int size(int dart) {
    return sizes[dart];
  }

  int faces() {
    return faces;
  }
}
