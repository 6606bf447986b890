package org.trefolio.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trefolio.IntList;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.DiagramBuilder;
import org.trefolio.diagram.Edges;

/**
 * Planar diagram codes: {@code X[1,5,2,4];X[3,1,4,6];X[5,3,6,2]}. Arcs run counterclockwise, and
 * the first and third of a crossing pass under. {@code V[...]} is a vertex.
 */
final class PdNotation implements Notation {
  private static final Pattern NODE =
      Pattern.compile("[\\s;,]*+([XV])\\[([^\\[\\]]*+)\\][\\s;,]*+");
  private static final int CLOSED = -1;

  @Override
  public String id() {
    return "pd";
  }

  @Override
  public boolean recognises(String text) {
    return text.startsWith("X[") || text.startsWith("V[");
  }

  @Override
  public Reading read(String text) {
    DiagramBuilder builder = new DiagramBuilder();
    Map<String, Integer> open = new HashMap<>();
    IntList firstDarts = new IntList();
    Matcher node = NODE.matcher(text);
    for (int at = 0; at < text.length(); at = node.end()) {
      if (!node.region(at, text.length()).lookingAt()) {
        throw new InvalidInputException(
            "expected X[a,b,c,d] or V[...] at " + InvalidInputException.quote(text.substring(at)));
      }
      String[] labels = node.group(2).isBlank() ? new String[0] : node.group(2).split(",", -1);
      boolean crossing = node.group(1).equals("X");
      if (crossing && labels.length != 4) {
        throw new InvalidInputException(
            "X[" + node.group(2) + "] has " + labels.length + " arcs; a crossing has 4");
      }
      int dart = crossing ? builder.addCrossing() : builder.addVertex(labels.length);
      if (crossing) {
        firstDarts.add(dart);
      }
      for (String label : labels) {
        Integer other = open.put(label.strip(), dart);
        if (other != null && other == CLOSED) {
          throw new InvalidInputException("arc " + label + " has more than two ends");
        } else if (other != null) {
          builder.join(dart, other);
          open.put(label.strip(), CLOSED);
        }
        dart++;
      }
    }
    open.forEach(
        (label, dart) -> {
          if (dart != CLOSED) {
            throw new InvalidInputException("arc " + label + " has one end; each arc has two");
          }
        });
    for (int i = 0; i < firstDarts.size(); i++) {
      builder.direct(firstDarts.get(i) + 2);
    }
    return new Reading(builder.build(), id());
  }

  @Override
  public String write(Diagram diagram) {
    Edges edges = Edges.of(diagram);
    int[] labels = new int[diagram.darts()];
    int arc = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      for (int tail : edges.tails(edge)) {
        labels[tail] = ++arc;
        labels[diagram.opposite(tail)] = arc;
      }
    }
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < diagram.nodes(); node++) {
      text.append(node == 0 ? "" : ";").append(diagram.isCrossing(node) ? "X[" : "V[");
      int dart = diagram.dart(node, 0);
      if (diagram.isCrossing(node) && diagram.isOutgoing(dart)) {
        dart = diagram.across(dart);
      }
      for (int slot = 0; slot < diagram.degree(node); slot++) {
        text.append(slot == 0 ? "" : ",").append(labels[dart]);
        dart = diagram.nextAround(dart);
      }
      text.append(']');
    }
    return text.toString();
  }
}
