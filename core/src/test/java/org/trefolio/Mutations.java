package org.trefolio;

import java.util.List;
import java.util.Random;

/** Damages texts at random, for tests that a parser answers or refuses and never crashes. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "(",
          ")",
          "{",
          "}",
          ",",
          ";",
          "|",
          ":",
          "\"",
          "-",
          "+",
          "0",
          "1",
          "2",
          "7",
          " ",
          "\t",
          "\n",
          "\r",
          ".",
          "^",
          "#",
          "X",
          "V",
          "a",
          "=",
          "e",
          "\\",
          "\0",
          "−",
          "٣",
          "\ud83d",
          "null",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "1e-320",
          "NaN",
          "[]",
          "{}",
          "\"\"");

  private Mutations() {}

  /** The text after one to three insertions, deletions, replacements, repeats or cuts. */
  public static String of(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(9)) {
        case 0, 1 -> text.insert(from, piece);
        case 2, 3 -> text.delete(from, to);
        case 4, 5, 6 -> text.replace(from, to, piece);
        case 7 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.setLength(from);
      }
    }
    return text.toString();
  }
}
