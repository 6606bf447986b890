package org.trefolio.query;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.neo4j.driver.Record;
import org.trefolio.schema.Catalogue;

/** Walks all nodes of a label in order of id, a short transaction at a time. */
final class Pages {
  private static final int SIZE = 500;

  private Pages() {}

  /** Each row has the node under {@code variable}, among the other {@code columns}. */
  static void of(
      Catalogue catalogue,
      String variable,
      String label,
      String columns,
      Consumer<List<Record>> taker) {
    String query =
        ("MATCH (%1$s:%2$s) WHERE %1$s.id > $after WITH %1$s ORDER BY %1$s.id LIMIT %3$d"
                + " RETURN %4$s ORDER BY %1$s.id")
            .formatted(variable, label, SIZE, columns);
    List<Record> page = catalogue.query(query, Map.of("after", ""));
    while (!page.isEmpty()) {
      taker.accept(page);
      String last = page.get(page.size() - 1).get(variable).get("id").asString();
      page = page.size() < SIZE ? List.of() : catalogue.query(query, Map.of("after", last));
    }
  }
}
