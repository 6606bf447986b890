package org.trefolio.ingest.census;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trefolio.InvalidInputException;

/** One of {@code count} parts of a census, counted from 1. The parts share the shadows out. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern SPELLING = Pattern.compile("(\\d{1,9}) */ *(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw wrong(index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher matcher = SPELLING.matcher(text.strip());
    if (!matcher.matches()) {
      throw wrong(text);
    }
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  private static InvalidInputException wrong(String text) {
    return new InvalidInputException(
        "there is no shard "
            + InvalidInputException.quote(text)
            + "; write I/N with I from 1 to N");
  }

  /** This shard's part of a list. */
  public <T> List<T> partOf(List<T> all) {
    return IntStream.iterate(index - 1, i -> i < all.size(), i -> i + count)
        .mapToObj(all::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
