package org.trefolio.diagram;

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
