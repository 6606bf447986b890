package org.trefolio.isotopy;

import org.trefolio.invariant.Invariants;
import org.trefolio.proof.Proof;

/** Whether two diagrams are isotopic. A yes and a no each come with their certificate. */
public sealed interface Verdict {
  /** Moves join the two. */
  record Same(Proof proof) implements Verdict {}

  /** An invariant tells the two apart. */
  record Different(Invariants.Witness witness) implements Verdict {}

  /** No invariant that was computed differs, and the search found no moves. Either may be true. */
  record Unknown() implements Verdict {}
}
