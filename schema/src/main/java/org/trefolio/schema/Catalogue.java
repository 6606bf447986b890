package org.trefolio.schema;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * A catalogue in Neo4j, embedded or on a server, at the current format. Any number of threads may
 * use it. Whatever goes wrong with the database is thrown as a {@link CatalogueException}.
 *
 * <p>A transaction is tried again after a deadlock, a restart of the server or a change of leader,
 * so its function must have no effect outside the database.
 */
public final class Catalogue implements AutoCloseable {
  /**
   * The version of the stored format, and of exports. It is a constant so that commands without a
   * database can read and write exports without loading the driver.
   */
  public static final int FORMAT = 1;

  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int FIRST_PAUSE_MILLIS = 50;
  private static final int LONGEST_PAUSE_MILLIS = 2000;

  private final Location location;
  private final Consumer<String> notes;
  private volatile boolean closed;
  private @Nullable LocalDatabase local;
  private @Nullable Connection connection;

  /**
   * A catalogue that connects when it is first used, so that it can be closed at any moment.
   *
   * @param notes takes a line for the user whenever there is a wait
   */
  public Catalogue(Location location, Consumer<String> notes) {
    this.location = location;
    this.notes = notes;
  }

  /** Connects now, if it has not yet, and returns this catalogue. */
  public Catalogue open() {
    connection();
    return this;
  }

  public Location location() {
    return location;
  }

  /** The rows of one query that only reads. */
  public List<Record> query(String cypher, Map<String, Object> parameters) {
    return read(tx -> tx.run(cypher, parameters).list());
  }

  /** Runs a transaction that only reads. */
  public <T> T read(Function<TransactionContext, T> work) {
    return retrying(open -> open.read(work));
  }

  /**
   * Runs a transaction while no other writer does, in this process or any other. What it reads
   * therefore stays true until it commits, and two importers cannot split a class.
   */
  public <T> T write(Function<TransactionContext, T> work) {
    requireRoomToWrite();
    return retrying(
        open ->
            open.write(
                tx -> {
                  tx.run("MATCH (c:Catalogue) SET c.written = timestamp()").consume();
                  return work.apply(tx);
                }));
  }

  private synchronized void requireRoomToWrite() {
    if (local != null) {
      local.requireRoomToWrite();
    }
  }

  private <T> T retrying(Function<Connection, T> transaction) {
    long firstFailure = 0;
    int pause = FIRST_PAUSE_MILLIS;
    boolean noted = false;
    while (true) {
      Connection used = connection();
      try {
        return transaction.apply(used);
      } catch (IllegalStateException e) {
        // The driver says this once it is closed, by a stop or by another thread's reconnection.
        if (isCurrent(used)) {
          throw e;
        }
      } catch (Neo4jException e) {
        firstFailure = firstFailure == 0 ? System.nanoTime() : firstFailure;
        if (dropIfAbandoned(used, e)) {
          continue;
        } else if (!Failures.isPassing(e)
            || System.nanoTime() - firstFailure > PATIENCE.toNanos()) {
          throw Failures.explain(e, location);
        } else if (Failures.isLostConnection(e) && !noted) {
          notes.accept("lost the connection to " + location + "; trying again for two minutes");
          noted = true;
        }
        pause(Duration.ofMillis(pause + ThreadLocalRandom.current().nextInt(pause)));
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized boolean isCurrent(Connection used) {
    return connection == used;
  }

  /** Tells whether the connection is gone for good, so that the next attempt makes a new one. */
  private synchronized boolean dropIfAbandoned(Connection used, Neo4jException failure) {
    try {
      if (isCurrent(used) && local != null && local.wasAbandoned(failure)) {
        connection = null;
        used.close();
      }
      return !isCurrent(used);
    } catch (IOException e) {
      throw Failures.explain(e, location);
    }
  }

  private synchronized Connection connection() {
    try {
      for (int attempt = 0; !closed; attempt++) {
        if (connection != null) {
          return connection;
        }
        connect(attempt);
      }
    } catch (IOException | Neo4jException | CatalogueException e) {
      CatalogueException failure = Failures.explain(e, location);
      try {
        disconnect();
      } catch (CatalogueException also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
    throw new CatalogueException("the catalogue at " + location + " has been closed");
  }

  private void connect(int attempt) throws IOException {
    if (location instanceof Location.Folder folder) {
      local = local == null ? new LocalDatabase(folder, notes) : local;
      connection = local.tryConnect(attempt);
    } else if (location instanceof Location.Server server) {
      connection = new Connection(server);
      Migrations.apply(connection, location);
    }
  }

  static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CatalogueException("interrupted while waiting for the catalogue", e);
    }
  }

  /** Rolls back whatever is under way, and stops the database if this process runs it. */
  @Override
  public void close() {
    closed = true;
    disconnect();
  }

  private synchronized void disconnect() {
    Connection open = connection;
    LocalDatabase running = local;
    connection = null;
    local = null;
    try (running) {
      if (open != null) {
        open.close();
      }
    } catch (IOException | RuntimeException e) {
      throw Failures.explain(e, location);
    }
  }
}
