package org.trefolio.app;

import org.trefolio.ingest.census.StarterAtlas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "atlas",
    description = "Build the starter atlas, where the catalogue lacks it.",
    footer = "  trefolio atlas")
final class AtlasCommand extends Subcommand {
  @Mixin private CatalogueOptions catalogue = new CatalogueOptions();

  @Override
  void run() {
    try (Session session = catalogue.openOrCreate(terminal())) {
      StarterAtlas.complete(session.catalogue(), threads(), terminal()::note);
      terminal().note("the starter atlas is ready");
    }
  }
}
