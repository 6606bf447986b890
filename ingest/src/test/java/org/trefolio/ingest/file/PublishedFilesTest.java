package org.trefolio.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trefolio.SharedData;

class PublishedFilesTest {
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
