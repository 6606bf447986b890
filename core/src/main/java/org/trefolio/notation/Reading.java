package org.trefolio.notation;

import java.util.List;
import org.trefolio.diagram.Diagram;

/**
 * What a code was read as.
 *
 * @param notation the {@link Notation#id} of the notation that it was written in
 * @param warnings the choices made where the code left something open
 */
public record Reading(Diagram diagram, String notation, List<String> warnings) {
  public Reading {
    warnings = List.copyOf(warnings);
  }

  public Reading(Diagram diagram, String notation) {
    this(diagram, notation, List.of());
  }
}
