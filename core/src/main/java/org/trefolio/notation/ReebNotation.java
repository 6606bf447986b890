package org.trefolio.notation;

import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.reeb.BookEmbedding;

/** The linear code of a directed acyclic graph in a book, such as {@code (1,2)_1 (1,2)_2}. */
final class ReebNotation implements Notation {
  @Override
  public String id() {
    return "reeb";
  }

  @Override
  public boolean recognises(String text) {
    return BookEmbedding.recognises(text);
  }

  @Override
  public Reading read(String text) {
    return new Reading(BookEmbedding.parse(text).diagram(), id());
  }

  @Override
  public boolean writes() {
    return false;
  }

  @Override
  public String write(Diagram diagram) {
    throw new InvalidInputException("reeb is only read; the reeb command makes such codes");
  }
}
