package org.trefolio.diagram;

import org.trefolio.InvalidInputException;

/** A well-formed code whose Gauss surface is not a sphere, so that no plane diagram has it. */
public final class NotRealizableException extends InvalidInputException {
  private final int genus;

  public NotRealizableException(int genus) {
    super(
        "the code is not realizable: it needs a surface of genus "
            + genus
            + "; check the signs, and the order of the arcs at each crossing and vertex");
    this.genus = genus;
  }

  /** The genus of the Gauss surface, summed over the connected pieces. */
  public int genus() {
    return genus;
  }
}
