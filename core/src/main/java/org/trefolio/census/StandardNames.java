package org.trefolio.census;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.trefolio.invariant.Polynomial;
import org.trefolio.invariant.Yamada;

/**
 * The names of the published tables. Those tables are complete as far as they go, so a prime class
 * of a census is the entry with its family, crossing number and Yamada polynomial. That reasoning
 * holds inside a census only: a polynomial alone names nothing.
 */
final class StandardNames {
  /**
   * The names that fit a class.
   *
   * @param mirrored whether they belong to its mirror image
   */
  record Match(List<String> names, boolean mirrored) {}

  private record Entry(String family, int crossings, Polynomial yamada) {}

  private static final Map<Entry, Match> TABLE = load();

  private StandardNames() {}

  static Optional<Match> match(Family family, int crossings, Polynomial yamada) {
    String name = family.name().startsWith("link") ? "link" : family.name();
    return Optional.ofNullable(TABLE.get(new Entry(name, crossings, yamada)));
  }

  private static Map<Entry, Match> load() {
    InputStream table = StandardNames.class.getResourceAsStream("standard-names.tsv");
    Map<Entry, Match> entries = new HashMap<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Objects.requireNonNull(table), StandardCharsets.UTF_8))) {
      lines.lines().filter(line -> !line.startsWith("#")).forEach(line -> add(line, entries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  private static void add(String line, Map<Entry, Match> entries) {
    String[] cells = line.split("\t", -1);
    String name = cells[0];
    String family =
        switch (name.charAt(0)) {
          case 'L' -> "link";
          case 'T' -> "theta";
          case 'H' -> "handcuff";
          default -> "knot";
        };
    List<String> names = new ArrayList<>(List.of(name));
    if (family.equals("link")) {
      names.add(name.replace("_", ""));
    } else if (!family.equals("knot")) {
      names.add(family + " " + name.substring(1));
    }
    if (cells.length > 3) {
      names.addAll(List.of(cells[3].split(", ", -1)));
    }
    int crossings = Integer.parseInt(cells[1]);
    Polynomial yamada = polynomial(cells[2]);
    entries.merge(
        new Entry(family, crossings, yamada), new Match(names, false), StandardNames::both);
    if (!Yamada.mirror(yamada).equals(yamada)) {
      Entry mirror = new Entry(family, crossings, Yamada.mirror(yamada));
      entries.merge(mirror, new Match(names, true), StandardNames::both);
    }
  }

  /** The source's H6_7 and H6_8 are mirror images of one another, so one class has both names. */
  private static Match both(Match first, Match second) {
    List<String> names = new ArrayList<>(first.names);
    names.addAll(second.names);
    return new Match(names, first.mirrored);
  }

  private static Polynomial polynomial(String coefficients) {
    List<Polynomial.Term> terms = new ArrayList<>();
    for (String coefficient : coefficients.split(" ", -1)) {
      terms.add(new Polynomial.Term(new BigInteger(coefficient), 2 * terms.size(), 0));
    }
    return new Polynomial(Polynomial.Variables.A, terms);
  }
}
