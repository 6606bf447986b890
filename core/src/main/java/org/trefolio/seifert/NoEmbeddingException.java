package org.trefolio.seifert;

import org.trefolio.InvalidInputException;

/** A well-formed code without rotations, for which no choice of them is plane. */
public final class NoEmbeddingException extends InvalidInputException {
  public NoEmbeddingException(String message) {
    super(message);
  }
}
