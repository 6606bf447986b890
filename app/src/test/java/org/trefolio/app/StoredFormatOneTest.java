package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trefolio.schema.Catalogue;
import org.trefolio.schema.Location;

/**
 * A catalogue of format 1 and its export, as users have them. If a test here fails, mend the code,
 * and never the files.
 */
class StoredFormatOneTest extends WithCatalogue {
  private static final Path GOLDEN = Path.of("src/test/resources/format-1");
  private static final Path EXPORT = GOLDEN.resolve("export.jsonl");

  @Test
  void theExportIsRestoredWhole() throws IOException {
    assertThat(run("", "import", EXPORT.toString()).status()).isZero();
    assertThat(export()).isEqualTo(Files.readString(EXPORT));
  }

  @Test
  void theStoreOpensWholeAndTakesMore(@TempDir Path folder) throws IOException {
    unpack(GOLDEN.resolve("catalogue.zip"), folder);
    String db = "--db=" + folder;
    try (Catalogue stored = new Catalogue(new Location.Folder(folder, false), note -> {})) {
      stored.open();
      assertThat(Run.of("export", db).out()).isEqualTo(Files.readString(EXPORT));
      assertThat(Run.of("check", db, "--json").row().path("problems").asText()).isEqualTo("0");
      assertThat(Run.withInput("kinked\t1 2+ 3 1+ 2 3+ 4 4+", "import", "-", db).status()).isZero();
      assertThat(Run.of("lookup", "kinked", "3_1", db, "--json").column("class"))
          .hasSize(2)
          .containsOnly(Run.of("lookup", TREFOIL, db, "--json").row().get("class").asText());
    }
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }
}
