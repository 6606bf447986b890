package org.trefolio.reeb;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The topology of the connected level sets along an arc.
 *
 * @param betti the Betti numbers over the field of two elements, from the first to that of the
 *     level sets' dimension; it is empty where they are not known
 */
public record Label(int euler, List<Integer> betti) {
  public Label {
    betti = List.copyOf(betti);
  }

  /** As in a code: {@code -1;2}. */
  @Override
  public String toString() {
    String numbers = betti.stream().map(String::valueOf).collect(Collectors.joining(","));
    return euler + (betti.isEmpty() ? "" : ";" + numbers);
  }
}
