package org.trefolio.query;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trefolio.diagram.Key;

/**
 * What a look-up found.
 *
 * @param mirror whether it is the mirror image of the thing asked about that matched
 * @param diagram the stored diagram, if one matched
 * @param others the ids of further classes that fit as well: by name, or by their invariants
 */
public record Match(
    Level level, boolean mirror, @Nullable Key diagram, ClassEntry entry, List<String> others) {
  /** How much is known to be the same. */
  public enum Level {
    /** The very diagram is stored. */
    DIAGRAM,
    /** Moves lead to a diagram of the class. */
    ISOTOPY,
    /** No invariant differs, but no moves were found. This proves nothing. */
    INVARIANTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Match {
    others = List.copyOf(others);
  }

  static Match byMoves(ClassEntry entry, boolean mirror) {
    return new Match(Level.ISOTOPY, mirror, null, entry, List.of());
  }

  Match mirrored() {
    return new Match(level, !mirror, diagram, entry, others);
  }
}
