package org.trefolio.ingest.file;

import java.util.Locale;
import org.trefolio.Limits;
import org.trefolio.Typography;

/** A line of a file without its ending. One that is too long has lost its text. */
record Line(int number, String text, boolean tooLong) {
  static final String TOO_LONG =
      String.format(
          Locale.ROOT,
          "the record is longer than %,d characters, which is the limit; put each code on a line"
              + " of its own",
          Limits.RECORD_CHARACTERS);

  /** Whether the line is a comment, is blank, or is an empty row of a spreadsheet. */
  boolean isFiller() {
    String content = Typography.strip(text);
    return !tooLong && (isComment(content) || isEmptyRow(content));
  }

  private static boolean isComment(String content) {
    return content.startsWith("#") || content.startsWith("\"#");
  }

  private static boolean isEmptyRow(String content) {
    for (int i = 0; i < content.length(); i++) {
      if (",;|\t\" \032".indexOf(content.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
