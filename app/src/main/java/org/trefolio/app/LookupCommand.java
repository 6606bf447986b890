package org.trefolio.app;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Key;
import org.trefolio.graph.Multigraph;
import org.trefolio.ingest.file.InputRecord;
import org.trefolio.notation.Reading;
import org.trefolio.query.ClassEntry;
import org.trefolio.query.GraphEntry;
import org.trefolio.query.Graphs;
import org.trefolio.query.Identification;
import org.trefolio.query.Lookup;
import org.trefolio.query.Match;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lookup",
    description = "Find a code, graph, name, id or key in the catalogue, and say how it matched.",
    footer = "  trefolio lookup \"1 2+ 3 1+ 2 3+\"")
final class LookupCommand extends Subcommand {
  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private CatalogueOptions catalogue = new CatalogueOptions();

  @Option(names = "--rigid", description = "Look among the classes with rigid vertices.")
  private boolean rigid;

  @Override
  void run() throws IOException {
    try (Records records = inputs.open(terminal());
        Session session = catalogue.open(terminal())) {
      Lookup lookup = new Lookup(session.catalogue(), rigid);
      Graphs graphs = new Graphs(session.catalogue());
      forEach(
          records,
          record -> graphRow(record, graphs, lookup).orElseGet(() -> row(record, lookup)),
          (record, row) -> print(row));
    }
  }

  private void print(Row row) {
    if (Boolean.FALSE.equals(row.get("found"))) {
      terminal().markNegative();
    }
    terminal().print(render(row));
  }

  /**
   * The answer about an abstract graph, unless the record is none or is a name in the catalogue.
   */
  private Optional<Row> graphRow(InputRecord record, Graphs graphs, Lookup lookup) {
    String text = record.text();
    Optional<Multigraph> graph = record.graph();
    if (graph.isEmpty() && !text.startsWith("G-")) {
      return Optional.empty();
    }
    Optional<GraphEntry> entry =
        graph.isPresent() ? graphs.isomorphicTo(graph.get()) : graphs.withId(text);
    if (entry.isEmpty()
        && text.length() <= Identification.LONGEST_LIKELY_NAME
        && lookup.byName(text).isPresent()) {
      return Optional.empty();
    }
    Row row = new Row().putIfKnown("name", record.name()).put("found", entry.isPresent());
    row.put("match", entry.isPresent() ? "graph" : null);
    return Optional.of(entry.map(found -> GraphRows.with(row, found)).orElse(row));
  }

  private Row row(InputRecord record, Lookup lookup) {
    boolean mayBeName = record.problem() == null && inputs.readOptions().from() == null;
    Identification answer = Identification.of(lookup, record.text(), mayBeName, record::read);
    Row row = describe(new Row().putIfKnown("name", record.name()), answer);
    Match match = answer.match();
    if (match != null && !json()) {
      row.put("match", inWords(match)).put("mirror", null).put("orientations", null);
      if (match.mirror() && !match.entry().names().isEmpty()) {
        row.put("names", "the mirror image of " + Row.show(match.entry().names()));
      }
    }
    return row;
  }

  /** Adds the JSON fields of a look-up to a row. */
  static Row describe(Row row, Identification answer) {
    Match match = answer.match();
    Reading reading = answer.reading();
    Key asked = reading == null ? null : Key.of(reading.diagram());
    row.put("found", match != null);
    if (match == null) {
      putDiagram(row.put("match", null), asked);
    } else {
      putMatch(row, match, asked);
    }
    List<String> warnings = reading == null ? List.of() : reading.warnings();
    return row.putIfKnown("warnings", ClassRows.unlessEmpty(warnings));
  }

  private static void putMatch(Row row, Match match, @Nullable Key asked) {
    ClassEntry entry = match.entry();
    Key stored = match.diagram();
    row.put("match", match.level()).put("mirror", match.mirror());
    row.put("names", entry.names()).put("class", entry.id());
    row.putIfKnown("others", ClassRows.unlessEmpty(match.others()));
    row.put("id", stored == null ? null : stored.id());
    putDiagram(row, stored != null ? stored : asked != null ? asked : entry.key());
    row.put("crossings", entry.crossings()).put("isotopy", entry.isotopy());
    ClassRows.withInvariants(row, entry);
  }

  private static void putDiagram(Row row, @Nullable Key key) {
    if (key != null) {
      row.put("key", key).put("word", ThreePageWord.canonical(key));
    }
  }

  private static String inWords(Match match) {
    String subject = match.mirror() ? "its mirror image, which is described below," : "it";
    return match.level()
        + ": "
        + subject
        + switch (match.level()) {
          case DIAGRAM -> " is stored";
          case ISOTOPY -> " is in this class";
          case INVARIANTS -> " has this class's invariants, but no moves were found; it may differ";
        };
  }
}
