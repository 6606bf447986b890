package org.trefolio.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trefolio.SharedData;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Edges;
import org.trefolio.diagram.Key;
import org.trefolio.invariant.Polynomial;
import org.trefolio.invariant.Yamada;
import org.trefolio.notation.Notations;

class PublishedFilesTest {
  @ParameterizedTest
  @CsvSource({"knots_10.csv.gz, 165", "links_8.csv.gz, 96", "theta_curves.csv, 39"})
  void knotPyTablesGiveTheDiagramsOfTheReferenceTables(String file, int rows) throws IOException {
    Map<String, Diagram> reference = new HashMap<>();
    SharedData.all().forEach(row -> reference.put(row.name(), row.diagram()));
    List<InputRecord> records = Records.of(SharedData.path("as-published/knotpy/" + file));
    assertThat(records).hasSize(rows);
    for (InputRecord record : records) {
      Diagram expected = reference.get(record.name().replaceAll("[+-]", ""));
      assertThat(Records.key(record)).as(record.name()).isEqualTo(Key.of(expected).text());
    }
  }

  @Test
  void knotPyOrientationsAreKept() throws IOException {
    for (InputRecord record : Records.of(SharedData.path("as-published/knotpy/links_8.csv.gz"))) {
      assertThat(record.text())
          .startsWith(Notations.named("knotpy-oriented").write(record.read().diagram()));
    }
  }

  @Test
  void graphsInSpaceHaveTheirPublishedYamadaPolynomials() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("as-published/yamada-3d"))) {
      List<Path> graphs = files.filter(file -> file.toString().endsWith(".json")).toList();
      assertThat(graphs).hasSize(58);
      for (Path file : graphs) {
        List<InputRecord> records = Records.of(file);
        assertThat(records).hasSize(1);
        InputRecord record = records.get(0);
        Edges edges = Edges.of(record.read().diagram());
        assertThat(record.name() + ".json").isEqualTo(file.getFileName().toString());
        assertThat(edges.vertices()).isEqualTo(Integer.parseInt(record.columns().get("nodes")));
        Polynomial published =
            Yamada.normalise(
                Polynomial.parse(record.columns().get("yamada"), Polynomial.Variables.A));
        assertThat(Yamada.of(record.read().diagram()).orElseThrow())
            .as(record.name())
            .isIn(published, Yamada.mirror(published));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"knots.tsv", "links.tsv", "theta-handcuff.tsv", "hard-unknots.tsv"})
  void referenceTablesGiveEveryRow(String table) throws IOException {
    List<InputRecord> records = Records.of(SharedData.path(table));
    List<SharedData.Row> rows = SharedData.table(table);
    assertThat(records).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      InputRecord record = records.get(i);
      assertThat(record.line()).isEqualTo(i + 2);
      assertThat(record.name()).isEqualTo(rows.get(i).name());
      assertThat(record.columns().get("yamada")).isEqualTo(rows.get(i).get("yamada"));
      assertThat(record.read().diagram()).isEqualTo(rows.get(i).diagram());
    }
  }
}
