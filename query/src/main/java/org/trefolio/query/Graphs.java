package org.trefolio.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.trefolio.graph.CanonicalLabelling;
import org.trefolio.graph.Multigraph;
import org.trefolio.schema.Catalogue;

/** Finds the abstract graphs that were imported: under any labelling, or by crossing number. */
public final class Graphs {
  private static final int PAGE = 500;
  private static final String WITHIN =
      "MATCH (g:AbstractGraph) WHERE $least <= g.crossings <= $most AND g.lowerBound >= $least ";
  private static final String UNDECIDED =
      """
      MATCH (g:AbstractGraph) WHERE g.crossings >= $least AND g.lowerBound <= $most
        AND (g.crossings > $most OR g.lowerBound < $least)
      """;
  private static final String BY_IDS =
      "MATCH (g:AbstractGraph) WHERE g.id IN $ids AND g.crossings IS NOT NULL RETURN "
          + GraphEntry.COLUMNS
          + " ORDER BY g.crossings, g.edges, g.id";

  private final Catalogue catalogue;

  public Graphs(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The stored graph that is isomorphic to this one. Vertices of degree 2 count. */
  public Optional<GraphEntry> isomorphicTo(Multigraph graph) {
    return withId(CanonicalLabelling.of(graph).id());
  }

  public Optional<GraphEntry> withId(String id) {
    return withIds(List.of(id)).stream().findFirst();
  }

  private List<GraphEntry> withIds(List<String> ids) {
    return catalogue.query(BY_IDS, Map.of("ids", ids)).stream().map(GraphEntry::from).toList();
  }

  /**
   * Hands over the graphs whose crossing number is proved to lie in the range, by crossings and
   * then by edges, and returns how many it handed over.
   */
  public long forEach(Filter.Crossings range, long offset, long limit, Consumer<GraphEntry> taker) {
    String query =
        WITHIN
            + "WITH g ORDER BY g.crossings, g.edges, g.id SKIP $offset LIMIT $limit RETURN collect(g.id)";
    Map<String, Object> parameters =
        Map.of(
            "least", range.least(),
            "most", range.most(),
            "offset", Math.min(offset, Integer.MAX_VALUE / 2),
            "limit", Math.min(limit, Integer.MAX_VALUE / 2));
    List<String> ids = catalogue.query(query, parameters).get(0).get(0).asList(Value::asString);
    for (int from = 0; from < ids.size(); from += PAGE) {
      withIds(ids.subList(from, Math.min(from + PAGE, ids.size()))).forEach(taker);
    }
    return ids.size();
  }

  public long count(Filter.Crossings range) {
    return count(WITHIN, range);
  }

  /**
   * The number of graphs whose bounds allow a crossing number both inside and outside the range.
   */
  public long unjudged(Filter.Crossings range) {
    return count(UNDECIDED, range);
  }

  private long count(String match, Filter.Crossings range) {
    Map<String, Object> parameters = Map.of("least", range.least(), "most", range.most());
    Record row = catalogue.query(match + "RETURN count(g)", parameters).get(0);
    return row.get(0).asLong();
  }
}
