package org.trefolio.diagram;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a diagram when over and under are forgotten: a map on the sphere, up to
 * reflection. Equal shadows are equal as objects.
 */
public final class Shadow implements Comparable<Shadow> {
  private final String text;

  private Shadow(String text) {
    this.text = text;
  }

  public static Shadow of(Diagram diagram) {
    return new Shadow(Key.canonicalText(diagram, true));
  }

  /** One of the diagrams that cast this shadow, always the same. */
  public Diagram diagram() {
    return KeyText.read(text);
  }

  /** The shadow as a plane graph, with a vertex of degree 4 for each crossing. */
  public Diagram flat() {
    Diagram diagram = diagram();
    int[] degrees = new int[diagram.nodes()];
    Arrays.setAll(degrees, diagram::degree);
    int[] opposite = new int[diagram.darts()];
    Arrays.setAll(opposite, diagram::opposite);
    return Diagram.of(0, degrees, opposite);
  }

  @Override
  public int compareTo(Shadow other) {
    return text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shadow that && text.equals(that.text);
  }

  /** The same in every run, so it can share shadows out among machines. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
