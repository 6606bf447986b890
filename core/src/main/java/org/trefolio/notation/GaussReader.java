package org.trefolio.notation;

import static org.trefolio.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.DiagramBuilder;
import org.trefolio.notation.GaussWords.Symbol;

/** Builds the diagram of a {@link GaussNotation} code. */
final class GaussReader {
  private static final class Crossing {
    final int firstDart;
    int sign;
    boolean passedOver;

    Crossing(int firstDart) {
      this.firstDart = firstDart;
    }
  }

  private final DiagramBuilder builder = new DiagramBuilder();
  private final Map<String, Crossing> crossings = new LinkedHashMap<>();

  /** The ends of words at each vertex: k for the start of word k, and -k for its end. */
  private final Map<String, List<Integer>> ends = new LinkedHashMap<>();

  private final Map<Integer, Integer> dartOfEnd = new HashMap<>();

  private GaussReader() {}

  static Reading read(String code, String notation) {
    int bar = code.indexOf('|');
    String text = (bar < 0 ? code : code.substring(0, bar)).strip();
    if (text.startsWith("{") && text.endsWith("}")) {
      text = text.substring(1, text.length() - 1).strip();
    }
    List<String> warnings = new ArrayList<>();
    if (text.endsWith(";")) {
      text = text.substring(0, text.length() - 1);
      warnings.add("the last semicolon was ignored; write () for a circle without crossings");
    }
    List<List<Symbol>> words = text.isEmpty() && bar >= 0 ? List.of() : GaussWords.split(text);
    GaussReader reader = new GaussReader();
    for (int i = 0; i < words.size(); i++) {
      reader.survey(words.get(i), i + 1);
    }
    reader.checkCrossings();
    reader.addVertices(bar < 0 ? "" : code.substring(bar + 1));
    for (int i = 0; i < words.size(); i++) {
      reader.join(words.get(i), i + 1);
    }
    return new Reading(reader.builder.build(), notation, warnings);
  }

  private void survey(List<Symbol> word, int number) {
    boolean hasEnds = !word.isEmpty() && word.get(0).isVertex();
    for (int i = 0; i < word.size(); i++) {
      Symbol symbol = word.get(i);
      if (symbol.isVertex() != (hasEnds && (i == 0 || i == word.size() - 1))) {
        throw new InvalidInputException(
            "word "
                + number
                + " has "
                + quote(symbol.name())
                + " out of place; an edge has a vertex at each end and nowhere else, and a circle"
                + " has none");
      } else if (!symbol.isVertex()) {
        pass(symbol);
      } else {
        List<Integer> here = ends.computeIfAbsent(symbol.name(), name -> new ArrayList<>());
        if (word.size() > 1) {
          here.add(i == 0 ? number : -number);
        }
      }
    }
  }

  private Crossing crossing(Symbol symbol) {
    return crossings.computeIfAbsent(symbol.name(), name -> new Crossing(builder.addCrossing()));
  }

  private void pass(Symbol symbol) {
    Crossing crossing = crossing(symbol);
    String name = symbol.name();
    if (symbol.sign() == 0 && crossing.passedOver) {
      throw new InvalidInputException(
          "crossing %s is passed over twice; one pass must be under, as %s+ or %s-"
              .formatted(name, name, name));
    } else if (symbol.sign() != 0 && crossing.sign != 0) {
      throw new InvalidInputException(
          "crossing %s is passed under twice; one pass must be over, as a plain %s"
              .formatted(name, name));
    }
    crossing.passedOver |= symbol.sign() == 0;
    crossing.sign += symbol.sign();
  }

  private void checkCrossings() {
    crossings.forEach(
        (name, crossing) -> {
          if (!crossing.passedOver || crossing.sign == 0) {
            throw new InvalidInputException(
                "crossing %s is passed only once; it must stand once as %s and once as %s+ or %s-"
                    .formatted(name, name, name, name));
          }
        });
  }

  private void addVertices(String orders) {
    Set<String> ordered = new HashSet<>();
    for (String order : orders.split(";", -1)) {
      if (order.isBlank()) {
        continue;
      }
      int colon = order.indexOf(':');
      String name = order.substring(0, Math.max(colon, 0)).strip();
      if (name.isEmpty() || !ordered.add(name)) {
        throw new InvalidInputException(
            "cannot use "
                + quote(order.strip())
                + " after the bar; give each vertex once, as in A: 1 -2 2");
      }
      List<Integer> found = ends.getOrDefault(name, List.of());
      List<Integer> listed = numbers(order.substring(colon + 1), name, found);
      if (listed.size() != found.size() || !new HashSet<>(listed).containsAll(found)) {
        throw wrongOrder(name, found);
      }
      addVertex(listed);
    }
    ends.forEach(
        (name, found) -> {
          if (!ordered.contains(name)) {
            if (found.size() > 2) {
              throw wrongOrder(name, found);
            }
            addVertex(found);
          }
        });
  }

  private static List<Integer> numbers(String text, String vertex, List<Integer> found) {
    List<Integer> numbers = new ArrayList<>();
    for (String number : text.split("[\\s,]+", -1)) {
      if (number.matches("[+-]?\\d{1,9}")) {
        numbers.add(Integer.parseInt(number));
      } else if (!number.isEmpty()) {
        throw wrongOrder(vertex, found);
      }
    }
    return numbers;
  }

  private static InvalidInputException wrongOrder(String vertex, List<Integer> found) {
    StringBuilder cure = new StringBuilder("| " + vertex + ":");
    found.forEach(end -> cure.append(' ').append(end));
    return new InvalidInputException(
        "vertex "
            + quote(vertex)
            + " must list each of its edge ends once after a bar: "
            + quote(cure)
            + ", put in clockwise order");
  }

  private void addVertex(List<Integer> clockwise) {
    int first = builder.addVertex(clockwise.size());
    for (int i = 0; i < clockwise.size(); i++) {
      dartOfEnd.put(clockwise.get(i), first + clockwise.size() - 1 - i);
    }
  }

  private void join(List<Symbol> word, int number) {
    if (word.isEmpty()) {
      builder.addCircle();
      return;
    }
    boolean closed = !word.get(0).isVertex();
    for (int i = 0; i < (closed ? word.size() : word.size() - 1); i++) {
      int tail = dart(word.get(i), number);
      builder.join(tail, dart(word.get((i + 1) % word.size()), -number));
      builder.direct(tail);
    }
  }

  /** The dart by which word {@code end} leaves a symbol, or word {@code -end} arrives at it. */
  private int dart(Symbol symbol, int end) {
    if (symbol.isVertex()) {
      return dartOfEnd.getOrDefault(end, -1);
    }
    Crossing crossing = crossing(symbol);
    int leaving = symbol.sign() != 0 ? 2 : crossing.sign > 0 ? 1 : 3;
    return crossing.firstDart + (end > 0 ? leaving : leaving ^ 2);
  }
}
