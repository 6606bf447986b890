package org.trefolio.ingest.file;

import java.util.Map;
import java.util.regex.Pattern;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.NotRealizableException;
import org.trefolio.notation.Notation;
import org.trefolio.notation.Notations;
import org.trefolio.notation.Reading;
import org.trefolio.seifert.NoEmbeddingException;
import org.trefolio.seifert.Paragraph;

/** Chooses the notation for the code of a record. */
final class Codes {
  /** Above this length the start of a text is evidence enough, since no name is so long. */
  private static final int READ_TO_BE_SURE = 2_000;

  private static final Pattern SLIGHT = Pattern.compile("[+-]?\\d*+|.{1,2}");

  /** A long row of a table may look like a Gauss code, but for the name that it starts with. */
  private static final Pattern NAME_FIRST = Pattern.compile("(?=\\w*[\\p{Alpha}_])\\w{2,}+[,;|]");

  /** Texts with nothing in them that names their notation. */
  private static final Pattern BARE = Pattern.compile("[\\d\\s,;|()\\[\\]{}\\p{Pd}−]++|[A-Za-z]++");

  /** The notation of bare texts under a heading with this {@linkplain Headings#subject subject}. */
  private static final Map<String, String> BY_HEADING =
      Map.of(
          "pd", "pd",
          "gauss", "gauss",
          "classicalgauss", "gauss",
          "dt", "dt",
          "dowker", "dt",
          "dowkerthistlethwaite", "dt",
          "alphadt", "dt",
          "braid", "braid");

  private Codes() {}

  /** Whether the text is a code, as names, counts, headings and whole rows are not. */
  static boolean isCode(String text) {
    if (SLIGHT.matcher(text).matches() || (text.contains("\t") && text.contains(" "))) {
      return false;
    }
    try {
      if (text.length() > READ_TO_BE_SURE) {
        String start = text.substring(0, READ_TO_BE_SURE);
        return !NAME_FIRST.matcher(start).lookingAt()
            && (BARE.matcher(start).matches() || Notations.detect(start).isPresent());
      }
      Notations.read(text);
      return true;
    } catch (InvalidInputException e) {
      return e instanceof NotRealizableException
          || e instanceof NoEmbeddingException
          || isUnsignedWord(text);
    }
  }

  /** Whether the text is one word that fits no notation, as the name of a missing file may be. */
  static boolean isMereName(String text) {
    return text.matches("\\p{L}[\\w-]*+") && Notations.detect(text).isEmpty();
  }

  private static boolean isUnsignedWord(String text) {
    try {
      return text.length() > 4 && Paragraph.parse(text).passes() > 0;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  static Reading read(Entry entry, ReadOptions options) {
    String text = entry.text();
    String from = options.from();
    if (from == null && SpaceLayout.FORMATS.contains(entry.heading())) {
      from = entry.heading();
    }
    if (from == null && BARE.matcher(text).matches()) {
      from = BY_HEADING.get(Headings.subject(entry.heading()));
    }
    if (options.clockwise()) {
      String id = from != null ? from : Notations.detect(text).map(Notation::id).orElse("");
      from = id.equalsIgnoreCase("pd") ? "pd-clockwise" : from;
    }
    return from == null ? Notations.read(text) : Notations.read(text, from);
  }
}
