package org.trefolio.seifert;

import org.trefolio.diagram.NotRealizableException;
import org.trefolio.seifert.Obstruction.Condition;

/**
 * Whether closed curves in the plane have a given paragraph: all the {@link Embeddings} that do, or
 * the {@link Obstruction}. It follows "A topological characterization of Gauss codes": orient the
 * Seifert map, and take the vertex-medial map. Time and memory are linear in the number of letters.
 */
public sealed interface Realization permits Embeddings, Obstruction {

  static Realization of(Paragraph paragraph) {
    TwoColouring alternating = new TwoColouring(paragraph.passes());
    for (int pass = 0; pass < paragraph.passes(); pass++) {
      alternating.unlike(pass, paragraph.next(pass));
      if (pass < paragraph.mate(pass)) {
        alternating.unlike(pass, paragraph.mate(pass));
      }
    }
    // A Seifert cycle keeps to passes of one colour, so this also tests that the map is bipartite.
    if (alternating.solve() >= 0) {
      return new Obstruction(Condition.EVENNESS, oddness(paragraph));
    }
    Sides sides = new Sides(SeifertMap.of(paragraph));
    int crowded = sides.crowdedDart();
    if (crowded >= 0) {
      return new Obstruction(
          Condition.TWO_SIDES,
          "the blocks of the Seifert map interlace along the cycle through crossing "
              + paragraph.letter(crowded)
              + ", and do not fit on its two sides");
    }
    return isPlane(paragraph, sides.colouring())
        ? new Embeddings(paragraph, sides.colouring(), alternating)
        : new Obstruction(
            Condition.PLANE,
            "the vertex-medial map is not plane: the Seifert cycles of a block meet each other in"
                + " orders that no drawing has");
  }

  /**
   * The embeddings, where there are any.
   *
   * @throws NoEmbeddingException naming the condition that fails
   */
  default Embeddings embeddings() {
    if (this instanceof Obstruction obstruction) {
      throw new NoEmbeddingException(obstruction.message());
    }
    return (Embeddings) this;
  }

  private static String oddness(Paragraph paragraph) {
    String fails = "the Seifert map is not bipartite, for Gauss's evenness condition fails: ";
    for (int word = 0; word < paragraph.words(); word++) {
      int end = paragraph.start(word + 1);
      if ((end - paragraph.start(word)) % 2 == 1) {
        return fails + "word " + (word + 1) + " has an odd number of letters";
      }
      for (int pass = paragraph.start(word); pass < end; pass++) {
        int mate = paragraph.mate(pass);
        if (pass < mate && mate < end && (mate - pass) % 2 == 0) {
          return fails
              + "an odd number of letters stands between the two passes of crossing "
              + paragraph.letter(pass);
        }
      }
    }
    return fails + "a closed path along several curves crosses the rest an odd number of times";
  }

  private static boolean isPlane(Paragraph paragraph, TwoColouring left) {
    try {
      paragraph.diagram(pass -> true, left::colour);
      return true;
    } catch (NotRealizableException e) {
      return false;
    }
  }
}
