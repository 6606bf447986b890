package org.trefolio.notation;

import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;

/** The canonical {@link Key}. It cannot express directions. */
final class KeyNotation implements Notation {
  @Override
  public String id() {
    return "key";
  }

  @Override
  public boolean recognises(String text) {
    return text.startsWith(Key.PREFIX + ".");
  }

  @Override
  public Reading read(String text) {
    return new Reading(Key.parse(text.strip()).diagram(), id());
  }

  @Override
  public String write(Diagram diagram) {
    return Key.of(diagram).text();
  }
}
