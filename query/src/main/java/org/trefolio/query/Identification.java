package org.trefolio.query;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trefolio.InvalidInputException;
import org.trefolio.notation.Notations;
import org.trefolio.notation.Reading;

/**
 * What a text turned out to be. With neither part, it is a name that the catalogue lacks.
 *
 * @param match what the catalogue has of it
 * @param reading its diagram, if it was a code rather than a name
 */
public record Identification(@Nullable Match match, @Nullable Reading reading) {
  /** A text up to this long is tried as a name first, since a name can look like a code. */
  public static final int LONGEST_LIKELY_NAME = 32;

  /**
   * Looks up a name, an id or a code.
   *
   * @param code reads the text as a code
   * @throws InvalidInputException if the text is no name, and looks like a code but is a bad one
   */
  public static Identification of(
      Lookup lookup, String text, boolean mayBeName, Supplier<Reading> code) {
    boolean nameFirst = mayBeName && text.length() <= LONGEST_LIKELY_NAME;
    Optional<Match> named = nameFirst ? lookup.byName(text) : Optional.empty();
    if (named.isEmpty()) {
      try {
        Reading reading = code.get();
        return new Identification(lookup.byDiagram(reading.diagram()).orElse(null), reading);
      } catch (InvalidInputException e) {
        named = mayBeName && !nameFirst ? lookup.byName(text) : named;
        if (named.isEmpty() && !(mayBeName && looksLikeName(text))) {
          throw e;
        }
      }
    }
    return new Identification(named.orElse(null), null);
  }

  private static boolean looksLikeName(String text) {
    return text.matches("[\\w.-]+") || Notations.detect(text).isEmpty();
  }
}
