package org.trefolio.app;

import org.trefolio.query.Statistics;
import org.trefolio.schema.Catalogue;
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
      terminal().print(render(row(session.catalogue())).stripTrailing());
    }
  }

  static Row row(Catalogue catalogue) {
    Statistics counts = Statistics.of(catalogue);
    return new Row()
        .put("diagrams", counts.diagrams())
        .put("classes", counts.classes())
        .put("graphs", counts.graphs())
        .put("sources", counts.sources())
        .put("unresolved", counts.unresolved());
  }
}
