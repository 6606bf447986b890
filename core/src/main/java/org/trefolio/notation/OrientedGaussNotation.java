package org.trefolio.notation;

import java.util.regex.Pattern;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.seifert.Paragraph;

/**
 * Regina's oriented Gauss codes: {@code +<1 ->2 +<3 ->1 +<2 ->3}. A plus passes over, and the arrow
 * shows which way the other strand crosses. They cannot express vertices.
 */
final class OrientedGaussNotation implements Notation {
  private static final Pattern PASS = Pattern.compile("([+-])([<>])(?<number>\\d{1,9}+)");
  private static final Pattern START = Pattern.compile("[\\s;'\"()\\[{]*+[+-][<>]");

  @Override
  public String id() {
    return "oriented-gauss";
  }

  @Override
  public boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  @Override
  public Reading read(String text) {
    MarkedPasses code =
        MarkedPasses.read(
            text,
            PASS,
            pass -> pass.group(1).equals("+"),
            pass -> pass.group(2).equals("<"),
            "+<1 ->2 +<3 ->1 +<2 ->3");
    Paragraph paragraph = code.paragraph();
    Passes.requireOverAndUnder(paragraph, code.over()::get, "one pass takes + and the other -");
    for (int pass = 0; pass < paragraph.passes(); pass++) {
      if (code.marked().get(pass) == code.marked().get(paragraph.mate(pass))) {
        throw new InvalidInputException(
            "crossing "
                + paragraph.letter(pass)
                + " has the same arrow twice; one pass takes < and the other >");
      }
    }
    return new Reading(paragraph.diagram(code.over()::get, code.marked()::get), id());
  }

  @Override
  public String write(Diagram diagram) {
    Passes passes = new Passes(diagram, id());
    return MarkedPasses.join(passes.words(pass -> spelled(passes, pass), " "));
  }

  private static String spelled(Passes passes, int pass) {
    boolean over = passes.isOver(pass);
    return (over ? "+" : "-")
        + (over == passes.isPositive(pass) ? "<" : ">")
        + passes.crossing(pass);
  }
}
