package org.trefolio.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * An abstract graph that was imported, with its least-crossing drawing.
 *
 * @param code its canonical graph6 or sparse6
 * @param names its standard name, if it has one, and those of its sources
 * @param embedding the added vertices and the rotations, as JSON
 * @param diagram the id of the drawing as a diagram
 * @param classId the id of that diagram's class
 */
public record GraphEntry(
    String id,
    String code,
    List<String> names,
    int crossings,
    int lowerBound,
    String embedding,
    String pd,
    @Nullable String diagram,
    @Nullable String classId) {
  static final String COLUMNS =
      """
      g, COLLECT { MATCH (g)<-[:GIVES]-(s) WHERE s.name IS NOT NULL
        RETURN DISTINCT s.name AS name ORDER BY name LIMIT 100 } AS names,
      COLLECT { MATCH (g)<-[:GIVES]-(s) WITH s ORDER BY s.id LIMIT 1
        MATCH (s)-[:ENCODES]->(d)-[:DEPICTS]->(c) RETURN [d.id, c.id] ORDER BY c.id }[0] AS drawing
      """;

  public GraphEntry {
    names = List.copyOf(names);
  }

  static GraphEntry from(Record row) {
    Value node = row.get("g");
    Value drawing = row.get("drawing");
    List<String> names = new ArrayList<>(ClassEntry.texts(row.get("names")));
    String standard = node.get("name").asString("");
    if (!standard.isEmpty() && names.stream().noneMatch(standard::equalsIgnoreCase)) {
      names.add(0, standard);
    }
    return new GraphEntry(
        node.get("id").asString(),
        node.get("code").asString(),
        names,
        node.get("crossings").asInt(),
        node.get("lowerBound").asInt(),
        node.get("embedding").asString(),
        node.get("pd").asString(),
        drawing.isNull() ? null : drawing.get(0).asString(),
        drawing.isNull() ? null : drawing.get(1).asString());
  }

  /** Whether {@link #crossings} is proved to be the crossing number. */
  public boolean exact() {
    return lowerBound == crossings;
  }
}
