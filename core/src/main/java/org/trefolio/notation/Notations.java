package org.trefolio.notation;

import java.util.List;
import java.util.stream.Collectors;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;

/** Every notation, and reading a code in whichever of them it is written. */
public final class Notations {
  private static final List<Notation> ALL =
      List.of(new PdNotation(), new KeyNotation(), new WordNotation(), new GaussNotation());

  private Notations() {}

  public static List<Notation> all() {
    return ALL;
  }

  /**
   * The notation with this {@link Notation#id}.
   *
   * @throws InvalidInputException if there is none
   */
  public static Notation named(String id) {
    for (Notation notation : ALL) {
      if (notation.id().equalsIgnoreCase(id)) {
        return notation;
      }
    }
    throw new InvalidInputException(
        "there is no notation " + InvalidInputException.quote(id) + "; choose from " + ids());
  }

  /** The diagram of a code: see {@link #read}. */
  public static Diagram parse(String code) {
    return read(code).diagram();
  }

  /**
   * Detects the notation of a code and reads it.
   *
   * @throws InvalidInputException if it is in no notation, is malformed or cannot be realized
   */
  public static Reading read(String code) {
    String text = code.strip();
    for (Notation notation : ALL) {
      if (notation.recognises(text)) {
        return notation.read(text);
      }
    }
    throw new InvalidInputException(
        InvalidInputException.quote(text) + " is in no known notation; --from takes " + ids());
  }

  private static String ids() {
    return ALL.stream().map(Notation::id).collect(Collectors.joining(", "));
  }
}
