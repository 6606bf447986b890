package org.trefolio.ingest.file;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user says about an input. Whatever is null is detected. It is immutable. */
public final class ReadOptions {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, false, null, false);

  private final @Nullable String from;
  private final @Nullable String column;
  private final @Nullable String nameColumn;
  private final boolean clockwise;
  private final @Nullable Charset encoding;
  private final boolean graphs;

  private ReadOptions(
      @Nullable String from,
      @Nullable String column,
      @Nullable String nameColumn,
      boolean clockwise,
      @Nullable Charset encoding,
      boolean graphs) {
    this.from = from;
    this.column = column;
    this.nameColumn = nameColumn;
    this.clockwise = clockwise;
    this.encoding = encoding;
    this.graphs = graphs;
  }

  /** The id of the notation that every code is written in. */
  public @Nullable String from() {
    return from;
  }

  /** The column or JSON field that holds the code: its heading, or its number from 1. */
  public @Nullable String column() {
    return column;
  }

  /** The column or JSON field that holds the name: its heading, or its number from 1. */
  public @Nullable String nameColumn() {
    return nameColumn;
  }

  /** Whether PD codes list their arcs clockwise. */
  public boolean clockwise() {
    return clockwise;
  }

  /** The encoding of files that have no byte-order mark. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Whether every record is an abstract graph. */
  public boolean graphs() {
    return graphs;
  }

  public ReadOptions withGraphs(boolean graphs) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }

  public ReadOptions withFrom(@Nullable String from) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }

  public ReadOptions withColumn(@Nullable String column) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }

  public ReadOptions withNameColumn(@Nullable String nameColumn) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }

  public ReadOptions withClockwise(boolean clockwise) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }

  public ReadOptions withEncoding(@Nullable Charset encoding) {
    return new ReadOptions(from, column, nameColumn, clockwise, encoding, graphs);
  }
}
