package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedCatalogueTest extends CatalogueContract {
  @TempDir Path scratch;

  @Test
  void onlyTheGeneratedPasswordOpensTheDatabase() throws IOException {
    Path folder = Path.of(catalogue().location().toString());
    assertThat(Files.getPosixFilePermissions(folder.resolve("password")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    String uri = "bolt://127.0.0.1:" + Files.readString(folder.resolve("port")).strip();
    String password = Files.readString(folder.resolve("password")).strip();
    assertThat(Run.in(Map.of("NEO4J_PASSWORD", "neo4j"), "", "stats", "--uri", uri).err())
        .contains("refused the password");
    assertThat(Run.in(Map.of("NEO4J_PASSWORD", password), "", "stats", "--uri", uri).status())
        .isZero();
  }

  @Test
  void aFolderThatIsNoCatalogueIsLeftAlone() throws IOException {
    Path thesis = Files.writeString(scratch.resolve("thesis.tex"), "knots");
    for (Run run :
        List.of(
            Run.of("import", TREFOIL, "--db", scratch.toString()),
            Run.of("import", TREFOIL, "--db", thesis.toString()),
            Run.of("import", "missing.tsv", "--db", scratch.resolve("new").toString()),
            Run.of("stats", "--db", scratch.resolve("misspelt").toString()))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1);
    }
    assertThat(scratch.toFile().list()).containsExactly("thesis.tex");
  }

  @Test
  void aFolderOfANewerFormatIsRefusedBeforeNeo4jStarts() throws IOException {
    Files.createFile(scratch.resolve("trefolio.lock"));
    Files.writeString(scratch.resolve("format"), "99\n");
    assertThat(Run.of("stats", "--db", scratch.toString()).err()).contains("format 99");
    assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("trefolio.lock", "format");
  }
}
