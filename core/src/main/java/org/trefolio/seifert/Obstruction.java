package org.trefolio.seifert;

/**
 * Why no curves in the plane have a paragraph.
 *
 * @param condition the first that fails
 * @param reason the failure in words, with a letter at which it shows where there is one
 */
public record Obstruction(Condition condition, String reason) implements Realization {
  /** What a realizable paragraph satisfies, in the order of testing. Together they suffice. */
  public enum Condition {
    /** The passes can go over and under in turn, which is to say the Seifert map is bipartite. */
    EVENNESS,

    /** The blocks at each Seifert cycle fit on its two sides. */
    TWO_SIDES,
    /** The vertex-medial map of the oriented Seifert map has genus 0. */
    PLANE
  }

  /** The refusal as a user reads it. */
  public String message() {
    return "the code is not realizable: " + reason + "; check the order of its crossings";
  }
}
