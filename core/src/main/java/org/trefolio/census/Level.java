package org.trefolio.census;

import java.util.List;

/**
 * The result of a census at one number of crossings.
 *
 * @param classes the classes that moves left apart; their number is an upper bound
 * @param distinguished how many of them invariants tell from one another and from all those with
 *     fewer crossings; a lower bound
 * @param unresolved the pairs that neither moves nor invariants decided
 * @param aliases the diagrams that passed the sieve and were then joined to another class
 */
public record Level(
    int crossings,
    List<CensusClass> classes,
    int distinguished,
    List<Pair> unresolved,
    List<CensusClass> aliases) {
  /** Two classes with the same invariants, up to mirror image. The first has no more crossings. */
  public record Pair(CensusClass first, CensusClass second) {}

  public Level {
    classes = List.copyOf(classes);
    unresolved = List.copyOf(unresolved);
    aliases = List.copyOf(aliases);
  }

  /** The two systematic names of each unresolved pair. */
  public List<List<String>> unresolvedNames() {
    return unresolved.stream().map(pair -> List.of(pair.first.name(), pair.second.name())).toList();
  }
}
