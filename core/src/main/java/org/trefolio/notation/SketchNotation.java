package org.trefolio.notation;

import java.util.Optional;
import java.util.regex.Pattern;
import org.trefolio.diagram.Diagram;
import org.trefolio.sketch.Protosketch;

/** Courcelle's relations inc, sig, cross and before, as JSON. */
final class SketchNotation implements Notation {
  private static final Pattern INC = Pattern.compile("\"inc\"\\s*+:\\s*+\\[");

  @Override
  public String id() {
    return "sketch";
  }

  @Override
  public boolean recognises(String text) {
    return text.startsWith("{") && INC.matcher(text).find();
  }

  @Override
  public Reading read(String text) {
    return new Reading(Protosketch.fromJson(text).diagram(), id());
  }

  @Override
  public String write(Diagram diagram) {
    return Protosketch.of(diagram).toJson();
  }

  @Override
  public Optional<String> caveat(Diagram diagram) {
    return Protosketch.of(diagram).vertices().size() == diagram.vertices()
        ? Optional.empty()
        : Optional.of(
            "vertices of degree 2 were added, since a sketch has no loops and no repeated crossings");
  }
}
