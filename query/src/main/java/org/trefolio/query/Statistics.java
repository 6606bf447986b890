package org.trefolio.query;

import java.util.Map;
import org.neo4j.driver.Record;
import org.trefolio.schema.Catalogue;

/**
 * The size of a catalogue.
 *
 * @param classes with those that were met only as constituents
 * @param unresolved the pairs of classes that may yet be one
 */
public record Statistics(long diagrams, long classes, long graphs, long sources, long unresolved) {
  private static final String COUNTS =
      """
      RETURN COUNT { (:Diagram) }, COUNT { (:KnottedGraph) }, COUNT { (:AbstractGraph) },
        COUNT { (:Source) }, COUNT { ()-[:UNRESOLVED_WITH]->() } / 2
      """;

  public static Statistics of(Catalogue catalogue) {
    Record row = catalogue.query(COUNTS, Map.of()).get(0);
    return new Statistics(
        row.get(0).asLong(),
        row.get(1).asLong(),
        row.get(2).asLong(),
        row.get(3).asLong(),
        row.get(4).asLong());
  }
}
