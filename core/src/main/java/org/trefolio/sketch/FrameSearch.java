package org.trefolio.sketch;

/** What the search for a frame came to. The problem is NP-hard, so it may stay open. */
public sealed interface FrameSearch permits Frame, FrameSearch.Failure {
  /** Why no frame is given. */
  enum Failure implements FrameSearch {
    /** It is proved that there is none. */
    NONE,
    /** The budget ran out. */
    UNKNOWN
  }
}
