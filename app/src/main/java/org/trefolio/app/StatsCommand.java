package org.trefolio.app;

import org.trefolio.query.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "stats",
    description = "Count what the catalogue holds.",
    footer = "  trefolio stats --db trefolio-data")
final class StatsCommand extends Subcommand {
  @Mixin private CatalogueOptions catalogue = new CatalogueOptions();

  @Override
  void run() {
    try (Session session = catalogue.open(terminal())) {
      Statistics counts = Statistics.of(session.catalogue());
      Row row =
          new Row()
              .put("diagrams", counts.diagrams())
              .put("classes", counts.classes())
              .put("graphs", counts.graphs())
              .put("sources", counts.sources())
              .put("unresolved", counts.unresolved());
      terminal().print(render(row).stripTrailing());
    }
  }
}
