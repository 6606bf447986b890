package org.trefolio.ingest.file;

import java.util.regex.Pattern;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.NotRealizableException;
import org.trefolio.notation.Notations;
import org.trefolio.notation.Reading;

/** Chooses the notation for the code of a record. */
final class Codes {
  /** Above this length the shape of a text is evidence enough, since no name is so long. */
  private static final int READ_TO_BE_SURE = 2_000;

  private static final Pattern SLIGHT = Pattern.compile("[+-]?\\d*+|.{1,2}");

  private Codes() {}

  /** Whether the text is a code, as names, counts, headings and whole rows are not. */
  static boolean isCode(String text) {
    if (SLIGHT.matcher(text).matches() || (text.contains("\t") && text.contains(" "))) {
      return false;
    }
    try {
      if (text.length() > READ_TO_BE_SURE) {
        return Notations.all().stream().anyMatch(notation -> notation.recognises(text));
      }
      Notations.read(text);
      return true;
    } catch (InvalidInputException e) {
      return e instanceof NotRealizableException;
    }
  }

  static Reading read(Entry entry, ReadOptions options) {
    String from = options.from();
    return from == null ? Notations.read(entry.text()) : Notations.named(from).read(entry.text());
  }
}
