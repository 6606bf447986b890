package org.trefolio.notation;

import java.util.List;
import java.util.Optional;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Diagram;

/**
 * What a code was read as.
 *
 * @param notation the {@link Notation#id} of the notation that it was written in
 * @param warnings the choices made where the code left something open
 * @param word the 3-page word, if the code was one
 */
public record Reading(
    Diagram diagram, String notation, List<String> warnings, Optional<ThreePageWord> word) {
  public Reading {
    warnings = List.copyOf(warnings);
  }

  public Reading(Diagram diagram, String notation, List<String> warnings) {
    this(diagram, notation, warnings, Optional.empty());
  }

  public Reading(Diagram diagram, String notation) {
    this(diagram, notation, List.of());
  }
}
