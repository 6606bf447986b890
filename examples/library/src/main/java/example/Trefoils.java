package example;

import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Diagram;
import org.trefolio.invariant.Jones;
import org.trefolio.isotopy.Isotopy;
import org.trefolio.isotopy.Verdict;
import org.trefolio.notation.Notations;

/** Tells the two trefoils apart, with no database. */
public final class Trefoils {
  private Trefoils() {}

  public static void main(String[] args) {
    Diagram trefoil = Notations.parse("1 2+ 3 1+ 2 3+");
    ThreePageWord word = ThreePageWord.canonical(trefoil);
    System.out.println(word + " has Jones polynomial " + Jones.of(trefoil).orElseThrow());

    Verdict verdict = Isotopy.compare(trefoil, trefoil.mirror()); // Same, Different or Unknown
    if (verdict instanceof Verdict.Different different) {
      System.out.println("its mirror image has " + different.witness().second());
    }
  }
}
