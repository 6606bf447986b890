package org.trefolio.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trefolio.query.Statistics;
import org.trefolio.schema.Catalogue;
import org.trefolio.schema.Location;

/** Real processes that end while they run an embedded catalogue. */
@Timeout(300)
class InterruptionTest {
  @TempDir Path folder;

  /** An import that holds the catalogue, since its standard input never ends. */
  private Process importUntil(String file) throws IOException, InterruptedException {
    Process owner =
        Neo4jProcess.java(Main.class, "import", "V[1,1]", "-", "--db", folder.toString()).start();
    while (!Files.exists(folder.resolve(file))) {
      assertThat(owner.isAlive()).isTrue();
      Thread.sleep(20);
    }
    return owner;
  }

  @Test
  void aKilledFirstStartIsBegunAfreshAndAGuestOutlivesItsHost()
      throws IOException, InterruptedException {
    importUntil("neo4j/data/databases/system").destroyForcibly().waitFor();
    assertThat(folder.resolve("unfinished")).exists();

    Process host = importUntil("port");
    try (Catalogue guest = new Catalogue(new Location.Folder(folder, false), note -> {}).open()) {
      assertThat(Run.of("import", WithCatalogue.TREFOIL, "--db", folder.toString()).status())
          .isZero();
      // Like Ctrl-C, this signal runs the shutdown hooks.
      host.toHandle().destroy();
      assertThat(Statistics.of(guest).diagrams()).isEqualTo(1);
      assertThat(new String(host.getErrorStream().readAllBytes(), UTF_8))
          .endsWith("stopping; what has been stored stays\n")
          .doesNotContain("Exception");
      host.waitFor();
      assertThat(Statistics.of(guest).diagrams()).isEqualTo(1);
    } finally {
      host.destroyForcibly();
    }
    assertThat(folder.resolve("port")).doesNotExist();
  }
}
