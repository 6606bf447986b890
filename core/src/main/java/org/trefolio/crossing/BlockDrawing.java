package org.trefolio.crossing;

import org.trefolio.Budget;

/** The best drawing of a block that is not planar, and the best lower bound, within a budget. */
final class BlockDrawing {
  private static final int STARTS_BEFORE_THE_SEARCH = 8;
  private static final int STARTS_AFTER_THE_SEARCH = 1000;

  private Routes routes;
  private int lowerBound;

  BlockDrawing(Block block, long steps) {
    lowerBound = LowerBound.of(block.graph);
    EdgeInsertion insertion = new EdgeInsertion(block, steps / 8);
    insertion.restart(STARTS_BEFORE_THE_SEARCH, lowerBound, steps / 8);
    routes = insertion.best();
    if (!isExact()) {
      Budget.attempt(steps / 2, budget -> raiseTheBound(block, budget));
    }
    if (!isExact()) {
      insertion.restart(STARTS_AFTER_THE_SEARCH, lowerBound, steps / 4);
      routes = insertion.best();
    }
  }

  private int raiseTheBound(Block block, Budget budget) {
    Symmetry symmetry = new Symmetry(block);
    while (!isExact() && lowerBound <= KuratowskiSearch.MOST_CROSSINGS) {
      Routes found = KuratowskiSearch.find(block, symmetry, lowerBound, budget);
      if (found == null) {
        lowerBound++;
      } else {
        routes = found;
      }
    }
    return lowerBound;
  }

  private boolean isExact() {
    return routes.crossings() <= lowerBound;
  }

  Routes routes() {
    return routes;
  }

  int lowerBound() {
    return lowerBound;
  }
}
