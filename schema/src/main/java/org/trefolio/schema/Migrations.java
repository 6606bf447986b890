package org.trefolio.schema;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;

/**
 * Brings a store up to the current format by the numbered Cypher scripts beside this class. A
 * script runs in one transaction, and must be safe to run twice: a kill can come before its number
 * is recorded, and two commands can meet a new server at once.
 */
final class Migrations {
  private static final List<String> SCRIPTS = List.of("001-catalogue.cypher");

  /** The format that this version writes: the number of the last script. */
  static final int FORMAT = Catalogue.FORMAT;

  private static final int MOST_ATTEMPTS = 20;
  private static final Duration PAUSE = Duration.ofMillis(300);

  private Migrations() {}

  static void refuseNewer(int format, Location location) {
    if (format > FORMAT) {
      throw new CatalogueException(
          "the catalogue at %s has format %d, and this Trefolio knows only %d; upgrade Trefolio"
              .formatted(location, format, FORMAT));
    }
  }

  static void apply(Connection connection, Location location) {
    for (int attempt = 1; ; attempt++) {
      try {
        applyOnce(connection, location);
        return;
      } catch (Neo4jException e) {
        boolean raced = e instanceof TransientException || e.code().contains(".Schema.");
        if (!raced || attempt == MOST_ATTEMPTS) {
          throw e;
        }
        Catalogue.pause(PAUSE);
      }
    }
  }

  private static void applyOnce(Connection connection, Location location) {
    int format =
        connection.read(tx -> tx.run("MATCH (c:Catalogue) RETURN c.format").list()).stream()
            .mapToInt(row -> row.get(0).asInt(0))
            .max()
            .orElse(0);
    refuseNewer(format, location);
    for (int number = format + 1; number <= FORMAT; number++) {
      List<String> statements = statements(SCRIPTS.get(number - 1));
      Map<String, Object> reached = Map.of("format", number);
      connection.write(tx -> statements.stream().map(line -> tx.run(line).consume()).toList());
      connection.write(
          tx ->
              tx.run("MERGE (c:Catalogue {id: 'trefolio'}) SET c.format = $format", reached)
                  .consume());
    }
  }

  private static List<String> statements(String script) {
    try (InputStream in = Migrations.class.getResourceAsStream("migrations/" + script)) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(text.replaceAll("(?m)^//.*$", "").split(";"))
          .filter(statement -> !statement.isBlank())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
