package org.trefolio.app;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trefolio.InvalidInputException;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Key;
import org.trefolio.graph.Multigraph;
import org.trefolio.ingest.file.InputRecord;
import org.trefolio.notation.Notations;
import org.trefolio.notation.Reading;
import org.trefolio.query.ClassEntry;
import org.trefolio.query.GraphEntry;
import org.trefolio.query.Graphs;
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
  /** A text up to this long is tried as a name first, since a name can look like a code. */
  private static final int LONGEST_LIKELY_NAME = 32;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private CatalogueOptions catalogue = new CatalogueOptions();

  @Option(names = "--rigid", description = "Look among the classes with rigid vertices.")
  private boolean rigid;

  /** {@code asked} is the diagram that was asked about, unless a name was. */
  private record Answer(@Nullable Match match, @Nullable Key asked, List<String> warnings) {}

  @Override
  void run() throws IOException {
    try (Records records = inputs.open(terminal());
        Session session = catalogue.open(terminal())) {
      Lookup lookup = new Lookup(session.catalogue(), rigid);
      Graphs graphs = new Graphs(session.catalogue());
      forEach(
          records,
          record ->
              graphRow(record, graphs, lookup).orElseGet(() -> row(record, answer(record, lookup))),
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
        && text.length() <= LONGEST_LIKELY_NAME
        && lookup.byName(text).isPresent()) {
      return Optional.empty();
    }
    Row row = new Row().putIfKnown("name", record.name()).put("found", entry.isPresent());
    row.put("match", entry.isPresent() ? "graph" : null);
    return Optional.of(entry.map(found -> GraphRows.with(row, found)).orElse(row));
  }

  private Answer answer(InputRecord record, Lookup lookup) {
    String text = record.text();
    boolean mayBeName = record.problem() == null && inputs.readOptions().from() == null;
    boolean nameFirst = mayBeName && text.length() <= LONGEST_LIKELY_NAME;
    Optional<Match> named = nameFirst ? lookup.byName(text) : Optional.empty();
    if (named.isEmpty()) {
      try {
        Reading reading = record.read();
        Match match = lookup.byDiagram(reading.diagram()).orElse(null);
        return new Answer(match, Key.of(reading.diagram()), reading.warnings());
      } catch (InvalidInputException e) {
        named = mayBeName && !nameFirst ? lookup.byName(text) : named;
        if (named.isEmpty() && !(mayBeName && looksLikeName(text))) {
          throw e;
        }
      }
    }
    return new Answer(named.orElse(null), null, List.of());
  }

  private static boolean looksLikeName(String text) {
    return text.matches("[\\w.-]+") || Notations.detect(text).isEmpty();
  }

  private Row row(InputRecord record, Answer answer) {
    Match match = answer.match();
    Row row = new Row().putIfKnown("name", record.name()).put("found", match != null);
    if (match == null) {
      row.put("match", null);
      putDiagram(row, answer.asked());
    } else {
      describe(row, match, answer.asked());
    }
    return row.putIfKnown("warnings", ClassRows.unlessEmpty(answer.warnings()));
  }

  private void describe(Row row, Match match, @Nullable Key asked) {
    ClassEntry entry = match.entry();
    Key stored = match.diagram();
    if (json()) {
      row.put("match", match.level()).put("mirror", match.mirror());
    } else {
      row.put("match", inWords(match));
    }
    row.put("names", entry.names()).put("class", entry.id());
    row.putIfKnown("others", ClassRows.unlessEmpty(match.others()));
    row.put("id", stored == null ? null : stored.id());
    putDiagram(row, stored != null ? stored : asked != null ? asked : entry.key());
    row.put("crossings", entry.crossings()).put("isotopy", entry.isotopy());
    ClassRows.withInvariants(row, entry);
    if (!json()) {
      row.put("orientations", null);
    }
  }

  private static void putDiagram(Row row, @Nullable Key key) {
    if (key != null) {
      row.put("key", key).put("word", ThreePageWord.canonical(key));
    }
  }

  private static String inWords(Match match) {
    String subject = match.mirror() ? "its mirror image" : "it";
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
